package judge.model;

import java.util.OptionalDouble;

/**
 * A verdict on one test, with its reason.
 *
 * @param message the full reason, for the teacher; it may quote the test
 * @param publicReason as much of it as gives nothing of the test away
 * @param score what a package's validator wrote to score.txt
 * @param scoreMultiplier what it wrote to score_multiplier.txt
 */
public record TestVerdict(
    Verdict verdict,
    String message,
    PublicReason publicReason,
    OptionalDouble score,
    OptionalDouble scoreMultiplier) {
  public static final TestVerdict ACCEPTED = of(Verdict.AC, "");

  /** A verdict whose reason may quote the test. */
  public static TestVerdict of(Verdict verdict, String message) {
    return of(verdict, message, PublicReason.NONE);
  }

  /** A verdict whose whole reason is fit for the student. */
  public static TestVerdict of(Verdict verdict, PublicReason reason) {
    return of(verdict, reason.text(), reason);
  }

  public static TestVerdict of(Verdict verdict, String message, PublicReason publicReason) {
    return new TestVerdict(
        verdict, message, publicReason, OptionalDouble.empty(), OptionalDouble.empty());
  }

  public TestVerdict withPublicReason(PublicReason other) {
    return new TestVerdict(verdict, message, other, score, scoreMultiplier);
  }
}
