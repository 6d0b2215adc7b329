package judge.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How one test is checked, scored and shown.
 *
 * @param visible whether students see all of it, though it is scored
 * @param comparison its own, in place of the problem's
 * @param answerPrinted whether a solution printed its answer, which may then hold labels
 */
public record TestRules(
    BigDecimal weight, boolean visible, Optional<Comparison> comparison, boolean answerPrinted) {
  public static final TestRules DEFAULT =
      new TestRules(BigDecimal.ONE, false, Optional.empty(), false);

  public TestRules withComparison(Optional<Comparison> other) {
    return new TestRules(weight, visible, other, answerPrinted);
  }

  public TestRules withPrintedAnswer() {
    return new TestRules(weight, visible, comparison, true);
  }
}
