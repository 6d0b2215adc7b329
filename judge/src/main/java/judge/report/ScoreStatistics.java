package judge.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import judge.model.ClassResult;
import judge.model.Problem;
import judge.model.StudentResult;

/**
 * How a class's scores lie. A student who handed in nothing counts as 0; one whom the judge could
 * not score is left out. Each figure is absent if nobody has a score.
 */
public record ScoreStatistics(List<BigDecimal> scores) {
  public ScoreStatistics {
    scores = scores.stream().sorted().toList();
  }

  public static ScoreStatistics of(ClassResult graded, Problem problem) {
    return new ScoreStatistics(
        graded.students().stream().flatMap(it -> it.score(problem).stream()).toList());
  }

  public static ScoreStatistics ofTotals(ClassResult graded) {
    return new ScoreStatistics(
        graded.students().stream().map(StudentResult::total).flatMap(Optional::stream).toList());
  }

  public Optional<BigDecimal> mean() {
    return average(scores);
  }

  /** The standard deviation of the class itself, not of a sample. */
  public Optional<BigDecimal> deviation() {
    return mean()
        .flatMap(mean -> average(scores.stream().map(it -> it.subtract(mean).pow(2)).toList()))
        .map(variance -> BigDecimal.valueOf(Math.sqrt(variance.doubleValue())));
  }

  public Optional<BigDecimal> median() {
    int size = scores.size();
    return average(size == 0 ? scores : scores.subList((size - 1) / 2, size / 2 + 1));
  }

  public Optional<BigDecimal> lowest() {
    return scores.stream().findFirst();
  }

  public Optional<BigDecimal> highest() {
    return scores.stream().max(BigDecimal::compareTo);
  }

  /**
   * How many scores lie in each of ten equal steps up to {@code max}, and then how many reach it.
   */
  public int[] histogram(BigDecimal max) {
    int[] counts = new int[11];
    for (BigDecimal score : scores) {
      int step =
          score.compareTo(max) >= 0
              ? 10
              : score.signum() <= 0
                  ? 0
                  : score.movePointRight(1).divide(max, 0, RoundingMode.DOWN).intValue();
      counts[step]++;
    }
    return counts;
  }

  private static Optional<BigDecimal> average(List<BigDecimal> numbers) {
    return numbers.stream()
        .reduce(BigDecimal::add)
        .map(sum -> sum.divide(BigDecimal.valueOf(numbers.size()), MathContext.DECIMAL64));
  }
}
