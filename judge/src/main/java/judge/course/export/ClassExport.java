package judge.course.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import judge.course.CorrectedCopy;
import judge.course.ProgramPicker;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.course.standing.CountingRules;
import judge.database.AccountStore;
import judge.database.Database;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.database.TaskStore;
import judge.database.UserAccount;
import judge.files.Archive;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.grading.GradingRequest;
import judge.grading.OnlineClassGrading;
import judge.intake.SubmissionReader;
import judge.judging.JobRunner;
import judge.model.Assignment;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.Decision;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.model.Suggestion;
import judge.problem.LoadedProblem;

/**
 * Writes what {@code grade} writes, from the stored verdicts. It changes nothing in the database.
 */
public final class ClassExport {
  private final Database database;
  private final OnlineClassGrading grading;
  private final ExportedDecisions decisions;
  private final TempFolder tempFolder;
  private final boolean judgesWhatWaits;
  private final Set<Long> unfinished;
  private final List<Problem> problems;
  private final Map<String, ServedProblem> open = new HashMap<>();
  private final Map<String, Integer> outdated = new TreeMap<>();
  private final Set<String> unknownProblems = new TreeSet<>();
  private final Map<Long, Result> judgedNow = new HashMap<>();

  private ClassExport(
      Database database,
      List<ServedProblem> open,
      OnlineClassGrading grading,
      ExportedDecisions decisions,
      TempFolder tempFolder,
      boolean judgesWhatWaits) {
    this.database = database;
    open.forEach(it -> this.open.put(it.name(), it));
    this.grading = grading;
    this.decisions = decisions;
    this.tempFolder = tempFolder;
    this.judgesWhatWaits = judgesWhatWaits;
    this.unfinished = new TaskStore(database).unfinishedSubmissions();
    this.problems = grading.loaded().stream().map(LoadedProblem::problem).toList();
  }

  /**
   * Returns the class as the reports have it.
   *
   * @param judgesWhatWaits so that no score depends on whether a server is running
   */
  public static ClassResult write(
      Database database,
      Syllabus syllabus,
      GradingRequest request,
      JobRunner runner,
      TempFolder tempFolder,
      boolean judgesWhatWaits)
      throws IOException {
    Instant now = Instant.now();
    if (syllabus.hasFaultThatCounts(now)) {
      throw new BadInputException(
          "the totals could be wrong while this is not mended: "
              + String.join("; ", syllabus.faults().values()));
    }
    // The students' pages would name the others, and the totals count them as 0.
    List<ServedProblem> open = syllabus.openAt(now);
    if (open.isEmpty()) {
      throw new BadInputException(
          "none of these problems has opened yet, so there is nothing to report");
    }
    OnlineClassGrading grading =
        new OnlineClassGrading(
            request,
            syllabus.assignmentFile(),
            open.stream().map(ServedProblem::loaded).toList(),
            runner);
    List<Notice> leftOut =
        syllabus.problems().stream()
            .filter(it -> !open.contains(it))
            .map(it -> new Notice(it.name(), "it has not opened yet, and is left out", false))
            .toList();
    ExportedDecisions decisions = ExportedDecisions.of(database, syllabus, request);
    return new ClassExport(database, open, grading, decisions, tempFolder, judgesWhatWaits)
        .write(leftOut);
  }

  private ClassResult write(List<Notice> leftOut) throws IOException {
    Map<Student, UserAccount> accounts = new LinkedHashMap<>();
    new AccountStore(database).students().forEach(it -> accounts.put(it.student(), it));
    return grading.grade(
        List.copyOf(accounts.keySet()),
        (student, fromFile) -> resultOf(Objects.requireNonNull(accounts.get(student)), fromFile),
        () ->
            Stream.of(
                    leftOut.stream(),
                    notices().stream(),
                    decisions.noticeOnWholePoints(accounts.values()).stream())
                .flatMap(it -> it)
                .toList());
  }

  private StudentResult resultOf(UserAccount account, Map<String, Decision> fromFile)
      throws IOException {
    Assignment assignment = grading.assignmentFile().assignment();
    List<Notice> notices = new ArrayList<>();
    CountingRules rules = CountingRules.of(assignment, decisions.about(account, fromFile));
    List<SentWork> works = withWaitingJudged(new SubmissionStore(database).of(account.id()));
    Map<String, SentWork> counted = rules.counted(problems, works);
    Map<String, SentWork> stored = new HashMap<>(counted);
    List<Result> results = new ArrayList<>();
    for (Problem problem : problems) {
      Optional<SentWork> work = Optional.ofNullable(counted.get(problem.name()));
      Optional<Result> fresh =
          ofChosenFile(problem, rules, work).or(() -> work.map(it -> judgedNow.get(it.id())));
      if (fresh.isPresent()) {
        stored.remove(problem.name());
        results.add(fresh.get());
      }
      noteDoubts(problem, rules, works, notices);
    }
    works.stream()
        .map(SentWork::problem)
        .filter(it -> !open.containsKey(it) && !decisions.isOfOneProblem())
        .forEach(unknownProblems::add);
    StudentResult loaded =
        new CountedResults(database, problems)
            .of(
                account.student(),
                stored,
                CountedResults.sourcesIn(tempFolder, database),
                assignment.explain());
    results.addAll(loaded.results());
    results.sort(Comparator.comparing(it -> it.problem().name()));
    StudentResult judged =
        new StudentResult(account.student(), results, loaded.counterexamples(), loaded.notices());
    return rules.scored(judged.withMoreNotices(notices), problems, counted);
  }

  private List<SentWork> withWaitingJudged(List<SentWork> works) throws IOException {
    List<SentWork> all = new ArrayList<>();
    for (SentWork work : works) {
      ServedProblem served = open.get(work.problem());
      if (judgesWhatWaits
          && (work.judgement().isEmpty() || unfinished.contains(work.id()))
          && work.kind() != SentWork.Kind.TRIAL
          && served != null) {
        Result result =
            judge(
                served,
                new SubmissionStore(database).sourcesOf(work.id()),
                SentWork.nameOf(work.id()));
        judgedNow.put(work.id(), result);
        all.add(work.withJudgement(Judgement.of(result, served.version(), Instant.now())));
      } else {
        all.add(work);
      }
    }
    return all;
  }

  private ServedProblem served(Problem problem) {
    return Objects.requireNonNull(open.get(problem.name()));
  }

  private Result judge(ServedProblem served, SubmissionSources sources, String name)
      throws IOException {
    Submission submission = new ProgramPicker(served.loaded(), tempFolder).inStored(sources, name);
    return grading.runner().judgeAll(List.of(Job.of(served.problem(), submission))).get(0);
  }

  /**
   * A file of decisions may name a submission, or a corrected copy, which is as late as what it
   * corrects.
   */
  private Optional<Result> ofChosenFile(
      Problem problem, CountingRules rules, Optional<SentWork> counted) throws IOException {
    Optional<Decision.AnswerFile> chosen = rules.terms().decision(problem).file();
    if (chosen.isEmpty()
        || (counted.isPresent()
            && counted.map(SentWork::id).equals(SentWork.idIn(chosen.get().name())))) {
      return Optional.empty();
    }
    Decision.AnswerFile file = chosen.get();
    Path copy =
        file.copy()
            .orElseThrow(
                () ->
                    file.error(
                        file.quoted()
                            + " is neither a file nor the number of this student's submission to "
                            + problem.name()));
    SubmissionSources sources =
        SubmissionSources.of(
            counted.isEmpty() || Files.isDirectory(copy) || Archive.isArchive(copy)
                ? SubmissionReader.read(copy.toString(), problem, tempFolder)
                : CorrectedCopy.of(
                    new SubmissionStore(database).sourcesOf(counted.get().id()),
                    copy,
                    problem,
                    tempFolder));
    return Optional.of(judge(served(problem), sources, file.name()));
  }

  private void noteDoubts(
      Problem problem, CountingRules rules, List<SentWork> works, List<Notice> notices) {
    List<SentWork> inTime = rules.inTime(problem, works);
    Optional<SentWork> best =
        rules.best(problem, inTime).filter(it -> rules.terms().decision(problem).file().isEmpty());
    for (SentWork work : inTime) {
      if (!judgesWhatWaits && work.judgement().isPresent() && unfinished.contains(work.id())) {
        notices.add(
            new Notice(
                problem.name(), "it is being judged again, so this score may still change", true));
      } else if (served(problem).hasChangedSince(work)) {
        outdated.merge(problem.name(), 1, Integer::sum);
      }
      if (best.isPresent() && rules.mayBeBetter(problem, work, best.get())) {
        String text =
            "%s %s, and may be better than %s"
                .formatted(
                    SentWork.nameOf(work.id()),
                    work.judgement().isEmpty()
                        ? "is still waiting to be judged"
                        : "could not be judged",
                    SentWork.nameOf(best.get().id()));
        notices.add(
            new Notice(problem.name(), text, true)
                .suggesting(Suggestion.score(problem.name(), best.get().score())));
      }
    }
  }

  private List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    outdated.forEach(
        (problem, count) ->
            notices.add(
                new Notice(
                    problem,
                    "it has changed since it judged "
                        + PlainText.count(count, "submission")
                        + "; have the server judge them again",
                    true)));
    unknownProblems.forEach(
        problem ->
            notices.add(
                new Notice(
                    problem,
                    "there are submissions to it, but it is not among the open problems",
                    true)));
    return notices;
  }
}
