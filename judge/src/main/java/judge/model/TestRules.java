package judge.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How one test is checked, scored and shown.
 *
 * @param visible whether students see all of it, though it is scored
 * @param comparison its own, in place of the problem's
 */
public record TestRules(
    BigDecimal weight,
    boolean visible,
    Optional<Comparison> comparison,
    AnswerSource answerSource) {
  public static final TestRules DEFAULT =
      new TestRules(BigDecimal.ONE, false, Optional.empty(), AnswerSource.WRITTEN);

  /** Where an answer came from, which says how much of it is meant. */
  public enum AnswerSource {
    WRITTEN,
    /** By a solution, which may add labels and repeat the input. */
    PRINTED,
    /** By a solution that is known not to repeat the input. */
    PRINTED_WITHOUT_INPUT
  }

  public boolean answerPrinted() {
    return answerSource != AnswerSource.WRITTEN;
  }

  public TestRules withComparison(Optional<Comparison> other) {
    return new TestRules(weight, visible, other, answerSource);
  }

  public TestRules withAnswerSource(AnswerSource other) {
    return new TestRules(weight, visible, comparison, other);
  }

  public TestRules withPrintedAnswer() {
    return withAnswerSource(AnswerSource.PRINTED);
  }
}
