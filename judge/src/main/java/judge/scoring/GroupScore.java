package judge.scoring;

import java.math.BigDecimal;
import judge.model.Verdict;

/** The verdict and score of a test or a group. */
record GroupScore(Verdict verdict, double score) {
  static final GroupScore NOT_RUN = new GroupScore(Verdict.SKIPPED, 0);

  private static final double ROUNDING = 1e-6;

  boolean isAccepted() {
    return verdict == Verdict.AC;
  }

  boolean wasRun() {
    return verdict != Verdict.SKIPPED;
  }

  /** Whether one score is above another by more than rounding can explain. */
  static boolean exceeds(double score, double bound) {
    return score > bound + ROUNDING * Math.max(1, Math.abs(bound));
  }

  /** A score as people and graders read it: no exponent and no needless zeros. */
  static String plain(double score) {
    return Double.isFinite(score)
        ? BigDecimal.valueOf(score).stripTrailingZeros().toPlainString()
        : String.valueOf(score);
  }
}
