package judge.model;

import java.util.OptionalDouble;

/**
 * A verdict on one test, with its reason.
 *
 * @param message the full reason, for the teacher; it may quote the test
 * @param hint as much of the reason as gives nothing of the test away; may be empty
 * @param score what a package's validator wrote to score.txt
 * @param scoreMultiplier what it wrote to score_multiplier.txt
 */
public record TestVerdict(
    Verdict verdict,
    String message,
    String hint,
    OptionalDouble score,
    OptionalDouble scoreMultiplier) {
  public static final TestVerdict ACCEPTED = of(Verdict.AC, "");

  /** A verdict whose reason may quote the test. */
  public static TestVerdict of(Verdict verdict, String message) {
    return of(verdict, message, "");
  }

  public static TestVerdict of(Verdict verdict, String message, String hint) {
    return new TestVerdict(verdict, message, hint, OptionalDouble.empty(), OptionalDouble.empty());
  }
}
