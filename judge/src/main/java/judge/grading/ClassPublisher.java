package judge.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import judge.assignment.AssignmentFile;
import judge.assignment.Decisions;
import judge.gradebook.Gradebook;
import judge.model.ClassResult;
import judge.model.FeedbackFile;
import judge.model.Notice;
import judge.model.Student;
import judge.model.StudentResult;
import judge.problem.LoadedProblem;
import judge.report.ClassReports;
import judge.report.FeedbackSummary;
import judge.report.ReportFile;
import judge.report.SimilarityReport;
import judge.similarity.Resemblances;

/** Writes the reports, the gradebook and the feedback of a class whose scores are final. */
record ClassPublisher(GradingRequest request, ClassList people, Optional<Gradebook> gradebook) {
  /** Before any judging: no report may replace an input. */
  void checkOut(List<LoadedProblem> problems, AssignmentFile assignment, Decisions decisions)
      throws IOException {
    List<Path> inputs = new ArrayList<>(List.of(Path.of(request.submissions())));
    request.roster().ifPresent(inputs::add);
    request.gradebook().ifPresent(inputs::add);
    request.decisions().ifPresent(inputs::add);
    assignment.file().ifPresent(inputs::add);
    inputs.addAll(decisions.copies());
    problems.forEach(problem -> inputs.addAll(problem.inputs()));
    OutFolder.check(request.out(), inputs);
  }

  /** Returns the class as the reports have it. */
  ClassResult publish(
      ClassResult graded,
      List<LoadedProblem> problems,
      Function<StudentResult, Optional<FeedbackFile>> canvasFeedback) {
    Optional<Gradebook.Comments> comments =
        request.comments()
            ? Optional.of((student, withScores) -> FeedbackSummary.of(student, graded, withScores))
            : Optional.empty();
    Optional<Gradebook.Filled> filled =
        gradebook.map(it -> it.fill(graded, people.gradebook().orElseThrow(), comments));
    FeedbackNames feedback =
        new FeedbackNames(
            graded,
            people,
            canvasFeedback,
            filled.map(Gradebook.Filled::leftAlone).orElse(Set.of()));
    Map<Student, String> teams = people.teamNames();
    ClassResult reported =
        graded
            .withMoreNotices(teamsNotice(teams))
            .withMoreNotices(writeGradebook(filled))
            .withMoreNotices(feedback.notices())
            .withEachStudent(it -> it.withStudent(people.roster().identified(it.student())));
    Resemblances similar =
        ClassReports.write(
            reported,
            () -> CopySearch.among(problems, reported.students(), teams),
            feedback.files(),
            request.out(),
            request.reveal());
    // The page has a section for them, so only the console needs this note.
    Stream<Notice> pairs =
        Stream.of(
                new Notice(
                    "similarity.csv",
                    SimilarityReport.headline(similar) + "; see index.html",
                    false))
            .filter(it -> !similar.pairs().isEmpty());
    return reported.withNotices(Stream.concat(pairs, reported.notices().stream()).toList());
  }

  private static List<Notice> teamsNotice(Map<Student, String> teams) {
    String text =
        "the groups in the roster or gradebook are taken for teams, whose members are not compared for copies";
    return new HashSet<>(teams.values()).size() < teams.size()
        ? List.of(new Notice("", text, false))
        : List.of();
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
