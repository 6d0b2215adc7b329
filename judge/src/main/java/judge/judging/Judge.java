package judge.judging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.language.Language;
import judge.language.UnavailableException;
import judge.model.ErrorMessages;
import judge.model.Execution;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Result;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.sandbox.Command;
import judge.store.Store;
import org.slf4j.LoggerFactory;

/** Judges on this machine. It may be shared between threads, and must be closed. */
public final class Judge implements JobRunner {
  private final JudgeContext context;

  /** A caller judges one problem many times, and should hear of each of its faults once. */
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  private Judge(JudgeContext context) {
    this.context = context;
  }

  /** Throws {@code BadInputException} if the sandbox is required and this machine has none. */
  public static Judge open(JudgeOptions options) {
    return open(options, new CorePermits(options.jobs()));
  }

  static Judge open(JudgeOptions options, CorePermits cores) {
    try {
      return new Judge(JudgeContext.open(options, cores));
    } catch (IOException e) {
      throw new JudgeException("cannot set up a temporary folder: " + ErrorMessages.describe(e), e);
    }
  }

  /**
   * Judges one submission.
   *
   * @param problem a problem's folder, or a package's folder or zip
   * @param submission a source file, a folder or an archive
   * @throws judge.model.BadInputException if either cannot be read
   */
  public Result judge(Path problem, Path submission) {
    try (TempFolder unpacked = TempFolder.create()) {
      LoadedProblem read = ProblemReader.read(problem, unpacked);
      for (String warning : read.warnings()) {
        if (warned.add(warning)) {
          LoggerFactory.getLogger(Judge.class).warn("{}", warning);
        }
      }
      Problem loaded = prepared(read, OptionalLong.empty()).problem();
      Job job = Job.of(loaded, SubmissionReader.read(submission.toString(), loaded, unpacked));
      return judgeAll(List.of(job)).get(0);
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  @Override
  public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
    return JobBatch.cached(context, progress).run(jobs);
  }

  @Override
  public BiFunction<Job, Watcher, Result> oneByOne() {
    JobBatch shared = JobBatch.cached(context, tests -> {});
    return (job, watcher) -> {
      Result result = new SubmissionRun(shared, job, watcher).judge();
      if (result.tests().stream().anyMatch(it -> it.outcome().execution() == Execution.WARM)) {
        WarmJvm.startSpare(context, job.problem().limits());
      }
      return result;
    };
  }

  @Override
  public Result judgeAfresh(Job job, Watcher watcher) {
    JobBatch own =
        new JobBatch(context, context.cache().map(Store::writeOnly), Optional.empty(), tests -> {});
    return new SubmissionRun(own, job, watcher).judge();
  }

  /** Those whose compiler or runtime is installed. */
  public List<Language> installedLanguages() {
    return context.builder().languages().stream().filter(Judge::isInstalled).toList();
  }

  private static boolean isInstalled(Language language) {
    try {
      language.toolchain();
      return true;
    } catch (UnavailableException missing) {
      return false;
    }
  }

  /** What the sandbox lets some program or compiler read. */
  public List<Path> readableInSandbox() {
    List<Path> readable = new ArrayList<>(Command.SYSTEM_FILES.stream().map(Path::of).toList());
    installedLanguages().forEach(it -> readable.addAll(it.toolchain().readable()));
    return readable;
  }

  /** The parts of judging, for the commands that help to set a problem. */
  public AuthoringSteps authoringSteps() {
    return new AuthoringSteps(context);
  }

  @Override
  public void close() {
    context.close();
  }
}
