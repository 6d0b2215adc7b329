package judge.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import judge.files.PlainText;
import judge.model.FinalScore;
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

  /** Such as "7.50 / 10", "excused" or "no score yet". */
  public static String standing(FinalScore score, BigDecimal most) {
    return score
        .score()
        .map(it -> score(it) + " / " + brief(most))
        .orElse(score.isExcused() ? "excused" : "no score yet");
  }

  /** For a table's cell, with a star if lateness or a decision bears on it. */
  public static String marked(FinalScore score) {
    return (score.isExcused() ? "EX" : score(score.score())) + (score.steps().isEmpty() ? "" : "*");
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
    return PlainText.brief(number);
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

  /** A problem's tests, limits and points. */
  public static String terms(Problem problem) {
    Limits limits = problem.limits();
    return String.join(
        ", ",
        PlainText.count(problem.tests().cases().size(), "test"),
        PlainText.seconds(limits.timeMillis()),
        memory(limits.memoryBytes() / 1024),
        brief(problem.points())
            + (problem.points().compareTo(BigDecimal.ONE) == 0 ? " point" : " points"));
  }
}
