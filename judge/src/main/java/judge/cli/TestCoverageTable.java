package judge.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import judge.files.PlainText;
import judge.model.Result;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.report.Columns;
import judge.report.Columns.Cell;
import judge.report.SafeText;

/**
 * Prints which tests catch which wrong solution: a row for each test, a column for each solution.
 */
final class TestCoverageTable {
  /** Past this many tests, the rows of those that catch nothing are left out. */
  private static final int MOST_ROWS = 100;

  private TestCoverageTable() {}

  static void print(List<Result> wrongSolutions) {
    if (wrongSolutions.isEmpty()) {
      return;
    }
    Console.OUT.println("\n  Which tests catch which solution (. passed, - not run):");
    List<Cell> header = new ArrayList<>(List.of(Cell.left("", 0)));
    for (Result result : wrongSolutions) {
      Cell number = cell(String.valueOf(header.size()));
      Console.OUT.println("  " + Columns.row(number) + "  " + SafeText.of(summary(result)));
      header.add(number);
    }
    List<List<Cell>> rows = new ArrayList<>(List.of(header));
    rows.addAll(rows(wrongSolutions));
    Console.OUT.println();
    Columns.align(rows, false).forEach(line -> Console.OUT.println("    " + line));
  }

  private static String summary(Result result) {
    String caught = PlainText.count(result.tests().size() - result.passed(), "test");
    boolean stopped = result.tests().size() < result.problem().tests().cases().size();
    return result.submission().name()
        + " fails "
        + caught
        + (stopped ? ", and was stopped there" : "");
  }

  private static List<List<Cell>> rows(List<Result> wrongSolutions) {
    List<Map<String, Verdict>> columns =
        wrongSolutions.stream()
            .map(
                it ->
                    it.tests().stream()
                        .collect(Collectors.toMap(TestResult::name, TestResult::verdict)))
            .toList();
    List<TestCase> tests = wrongSolutions.get(0).problem().tests().cases();
    List<List<Cell>> rows = new ArrayList<>();
    for (TestCase test : tests) {
      List<Verdict> verdicts =
          columns.stream().map(it -> it.getOrDefault(test.name(), Verdict.SKIPPED)).toList();
      boolean catches = verdicts.stream().anyMatch(it -> it != Verdict.AC && it != Verdict.SKIPPED);
      if (tests.size() <= MOST_ROWS || catches) {
        List<Cell> row = new ArrayList<>(List.of(Cell.left(test.name(), test.name().length())));
        verdicts.forEach(verdict -> row.add(cell(mark(verdict))));
        rows.add(row);
      }
    }
    return rows;
  }

  private static String mark(Verdict verdict) {
    return switch (verdict) {
      case AC -> ".";
      case SKIPPED -> "-";
      default -> verdict.name();
    };
  }

  private static Cell cell(String text) {
    return Cell.right(text, 3);
  }
}
