package judge.grading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import judge.assignment.AssignmentFile;
import judge.assignment.Decisions;
import judge.assignment.ScoreAdjuster;
import judge.assignment.StudentTerms;
import judge.authoring.stress.MistakeExplainer;
import judge.gradebook.DecisionFile;
import judge.gradebook.Gradebook;
import judge.gradebook.Roster;
import judge.judging.JobRunner;
import judge.model.Assignment;
import judge.model.ClassResult;
import judge.model.Decision;
import judge.model.DownloadKind;
import judge.model.HandInTime;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Student;
import judge.model.StudentResult;
import judge.problem.LoadedProblem;

/** Writes what {@link ClassGrading} writes, for a class whose work a server has taken in. */
public record OnlineClassGrading(
    GradingRequest request,
    AssignmentFile assignmentFile,
    List<LoadedProblem> loaded,
    JobRunner runner) {
  /** Gives one student's results, with their final scores. */
  public interface Scores {
    /** {@code fromFile} has the decisions about them in the request's file. */
    StudentResult of(Student student, Map<String, Decision> fromFile) throws IOException;
  }

  /**
   * Returns the class as the reports have it.
   *
   * @param students all who have an account
   * @param moreNotices asked once all the scores are there
   */
  public ClassResult grade(
      List<Student> students, Scores scores, Supplier<List<Notice>> moreNotices)
      throws IOException {
    Assignment assignment = assignmentFile.assignment();
    List<Problem> problems = loaded.stream().map(LoadedProblem::problem).toList();
    Optional<Gradebook> gradebook =
        request.gradebook().map(it -> Gradebook.read(it, request.column()));
    ClassList people =
        new ClassList(DownloadKind.PLAIN, students, request.roster().map(Roster::read), gradebook);
    Optional<DecisionFile> file =
        request.decisions().map(it -> DecisionFile.read(it, assignment.zone(), problems));
    ClassTerms terms = new ClassTerms(assignment, file, people, DownloadKind.PLAIN, problems);
    Decisions decisions = terms.decisions();
    ClassPublisher publisher = new ClassPublisher(request, people, gradebook);
    publisher.checkOut(loaded, assignmentFile, decisions);

    List<StudentResult> results = new ArrayList<>();
    for (Student student : students) {
      results.add(scores.of(student, decisions.of(student)));
    }
    List<Notice> notices = new ArrayList<>(assignmentFile.notices());
    loaded.forEach(
        it -> it.notices().stream().filter(Notice::needsAttention).forEach(notices::add));
    notices.addAll(NearMissNotices.of(results, problems, runner));
    notices.addAll(SuiteNotices.of(results, loaded));
    notices.addAll(people.roster().notices());
    notices.addAll(decisions.notices());
    notices.addAll(moreNotices.get());
    results = MistakeExplainer.addTo(results, loaded, request.explainWith(), notices);
    ClassResult graded =
        new ClassResult(
                assignment.title(),
                DownloadKind.PLAIN,
                problems,
                people.withAbsent(results, decisions, problems),
                notices,
                terms.layout())
            .withEachStudent(
                it -> it.finalScores().isEmpty() ? scoredWithoutWork(it, problems, decisions) : it);
    return publisher.publish(NoticeSettler.settle(graded), loaded, student -> Optional.empty());
  }

  private StudentResult scoredWithoutWork(
      StudentResult absent, List<Problem> problems, Decisions decisions) {
    StudentTerms terms =
        new StudentTerms(
            assignmentFile.assignment(), decisions.of(absent.student()), HandInTime.UNKNOWN);
    return ScoreAdjuster.adjust(absent, problems, terms, Map.of());
  }
}
