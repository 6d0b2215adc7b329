package judge.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One student's grades.
 *
 * @param results at most one for each problem
 * @param counterexamples by problem name
 */
public record StudentResult(
    Student student,
    List<Result> results,
    Map<String, Counterexample> counterexamples,
    List<Notice> notices) {
  public StudentResult {
    results = List.copyOf(results);
    counterexamples = Map.copyOf(counterexamples);
    notices = List.copyOf(notices);
  }

  public StudentResult withStudent(Student other) {
    return new StudentResult(other, results, counterexamples, notices);
  }

  public StudentResult withMoreNotices(List<Notice> more) {
    return new StudentResult(
        student, results, counterexamples, Stream.concat(notices.stream(), more.stream()).toList());
  }

  public Optional<Result> result(Problem problem) {
    return results.stream().filter(it -> it.problem().name().equals(problem.name())).findFirst();
  }

  /** Zero if nothing was handed in; absent if the judge could not decide. */
  public Optional<BigDecimal> score(Problem problem) {
    return result(problem).map(Result::score).orElse(Optional.of(BigDecimal.ZERO));
  }

  /** Absent if any score is, so that a judge error never passes for a low grade. */
  public Optional<BigDecimal> total() {
    Optional<BigDecimal> total = Optional.of(BigDecimal.ZERO);
    for (Result result : results) {
      total = total.flatMap(sum -> result.score().map(sum::add));
    }
    return total;
  }
}
