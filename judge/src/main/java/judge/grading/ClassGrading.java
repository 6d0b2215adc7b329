package judge.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import judge.assignment.AssignmentFile;
import judge.authoring.stress.MistakeExplainer;
import judge.files.TempFolder;
import judge.gradebook.DecisionFile;
import judge.gradebook.Gradebook;
import judge.gradebook.Roster;
import judge.intake.ClassIntake;
import judge.intake.matching.StudentJobs;
import judge.judging.JobRunner;
import judge.model.Assignment;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.problem.ProblemSet;

/** Grades a class and writes its reports. Every input is read and checked before any judging. */
public final class ClassGrading {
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
    ProblemSet found = ProblemReader.readSet(request.problems(), tempFolder);
    List<Problem> untimed = problemsOf(found.problems());
    AssignmentFile assignmentFile =
        AssignmentFile.find(
            request.assignment(), request.problems(), found.listing(), found.names());
    Assignment assignment = assignmentFile.assignment();
    Optional<DecisionFile> decisions =
        request.decisions().map(it -> DecisionFile.read(it, assignment.zone(), untimed));
    ClassIntake intake = ClassIntake.open(request.submissions(), untimed, tempFolder);
    ClassList people = new ClassList(intake.kind(), intake.students(), roster, gradebook);
    ClassTerms terms = new ClassTerms(assignment, decisions, people, intake.kind(), untimed);
    intake.readFiles(terms.selectionRules());
    ClassPublisher publisher = new ClassPublisher(request, people, gradebook);
    publisher.checkOut(found.problems(), assignmentFile, terms.decisions());

    List<LoadedProblem> loaded;
    List<Problem> problems;
    List<StudentJobs> work;
    List<StudentResult> students;
    List<Notice> nearMisses;
    try (JobRunner runner = runners.get()) {
      loaded = found.problems().stream().map(problem -> prepared(problem, runner)).toList();
      problems = problemsOf(loaded);
      work = intake.assign(problems, runner::judgeAll);
      students = judge(work, runner);
      nearMisses = NearMissNotices.of(students, problems, runner);
    }
    students = withUnread(students, intake.unread(), problems);

    List<Notice> notices = new ArrayList<>(assignmentFile.notices());
    loaded.forEach(
        it -> it.notices().stream().filter(Notice::needsAttention).forEach(notices::add));
    notices.addAll(nearMisses);
    notices.addAll(SuiteNotices.of(students, loaded));
    notices.addAll(intake.notices());
    notices.addAll(people.roster().notices());
    notices.addAll(terms.decisions().notices());
    students =
        people.withAbsent(
            MistakeExplainer.addTo(students, loaded, request.explainWith(), notices),
            terms.decisions(),
            problems);
    people.joinedByName().ifPresent(notices::add);

    ClassResult judged =
        new ClassResult(
            assignment.title(), intake.kind(), problems, students, notices, terms.layout());
    return publisher.publish(terms.applyTo(judged, work), loaded, intake::canvasFeedback);
  }

  private static List<Problem> problemsOf(List<LoadedProblem> problems) {
    return problems.stream().map(LoadedProblem::problem).toList();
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
}
