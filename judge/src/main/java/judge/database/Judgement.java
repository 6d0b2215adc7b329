package judge.database;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.model.Result;
import judge.model.Verdict;

/**
 * The outline of one judging of a submission.
 *
 * @param marks a letter for each of the problem's tests
 * @param cpuMillis the most that any test took
 * @param problemVersion a hash of all that the verdict depends on
 */
public record Judgement(
    long id,
    Verdict verdict,
    Optional<BigDecimal> score,
    String marks,
    long cpuMillis,
    String problemVersion,
    Instant started,
    Instant finished) {
  /** The first letters of the verdicts' names, which all differ. */
  private static final Map<Integer, Verdict> BY_MARK =
      Stream.of(Verdict.values())
          .collect(Collectors.toMap(it -> (int) it.name().charAt(0), it -> it));

  /** It has the id 0 until it is stored. */
  public static Judgement of(Result result, String problemVersion, Instant started) {
    Map<String, Verdict> run = new HashMap<>();
    result.tests().forEach(test -> run.put(test.name(), test.verdict()));
    String marks =
        result.problem().tests().cases().stream()
            .map(test -> run.getOrDefault(test.name(), Verdict.SKIPPED).name().substring(0, 1))
            .collect(Collectors.joining());
    return new Judgement(
        0,
        result.verdict(),
        result.score(),
        marks,
        result.peakUsage().cpuMillis(),
        problemVersion,
        started,
        Instant.now());
  }

  /** SKIPPED for a test that was not run. */
  public List<Verdict> testVerdicts() {
    return marks.chars().mapToObj(mark -> BY_MARK.getOrDefault(mark, Verdict.SKIPPED)).toList();
  }

  public long passed() {
    return marks.chars().filter(mark -> mark == 'A').count();
  }
}
