package judge.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.PlainText;
import judge.model.CommonFailure;
import judge.model.Expectation;
import judge.model.Expectation.Finding;
import judge.model.GroupResult;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Usage;
import judge.model.Verdict;
import judge.report.Columns.Cell;

/** What {@code judge run} prints: a row for each submission to one problem, then the failures. */
public final class ResultTable {
  private static final int MARKS_IN_ROW = 45;
  private static final int MARKS_IN_LINE = 80;
  private static final int MOST_MARKS = 5 * MARKS_IN_LINE;
  private static final String INDENT = "    ";

  private final List<Result> results;
  private final List<Finding> findings;
  private final PrintWriter out;
  private final boolean colour;

  private ResultTable(
      List<Result> results, List<Finding> findings, PrintWriter out, boolean colour) {
    this.results = results;
    this.findings = findings;
    this.out = out;
    this.colour = colour;
  }

  /**
   * Prints the table.
   *
   * @param findings one for each result if these are the problem's own solutions; otherwise none
   */
  public static void print(
      List<Result> results, List<Finding> findings, PrintWriter out, boolean colour) {
    ResultTable table = new ResultTable(results, findings, out, colour);
    if (!results.isEmpty()) {
      table.heading(results.get(0).problem());
      table.rows();
      table.messages();
    }
    table.closingLine();
    out.flush();
  }

  private void heading(Problem problem) {
    out.println(
        AnsiStyle.BOLD.on(SafeText.line(problem.title()), colour) + ": " + Formats.terms(problem));
    out.println();
  }

  private void rows() {
    List<List<Cell>> cells = new ArrayList<>(List.of(header()));
    for (int i = 0; i < results.size(); i++) {
      cells.add(row(i));
    }
    List<String> lines = Columns.align(cells, colour);
    boolean marksFit = results.get(0).problem().tests().cases().size() <= MARKS_IN_ROW;
    out.println(lines.get(0) + (marksFit ? "  " + AnsiStyle.FAINT.on("tests", colour) : ""));
    List<VerdictStrip> shown = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      StringBuilder line = new StringBuilder(lines.get(i + 1));
      if (!result.tests().isEmpty()) {
        VerdictStrip strip = VerdictStrip.of(result, MOST_MARKS);
        shown.add(strip);
        for (String part : strip.lines(MARKS_IN_LINE, colour)) {
          line.append(marksFit ? "  " : "\n" + INDENT).append(part);
        }
      }
      out.println(line);
      groups(result.groups());
    }
    out.println();
    if (!shown.isEmpty()) {
      out.println(AnsiStyle.FAINT.on(VerdictStrip.legend(shown), colour));
      out.println();
    }
  }

  private List<Cell> header() {
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.left(findings.isEmpty() ? "submission" : "solution", AnsiStyle.FAINT));
    cells.add(Cell.left("verdict", AnsiStyle.FAINT));
    if (!findings.isEmpty()) {
      cells.add(Cell.left("expected", AnsiStyle.FAINT));
    }
    for (String name : List.of("score", "passed", "time", "memory")) {
      cells.add(Cell.right(name, AnsiStyle.FAINT));
    }
    return cells;
  }

  private List<Cell> row(int index) {
    Result result = results.get(index);
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.left(result.submission().name(), AnsiStyle.PLAIN));
    cells.add(Cell.left(result.verdict().name(), AnsiStyle.of(result.verdict())));
    if (!findings.isEmpty()) {
      cells.add(
          result.verdict() == Verdict.SKIPPED
              ? Cell.left("-", AnsiStyle.FAINT)
              : complaint(index).isPresent()
                  ? Cell.left("NO", AnsiStyle.RED)
                  : Cell.left("yes", AnsiStyle.GREEN));
    }
    boolean ran = !result.tests().isEmpty();
    Usage peak = result.peakUsage();
    String passed = result.passed() + "/" + result.problem().tests().cases().size();
    cells.add(Cell.right(Formats.score(result.score()), AnsiStyle.BOLD));
    cells.add(Cell.right(ran ? passed : "-", AnsiStyle.PLAIN));
    cells.add(Cell.right(ran ? Formats.time(peak.cpuMillis()) : "-", AnsiStyle.PLAIN));
    cells.add(Cell.right(ran ? Formats.memory(peak.memoryKib()) : "-", AnsiStyle.PLAIN));
    return cells;
  }

  private void groups(List<GroupResult> groups) {
    List<List<Cell>> rows = new ArrayList<>();
    for (GroupResult group : groups) {
      rows.add(
          List.of(
              Cell.left(group.name().isEmpty() ? "all tests" : group.name(), AnsiStyle.PLAIN),
              Cell.left(group.verdict().name(), AnsiStyle.of(group.verdict())),
              Cell.right(Formats.score(group), AnsiStyle.PLAIN)));
    }
    if (!rows.isEmpty()) {
      Columns.align(rows, colour).forEach(line -> out.println(INDENT + line));
    }
  }

  private void messages() {
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      Optional<String> complaint = complaint(i);
      if (result.verdict() == Verdict.AC && complaint.isEmpty()) {
        continue;
      }
      out.println(
          AnsiStyle.BOLD.on(SafeText.line(result.submission().name()), colour)
              + ": "
              + AnsiStyle.of(result.verdict()).on(result.verdict().meaning(), colour));
      if (complaint.isPresent()) {
        indented(complaint.get(), AnsiStyle.RED);
      }
      indented(result.message(), AnsiStyle.PLAIN);
      if (findings.isEmpty() && result.problem().runKind().console()) {
        CommonFailure.ofCompiling(result)
            .or(() -> result.firstFailure().flatMap(CommonFailure::of))
            .ifPresent(
                it ->
                    indented(
                        it.explanation().replaceAll("(.{1,92})(?: |$)", "$1\n"), AnsiStyle.FAINT));
      }
      out.println();
    }
  }

  private void indented(String text, AnsiStyle style) {
    SafeText.of(text).lines().forEach(line -> out.println(INDENT + style.on(line, colour)));
  }

  private Optional<String> complaint(int index) {
    return findings.isEmpty() || findings.get(index).status() != Expectation.Status.UNMET
        ? Optional.empty()
        : Optional.of(findings.get(index).reason());
  }

  private void closingLine() {
    int good = 0;
    int skipped = 0;
    int errors = 0;
    for (int i = 0; i < results.size(); i++) {
      Verdict verdict = results.get(i).verdict();
      if (verdict == Verdict.SKIPPED) {
        skipped++;
      } else if (verdict == Verdict.JE) {
        errors++;
      } else if (findings.isEmpty() ? verdict == Verdict.AC : complaint(i).isEmpty()) {
        good++;
      }
    }
    int judged = results.size() - skipped - errors;
    String outcome =
        findings.isEmpty()
            ? PlainText.count(judged, "submission") + " accepted"
            : PlainText.count(judged, "solution") + " got the expected verdict";
    String line =
        (judged == 0 ? "Nothing was judged" : good + " of " + outcome)
            + (errors > 0 ? "; " + PlainText.count(errors, "judge error") : "")
            + (skipped > 0 ? "; " + skipped + " skipped" : "")
            + ".";
    AnsiStyle style =
        good < judged || errors > 0
            ? AnsiStyle.RED
            : skipped > 0 ? AnsiStyle.YELLOW : AnsiStyle.GREEN;
    out.println(style.on(line, colour));
  }
}
