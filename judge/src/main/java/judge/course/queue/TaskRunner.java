package judge.course.queue;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import judge.authoring.stress.MistakeExplainer;
import judge.authoring.stress.StressTester;
import judge.concurrent.Interrupts;
import judge.concurrent.Shutdown;
import judge.course.ProgramPicker;
import judge.course.catalog.ProblemCatalog;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.database.Database;
import judge.database.Judgement;
import judge.database.JudgementStore;
import judge.database.QueuedTask;
import judge.database.SentWork;
import judge.database.StoredResult;
import judge.database.SubmissionStore;
import judge.database.TaskStore;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.Verdict;
import org.slf4j.LoggerFactory;

/**
 * Does one task and stores its outcome. What fails through no fault of the submission is tried
 * again.
 */
public final class TaskRunner {
  private static final Duration AFTER_A_CHANGE = Duration.ofSeconds(1);
  private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(10);

  private final SubmissionStore submissions;
  private final JudgementStore judgements;
  private final TaskStore tasks;
  private final ProblemCatalog catalog;
  private final Judge local;
  private final Listener listener;
  private final Map<Long, Map<String, Verdict>> liveTests = new ConcurrentHashMap<>();
  private final Map<Long, String> obstacles = new ConcurrentHashMap<>();

  /**
   * What the rest of the course is told.
   *
   * @param onProgress the task has started, or a test has ended
   * @param onStored its outcome is in the database
   */
  public record Listener(
      Consumer<QueuedTask> onProgress, Consumer<QueuedTask> onStored, Consumer<String> warnings) {}

  /** {@code local} searches for failing inputs, even where workers do the judging. */
  public TaskRunner(Database database, ProblemCatalog catalog, Judge local, Listener listener) {
    this.submissions = new SubmissionStore(database);
    this.judgements = new JudgementStore(database);
    this.tasks = new TaskStore(database);
    this.catalog = catalog;
    this.local = local;
    this.listener = listener;
  }

  /** Whether its problem is there and sound. */
  public boolean isReady(QueuedTask task) {
    Syllabus syllabus = catalog.syllabus();
    return syllabus.problem(task.problem()).isPresent()
        && !syllabus.faults().containsKey(task.problem());
  }

  /** The verdicts so far by test name, while a submission is being judged. */
  public Optional<Map<String, Verdict>> testsSoFar(long submissionId) {
    return Optional.ofNullable(liveTests.get(submissionId));
  }

  /** Why the last try at this task failed, for the teacher. */
  public Optional<String> obstacleTo(QueuedTask task) {
    return Optional.ofNullable(obstacles.get(task.id()));
  }

  /** As {@link TurnQueue} asks. */
  public Optional<Duration> run(QueuedTask task, Runnable mayPause) {
    Optional<ServedProblem> served =
        catalog.syllabus().problem(task.problem()).filter(catalog::isCurrent);
    if (served.isEmpty()) {
      return Optional.of(AFTER_A_CHANGE);
    }
    try (TempFolder tempFolder = TempFolder.create()) {
      SentWork work = submissions.withId(task.submissionId()).orElseThrow();
      Submission sources =
          new ProgramPicker(served.get().loaded(), tempFolder)
              .inStored(submissions.sourcesOf(work.id()), SentWork.nameOf(work.id()));
      boolean stored =
          task.kind() == QueuedTask.Kind.JUDGE
              ? judge(task, served.get(), work, sources, mayPause)
              : explain(task, served.get(), work, sources);
      if (!stored) {
        return Optional.of(AFTER_A_CHANGE);
      }
      obstacles.remove(task.id());
      listener.onStored().accept(task);
      return Optional.empty();
    } catch (IOException | RuntimeException failure) {
      if (!(failure instanceof CancellationException) && !Shutdown.hasBegun()) {
        report(task, failure);
      }
      return Optional.of(AFTER_A_FAILURE);
    } finally {
      if (task.kind() == QueuedTask.Kind.JUDGE) {
        liveTests.remove(task.submissionId());
      }
      listener.onProgress().accept(task);
    }
  }

  private void report(QueuedTask task, Exception failure) {
    String cause = ErrorMessages.describe(failure);
    LoggerFactory.getLogger(TaskRunner.class).debug("task {} failed", task.id(), failure);
    if (obstacles.put(task.id(), cause) == null) {
      listener
          .warnings()
          .accept(SentWork.nameOf(task.submissionId()) + " will be tried again: " + cause);
    }
  }

  /**
   * Returns false if the problem has changed meanwhile, so that the result may be of neither state.
   */
  private boolean judge(
      QueuedTask task, ServedProblem served, SentWork work, Submission sources, Runnable mayPause)
      throws IOException {
    Instant started = Instant.now();
    Map<String, Verdict> soFar = new ConcurrentHashMap<>();
    liveTests.put(work.id(), soFar);
    listener.onProgress().accept(task);
    JobRunner.Watcher watcher =
        new JobRunner.Watcher(
            (test, verdict) -> {
              soFar.put(test, verdict);
              listener.onProgress().accept(task);
            },
            mayPause);
    Problem problem = served.testedBy(work.kind());
    Job job = Job.of(problem, sources);
    boolean afresh =
        task.rejudgingId()
            .flatMap(tasks::rejudging)
            .filter(TaskStore.Rejudging::isOfOne)
            .isPresent();
    Result result =
        afresh ? catalog.runner().judgeAfresh(job, watcher) : served.judge().apply(job, watcher);
    if (!catalog.isCurrent(served)) {
      return false;
    } else if (result.verdict() == Verdict.JE
        && result.message().contains(ErrorMessages.DISK_FULL)) {
      throw new JudgeException(result.message());
    }
    judgements.finish(
        task, Judgement.of(result, served.version(), started), StoredResult.of(result));
    return true;
  }

  private boolean explain(QueuedTask task, ServedProblem served, SentWork work, Submission sources)
      throws IOException {
    Judgement judgement = work.judgement().orElseThrow();
    // The first search finds what grade would, and each further one tries other inputs.
    long seed =
        StressTester.DEFAULT_SEED + (judgements.explanationOf(judgement).isEmpty() ? 0 : task.id());
    JudgementStore.Explanation explanation;
    try {
      explanation =
          new JudgementStore.Explanation(
              StressTester.explain(local, served.loaded(), sources, MistakeExplainer.BUDGET, seed),
              "");
    } catch (JudgeException | BadInputException problemsOwn) {
      explanation =
          new JudgementStore.Explanation(Optional.empty(), ErrorMessages.describe(problemsOwn));
    }
    Interrupts.checkNotStopping();
    if (!catalog.isCurrent(served)) {
      return false;
    }
    judgements.finish(task, judgement, explanation);
    return true;
  }
}
