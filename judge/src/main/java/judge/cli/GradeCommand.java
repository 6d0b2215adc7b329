package judge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import judge.authoring.stress.MistakeExplainer;
import judge.files.TempFolder;
import judge.gradebook.Gradebook;
import judge.gradebook.Roster;
import judge.gradebook.RosterMatch;
import judge.intake.ClassIntake;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.StudentResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.ClassReports;
import judge.report.ClassSummary;
import judge.report.ReportFile;
import judge.report.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Grade a whole class, from the course site's download to the gradebook.",
      "Knows Moodle, Canvas, Blackboard, Brightspace, Gradescope, GitHub Classroom, and a folder"
          + " or file for each student."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge grade problems submissions.zip --out results",
      "  judge grade problems/cuts lab1 --out results --roster class.csv --explain",
      "  judge grade problems lab1.zip --out results --gradebook g.csv --column Lab1"
    })
final class GradeCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROBLEMS", description = "A problem, or a folder of them.")
  private Path problemsPath;

  @Parameters(
      index = "1",
      paramLabel = "SUBMISSIONS",
      description = "The class's folder or archive.")
  private String submissionsPath;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Write the reports here.")
  private Path out;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "Add this CSV's students who handed in nothing.")
  private @Nullable Path rosterPath;

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "Copy the course site's export to gradebook.csv, with the totals filled in.")
  private @Nullable Path gradebookPath;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The gradebook's assignment, if it has several.")
  private String column = "";

  @Option(
      names = "--explain",
      description = "Find the smallest failing input for each wrong answer and crash.")
  private boolean explain;

  @Mixin private GradingFlags flags;

  @Override
  public Integer call() throws IOException {
    if (gradebookPath == null && !column.isEmpty()) {
      throw new BadInputException("--column picks a column of --gradebook, which was not given");
    }
    Optional<Roster> roster = Optional.ofNullable(rosterPath).map(Roster::read);
    Optional<Gradebook> gradebook =
        Optional.ofNullable(gradebookPath).map(it -> Gradebook.read(it, column));
    try (TempFolder tempFolder = TempFolder.create()) {
      List<LoadedProblem> loadedProblems = ProblemReader.readAll(problemsPath, tempFolder);
      ClassIntake intake =
          ClassIntake.read(submissionsPath, problemsOf(loadedProblems), tempFolder);
      OutFolder.check(out, inputs(loadedProblems));
      List<StudentResult> students;
      try (JobRunner runner = flags.open(false)) {
        loadedProblems =
            loadedProblems.stream().map(loaded -> flags.settle(loaded, runner)).toList();
        students = ClassJudging.judge(intake, problemsOf(loadedProblems), runner);
      }
      RosterMatch rosterMatch = matchRoster(roster, intake.kind(), students);
      List<Notice> notices = new ArrayList<>(intake.notices());
      notices.addAll(rosterMatch.notices());
      if (explain) {
        try (Judge judge = flags.openLocal()) {
          students =
              MistakeExplainer.addTo(
                  students, loadedProblems, judge, flags.options(false), notices);
        }
      }
      students = ClassJudging.withAbsent(students, rosterMatch.absent());
      ClassResult graded =
          new ClassResult(intake.kind(), problemsOf(loadedProblems), students, notices);
      notices.addAll(writeGradebook(gradebook, graded, rosterMatch));
      return report(new ClassResult(graded.download(), graded.problems(), students, notices));
    }
  }

  private static List<Problem> problemsOf(List<LoadedProblem> loadedProblems) {
    return loadedProblems.stream().map(LoadedProblem::problem).toList();
  }

  private List<Path> inputs(List<LoadedProblem> loadedProblems) {
    List<Path> inputs = new ArrayList<>(List.of(Path.of(submissionsPath)));
    Optional.ofNullable(rosterPath).ifPresent(inputs::add);
    Optional.ofNullable(gradebookPath).ifPresent(inputs::add);
    for (LoadedProblem loaded : loadedProblems) {
      inputs.add(loaded.folder());
      loaded
          .authoringFiles()
          .ifPresent(it -> inputs.addAll(List.of(it.testcases(), it.solutions())));
    }
    return inputs;
  }

  private static RosterMatch matchRoster(
      Optional<Roster> roster, DownloadKind layout, List<StudentResult> students) {
    return roster
        .map(it -> it.check(layout, students.stream().map(StudentResult::student).toList()))
        .orElse(RosterMatch.UNKNOWN);
  }

  private List<Notice> writeGradebook(
      Optional<Gradebook> gradebook, ClassResult graded, RosterMatch rosterMatch) {
    Path copy = out.resolve(OutFolder.GRADEBOOK);
    if (gradebook.isEmpty()) {
      String stale = "it is left from an earlier run; give --gradebook to bring it up to date";
      return Files.exists(copy) ? List.of(new Notice(OutFolder.GRADEBOOK, stale, true)) : List.of();
    }
    Gradebook.Filled filled = gradebook.get().fill(graded, rosterMatch);
    ReportFile.write(copy, filled.content());
    return filled.notices();
  }

  private int report(ClassResult graded) {
    ClassReports.write(graded, out);
    Console.OUT.println("Reports: " + SafeText.of(out.resolve("index.html").toString()));
    Console.OUT.println();
    ClassSummary.print(graded, Console.OUT, Console.colour());
    boolean judgeFailed =
        graded.students().stream()
            .flatMap(student -> student.results().stream())
            .anyMatch(result -> result.verdict() == Verdict.JE);
    return judgeFailed ? ExitStatus.JUDGE_ERROR : ExitStatus.OK;
  }
}
