package judge.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import judge.grading.GradingRequest;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.Verdict;
import judge.report.ClassSummary;
import judge.report.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What grade and export share. They inherit it, as each mixin costs a start milliseconds. */
abstract class ReportingCommand implements Callable<Integer> {
  static final String ASSIGNMENT_HELP = "Read the deadlines here, not in PROBLEMS/assignment.yaml.";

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

  @Option(names = "--comments", description = "Fill the gradebook's column for feedback too.")
  private boolean comments;

  @Option(names = "--assignment", paramLabel = "FILE", description = ASSIGNMENT_HELP)
  private @Nullable Path assignmentPath;

  @Option(
      names = "--decisions",
      paramLabel = "FILE",
      description = "Apply this CSV's scores, extensions, choices of file and comments.")
  private @Nullable Path decisionsPath;

  @Option(
      names = "--explain",
      description = "Find the smallest failing input for each wrong answer and crash.")
  private boolean explain;

  @Option(
      names = "--reveal",
      description = "Show every test on the students' pages, secret ones too.")
  private boolean reveal;

  GradingRequest request(Path problems, String submissions, GradingFlags flags) {
    if (gradebookPath == null && !column.isEmpty()) {
      throw new BadInputException("--column picks a column of --gradebook, which was not given");
    } else if (gradebookPath == null && comments) {
      throw new BadInputException("--comments fills a column of --gradebook, which was not given");
    }
    return new GradingRequest(
        problems,
        submissions,
        out,
        Optional.ofNullable(rosterPath),
        Optional.ofNullable(gradebookPath),
        column,
        comments,
        Optional.ofNullable(assignmentPath),
        Optional.ofNullable(decisionsPath),
        flags.timeLimitMillis(),
        reveal,
        explain ? Optional.of(flags.options(false)) : Optional.empty());
  }

  /** Prints the summary, and returns the exit status. */
  int report(ClassResult graded) {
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
