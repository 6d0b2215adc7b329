package judge.cli;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import judge.files.PlainText;
import judge.model.Result;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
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
    StringBuilder numbers = new StringBuilder();
    for (int column = 1; column <= wrongSolutions.size(); column++) {
      Result result = wrongSolutions.get(column - 1);
      String caught = PlainText.count(result.tests().size() - result.passed(), "test");
      boolean stopped = result.tests().size() < result.problem().tests().cases().size();
      String ending = stopped ? ", and was stopped there" : "";
      line("%3d  %s fails %s%s".formatted(column, result.submission().name(), caught, ending));
      numbers.append(cell(column));
    }
    List<Map<String, Verdict>> columns =
        wrongSolutions.stream()
            .map(it -> it.tests().stream().collect(toMap(TestResult::name, TestResult::verdict)))
            .toList();
    List<String> tests =
        wrongSolutions.get(0).problem().tests().cases().stream().map(TestCase::name).toList();
    String row = "  %-" + tests.stream().mapToInt(String::length).max().orElse(1) + "s%s";
    Console.OUT.println();
    line(row.formatted("", numbers));
    for (String test : tests) {
      StringBuilder cells = new StringBuilder();
      columns.forEach(
          column -> cells.append(cell(mark(column.getOrDefault(test, Verdict.SKIPPED)))));
      if (tests.size() <= MOST_ROWS || cells.chars().anyMatch(Character::isLetter)) {
        line(row.formatted(test, cells));
      }
    }
  }

  private static String mark(Verdict verdict) {
    return switch (verdict) {
      case AC -> ".";
      case SKIPPED -> "-";
      default -> verdict.name();
    };
  }

  private static String cell(Object content) {
    return "%5s".formatted(content);
  }

  private static void line(String text) {
    Console.OUT.println("  " + SafeText.of(text));
  }
}
