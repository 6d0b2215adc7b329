package judge.server.student;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.course.Course;
import judge.course.catalog.ServedProblem;
import judge.course.export.CountedResults;
import judge.course.standing.Standing;
import judge.database.Database;
import judge.database.JudgementStore;
import judge.database.QueuedTask;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.database.TaskStore;
import judge.files.PlainText;
import judge.language.LanguageDescription;
import judge.language.supported.Languages;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.StudentResult;
import judge.model.Verdict;
import judge.report.page.Audience;
import judge.report.page.AudienceFilter;
import judge.report.page.FileListing;
import judge.report.page.ProblemView;
import judge.server.http.Visit;

/**
 * One submission. Its result goes through the filter that the pages of {@code grade} go through.
 *
 * @param owner the standing of whoever sent it
 * @param view absent until it is judged, and if its problem is gone or no longer open
 * @param searchFailure why no failing input could be looked for; "" for a student
 * @param draft its text, if it is one file
 */
public record SubmissionPage(
    TestProgress progress,
    Standing owner,
    List<FileListing> sources,
    Optional<ProblemView> view,
    List<Notice> notices,
    List<QueuedTask> tasks,
    Search search,
    String searchFailure,
    Optional<String> draft) {

  /** Where the search for a failing input stands. */
  public enum Search {
    NOT_OFFERED,
    OFFERED,
    UNDER_WAY,
    FOUND,
    FOUND_NOTHING,
    FAILED
  }

  public static void show(Visit visit) throws IOException {
    SubmissionPage page = of(visit);
    if (visit.http().queryParamMap().containsKey("json")) {
      visit.sendJson(KattisStatus.of(page));
    } else {
      visit.render("submission", Map.of("page", page));
    }
  }

  static SubmissionPage of(Visit visit) throws IOException {
    Database database = visit.database();
    List<QueuedTask> tasks = new TaskStore(database).of(visit.idOf("submission"));
    TestProgress progress = TestProgress.of(visit);
    SentWork work = progress.work();
    Standing owner = visit.standingOf(work);
    SubmissionSources stored = new SubmissionStore(database).sourcesOf(work.id());
    List<FileListing> sources =
        FileListing.ofSources(
            stored.files().entrySet().stream()
                .map(
                    it ->
                        new FileListing.Source(
                            it.getKey(), () -> new ByteArrayInputStream(it.getValue())))
                .toList());
    Optional<String> draft = ProblemPage.draftOf(stored);
    Optional<ServedProblem> served = visit.problemNamed(work.problem());
    if (work.judgement().isEmpty() || served.isEmpty()) {
      return new SubmissionPage(
          progress,
          owner,
          sources,
          Optional.empty(),
          List.of(),
          tasks,
          Search.NOT_OFFERED,
          "",
          draft);
    }
    Audience audience =
        visit.isTeacher() && !visit.query("view").equals("student")
            ? Audience.TEACHER
            : Audience.STUDENT;
    boolean explains = audience == Audience.TEACHER || visit.syllabus().assignment().explain();
    Optional<JudgementStore.Explanation> explanation =
        new JudgementStore(database).explanationOf(work.judgement().get());
    List<Problem> problem = List.of(served.get().testedBy(work.kind()));
    Map<String, SentWork> only = Map.of(work.problem(), work);
    StudentResult judged =
        new CountedResults(database, problem)
            .of(owner.account().student(), only, CountedResults.WITHOUT_SOURCES, explains);
    StudentResult scored =
        work.kind() == SentWork.Kind.TRIAL
            ? judged
            : (owner.counts(work) ? owner.rules() : owner.rules().deadlinesOnly())
                .scored(judged, problem, only);
    return new SubmissionPage(
        progress,
        owner,
        sources,
        Optional.of(
            new AudienceFilter(judged.results().get(0).problem(), 0, false)
                .viewFor(scored, sources, audience)),
        judged.notices(),
        tasks,
        explains && served.get().canBeExplained()
            ? searchFor(progress, tasks, explanation)
            : Search.NOT_OFFERED,
        explanation
            .filter(it -> audience == Audience.TEACHER)
            .map(JudgementStore.Explanation::failure)
            .orElse(""),
        draft);
  }

  private static Search searchFor(
      TestProgress progress,
      List<QueuedTask> tasks,
      Optional<JudgementStore.Explanation> explanation) {
    if (progress.work().kind() == SentWork.Kind.TRIAL
        || progress.tests().stream().noneMatch(it -> it == Verdict.WA || it == Verdict.RTE)) {
      return Search.NOT_OFFERED;
    } else if (explanation.flatMap(JudgementStore.Explanation::counterexample).isPresent()) {
      return Search.FOUND;
    } else if (tasks.stream().anyMatch(it -> it.kind() == QueuedTask.Kind.EXPLAIN)) {
      return Search.UNDER_WAY;
    }
    return explanation
        .map(it -> it.failure().isEmpty() ? Search.FOUND_NOTHING : Search.FAILED)
        .orElse(Search.OFFERED);
  }

  public SentWork work() {
    return progress.work();
  }

  public String languageName() {
    return Languages.ALL.stream()
        .filter(it -> it.code().equals(work().language()))
        .map(LanguageDescription::name)
        .findFirst()
        .orElse(work().language());
  }

  public boolean isTrial() {
    return work().kind() == SentWork.Kind.TRIAL;
  }

  public boolean isBeingRejudged() {
    return tasks.stream().anyMatch(it -> it.rejudgingId().isPresent());
  }

  /** What is happening to one that has no verdict yet. */
  public String status(Course course) {
    if (progress.running()) {
      return progress.done() == 0
          ? "Being compiled and run"
          : "Running: "
              + progress.done()
              + " of "
              + PlainText.count(progress.tests().size(), "test");
    } else if (tasks.stream()
        .anyMatch(
            it ->
                !course.taskRunner().isReady(it)
                    || course.taskRunner().obstacleTo(it).isPresent())) {
      return "Saved. It will be judged once the teacher has mended a fault, and counts by the time it was sent";
    }
    long ahead =
        course.queueState().waiting().stream()
            .takeWhile(it -> it.submissionId() != work().id())
            .count();
    return ahead == 0 ? "Waiting for its turn" : "Waiting, with " + ahead + " before it";
  }
}
