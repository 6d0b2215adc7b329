package judge.grading;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import judge.authoring.stress.MistakeExplainer;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.gradebook.Gradebook;
import judge.gradebook.Roster;
import judge.gradebook.RosterMatch;
import judge.intake.ClassIntake;
import judge.intake.matching.StudentJobs;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.ClassReports;
import judge.report.ReportFile;

/** Grades a class and writes its reports. Every input is read and checked before any judging. */
public final class ClassGrading {
  private static final Comparator<Student> BY_NAME =
      Comparator.comparing(
              (Student it) -> PlainText.withoutAccents(it.name()).toLowerCase(Locale.ROOT))
          .thenComparing(Student::name)
          .thenComparing(Student::id);

  private final GradingRequest request;
  private final Supplier<JobRunner> runners;
  private final Consumer<String> warnings;

  /**
   * Reads nothing yet.
   *
   * @param runners asked for one runner, which is closed when the judging is done
   * @param warnings told what was read leniently in the problems
   */
  public ClassGrading(
      GradingRequest request, Supplier<JobRunner> runners, Consumer<String> warnings) {
    this.request = request;
    this.runners = runners;
    this.warnings = warnings;
  }

  /** The result names files that were unpacked into {@code tempFolder}. */
  public ClassResult grade(TempFolder tempFolder) throws IOException {
    Optional<Roster> roster = request.roster().map(Roster::read);
    Optional<Gradebook> gradebook =
        request.gradebook().map(it -> Gradebook.read(it, request.column()));
    List<LoadedProblem> untimed = ProblemReader.readAll(request.problems(), tempFolder);
    ClassIntake intake = ClassIntake.read(request.submissions(), problemsOf(untimed), tempFolder);
    OutFolder.check(request.out(), inputs(untimed));

    List<LoadedProblem> problems;
    List<StudentResult> students;
    List<Notice> nearMisses;
    try (JobRunner runner = runners.get()) {
      problems = untimed.stream().map(problem -> prepared(problem, runner)).toList();
      students = judge(intake.assign(problemsOf(problems), runner::judgeAll), runner);
      nearMisses = NearMissNotices.of(students, problemsOf(problems), runner);
    }
    students = withUnread(students, intake.unread(), problemsOf(problems));

    List<Student> present = students.stream().map(StudentResult::student).toList();
    RosterMatch rosterMatch =
        roster.map(it -> it.check(intake.kind(), present)).orElse(RosterMatch.UNKNOWN);
    List<Notice> notices = new ArrayList<>();
    problems.forEach(
        it -> it.notices().stream().filter(Notice::needsAttention).forEach(notices::add));
    notices.addAll(nearMisses);
    notices.addAll(SuiteNotices.of(students, problems));
    notices.addAll(intake.notices());
    notices.addAll(rosterMatch.notices());
    students =
        withAbsent(explained(students, problems, notices), rosterMatch, problemsOf(problems));

    ClassResult graded = new ClassResult(intake.kind(), problemsOf(problems), students, notices);
    graded = reconciled(graded, present, rosterMatch, gradebook);
    ClassReports.write(graded, request.out(), request.reveal());
    return graded;
  }

  /** Writes the gradebook, and adds what it and the roster say of the students. */
  private ClassResult reconciled(
      ClassResult graded,
      List<Student> present,
      RosterMatch rosterMatch,
      Optional<Gradebook> gradebook) {
    Optional<Gradebook.Filled> filled = gradebook.map(it -> it.fill(graded, rosterMatch));
    Set<Student> listed = new HashSet<>(rosterMatch.listedAs().keySet());
    filled.ifPresent(it -> listed.addAll(it.placed()));
    Map<Student, List<Notice>> remarks = filled.map(Gradebook.Filled::remarks).orElse(Map.of());
    return graded
        .withMoreNotices(joinedByName(present, listed))
        .withMoreNotices(writeGradebook(filled))
        .withEachStudent(it -> it.withMoreNotices(remarks.getOrDefault(it.student(), List.of())))
        .withEachStudent(it -> it.withStudent(rosterMatch.identified(it.student())));
  }

  private static List<Problem> problemsOf(List<LoadedProblem> problems) {
    return problems.stream().map(LoadedProblem::problem).toList();
  }

  private List<Path> inputs(List<LoadedProblem> problems) {
    List<Path> inputs = new ArrayList<>(List.of(Path.of(request.submissions())));
    request.roster().ifPresent(inputs::add);
    request.gradebook().ifPresent(inputs::add);
    problems.forEach(problem -> inputs.addAll(problem.inputs()));
    return inputs;
  }

  private LoadedProblem prepared(LoadedProblem problem, JobRunner runner) {
    problem.warnings().forEach(warnings);
    return runner.prepared(problem, request.timeLimitMillis());
  }

  /** The whole class is one batch, so that no core waits for one student's last test. */
  private static List<StudentResult> judge(List<StudentJobs> students, JobRunner runner) {
    List<Result> results =
        runner.judgeAll(students.stream().flatMap(it -> it.jobs().stream()).toList());
    List<StudentResult> judged = new ArrayList<>();
    int next = 0;
    for (StudentJobs student : students) {
      List<Result> theirs = results.subList(next, next + student.jobs().size());
      judged.add(student.graded(theirs));
      next += theirs.size();
    }
    return judged;
  }

  /** Nobody knows which problems these students answered, so none of their scores is 0. */
  private static List<StudentResult> withUnread(
      List<StudentResult> judged, Map<Student, String> unread, List<Problem> problems) {
    List<StudentResult> all = new ArrayList<>(judged);
    unread.forEach(
        (student, cause) -> {
          Submission none = Submission.of(student.name(), List.of());
          List<Result> errors =
              problems.stream().map(problem -> Result.judgeError(problem, none, cause)).toList();
          all.add(new StudentResult(student, errors, Map.of(), List.of()));
        });
    return all;
  }

  private List<StudentResult> explained(
      List<StudentResult> students, List<LoadedProblem> problems, List<Notice> notices)
      throws IOException {
    if (request.explainWith().isEmpty()) {
      return students;
    }
    JudgeOptions options = request.explainWith().get();
    try (Judge judge = Judge.open(options)) {
      return MistakeExplainer.addTo(students, problems, judge, options, notices);
    }
  }

  /** The whole class, sorted by name without regard to accents and letter case. */
  private static List<StudentResult> withAbsent(
      List<StudentResult> present, RosterMatch rosterMatch, List<Problem> problems) {
    List<Result> undecided =
        problems.stream()
            .map(it -> Result.undecided(it, "the work may be under a team's or another name"))
            .toList();
    List<StudentResult> all = new ArrayList<>(present);
    for (Student student : rosterMatch.absent()) {
      List<Result> results = rosterMatch.doubtful().contains(student) ? undecided : List.of();
      all.add(new StudentResult(student, results, Map.of(), List.of()));
    }
    all.sort(Comparator.comparing(StudentResult::student, BY_NAME));
    return all;
  }

  /**
   * Only a list of the class can show that a name in several downloads is one person's.
   *
   * @param listed those whose name has just one row in the roster or the gradebook
   */
  private static List<Notice> joinedByName(List<Student> students, Set<Student> listed) {
    Map<String, List<Student>> byName = students.stream().collect(groupingBy(Student::name));
    List<String> names =
        students.stream()
            .filter(it -> !it.otherIds().isEmpty() && !listed.contains(it))
            .map(Student::name)
            .filter(name -> byName.getOrDefault(name, List.of()).size() == 1)
            .toList();
    String text =
        "Moodle numbers students anew in each download, so work was joined by name, and namesakes"
            + " would share a row; a roster that lists a name once settles it. Joined: ";
    return names.isEmpty()
        ? List.of()
        : List.of(new Notice("", text + String.join("; ", names), true));
  }

  private List<Notice> writeGradebook(Optional<Gradebook.Filled> filled) {
    Path copy = request.out().resolve(OutFolder.GRADEBOOK);
    if (filled.isEmpty()) {
      String stale = "it is left from an earlier run; give --gradebook to bring it up to date";
      return Files.exists(copy) ? List.of(new Notice(OutFolder.GRADEBOOK, stale, true)) : List.of();
    }
    ReportFile.write(copy, filled.get().content());
    return filled.get().notices();
  }
}
