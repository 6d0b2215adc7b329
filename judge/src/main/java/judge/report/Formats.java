package judge.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import judge.model.GroupResult;
import judge.model.Limits;
import judge.model.Problem;

/** Numbers as every report writes them, whatever the host's locale. */
public final class Formats {
  private Formats() {}

  /** With two decimals: 7.50. */
  public static String score(BigDecimal score) {
    return twoDecimals(score).toPlainString();
  }

  /** With two decimals, or a dash where the judge could not decide. */
  public static String score(Optional<BigDecimal> score) {
    return score.map(Formats::score).orElse("-");
  }

  /** A group's score, with its maximum if it has one: 7.5/20. */
  public static String score(GroupResult group) {
    String max = group.maxScore().isPresent() ? "/" + brief(group.maxScore().getAsDouble()) : "";
    return group.verdict().isJudged() ? brief(group.score()) + max : "-";
  }

  static BigDecimal twoDecimals(BigDecimal number) {
    return number.setScale(2, RoundingMode.HALF_UP);
  }

  /** Without trailing zeros: 7.5. */
  public static String brief(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String brief(double number) {
    return Double.isFinite(number)
        ? brief(twoDecimals(BigDecimal.valueOf(number)))
        : Double.toString(number);
  }

  public static String time(long millis) {
    return millis + " ms";
  }

  public static String memory(long kib) {
    return (kib + 1023) / 1024 + " MiB";
  }

  /** A number with its noun: 1 test, 2 tests. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A problem's tests, limits and points. */
  public static String terms(Problem problem) {
    Limits limits = problem.limits();
    return String.join(
        ", ",
        count(problem.tests().cases().size(), "test"),
        brief(BigDecimal.valueOf(limits.timeMillis(), 3)) + " s",
        memory(limits.memoryBytes() / 1024),
        brief(problem.points())
            + (problem.points().compareTo(BigDecimal.ONE) == 0 ? " point" : " points"));
  }

  /** At most {@code length} characters of a text, and dots if there were more. */
  public static String clip(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "...";
  }
}
