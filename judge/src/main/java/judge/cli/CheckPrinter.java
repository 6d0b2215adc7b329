package judge.cli;

import java.util.List;
import java.util.Locale;
import judge.authoring.verify.CheckResult;
import judge.report.Columns;
import judge.report.Columns.Cell;
import judge.report.SafeText;

/** Prints the checks of verify, generate and import: a line for each, with its faults below. */
final class CheckPrinter {
  private static final int DETAILS_SHOWN = 20;
  private static final int INDENT = 11;

  private CheckPrinter() {}

  static void print(List<CheckResult> checks) {
    for (CheckResult check : checks) {
      String status = check.failed() ? "FAILED" : check.status().name().toLowerCase(Locale.ROOT);
      String start = Columns.row(Cell.left(status, 7), Cell.left(check.subject(), 10));
      Console.OUT.println("  " + start + "  " + SafeText.of(check.summary()));
      List<String> details = check.details().stream().distinct().toList();
      details.stream().limit(DETAILS_SHOWN).forEach(CheckPrinter::printDetail);
      if (details.size() > DETAILS_SHOWN) {
        printDetail("and " + (details.size() - DETAILS_SHOWN) + " more");
      }
    }
    Console.OUT.flush();
  }

  private static void printDetail(String detail) {
    Console.OUT.print(SafeText.of(detail).strip().replace("\n", "\n  ").indent(INDENT));
  }
}
