package judge.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import judge.files.PlainText;
import judge.model.BadInputException;
import judge.model.Job;
import judge.model.Problem;
import judge.model.PythonAdvice;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestPattern;
import judge.model.TestResult;
import judge.model.Verdict;

/**
 * How a problem's time limit relates to the times of its solutions.
 *
 * <p>{@code JobRunner.prepared} derives a limit with them.
 *
 * @param mustDerive whether the problem states no limit, so that the one it has is provisional
 * @param aboveAccepted the limit should be at least this many times a fast solution's slowest test
 * @param belowSlow a slow solution should need at least this many times the limit
 * @param stepMillis a derived limit is a multiple of this
 * @param timedSolutions the solutions that must fit in the limit
 */
public record TimeLimitRules(
    boolean mustDerive,
    double aboveAccepted,
    double belowSlow,
    long stepMillis,
    List<TimedSolution> timedSolutions) {
  /** The limit under which solutions are timed. */
  public static final long PROVISIONAL_MILLIS = 60_000;

  /** A derived limit that CPython alone makes this many times longer is worth a warning. */
  private static final int NOTABLY_LONGER = 2;

  public TimeLimitRules {
    timedSolutions = List.copyOf(timedSolutions);
  }

  /** A solution, and the tests on which it must be fast enough. */
  public record TimedSolution(Submission solution, TestPattern tests) {}

  public TimeLimitRules settled() {
    return new TimeLimitRules(false, aboveAccepted, belowSlow, stepMillis, timedSolutions);
  }

  /**
   * The limits under which to time the solutions; each but the first is for those that overran the
   * one before. An interactive program often spins on once it has been rejected, until its limit.
   */
  public static List<Long> trialMillis(Problem problem) {
    return problem.runKind().interactive()
        ? List.of(1000L, 4000L, 16_000L, PROVISIONAL_MILLIS)
        : List.of(PROVISIONAL_MILLIS);
  }

  /** What to judge, under a trial limit, before {@link #derive}. */
  public List<Job> jobs(Problem problem) {
    return timedSolutions.stream()
        .map(TimedSolution::solution)
        .distinct()
        .map(it -> new Job(problem.withTests(timedTests(problem, it)), it, Set.of(Verdict.TLE)))
        .toList();
  }

  private List<TestCase> timedTests(Problem problem, Submission solution) {
    Predicate<String> timed = timed(solution);
    return problem.tests().cases().stream().filter(test -> timed.test(test.name())).toList();
  }

  private Predicate<String> timed(Submission solution) {
    return timedSolutions.stream()
        .filter(timedSolution -> timedSolution.solution().name().equals(solution.name()))
        .map(timedSolution -> timedSolution.tests().covering())
        .reduce(name -> false, Predicate::or);
  }

  /**
   * The time limit in milliseconds. A solution that was not judged, or that overran even the
   * provisional limit, has no say.
   *
   * @throws BadInputException if no solution is left
   */
  public long derive(Problem problem, List<Result> results) {
    long slowest =
        results.stream()
            .flatMapToLong(this::times)
            .max()
            .orElseThrow(() -> nothingToTime(problem, results));
    return limitFor(slowest);
  }

  /** Says so if the derived limit is far longer than the package meant, for the sake of CPython. */
  public Optional<String> pypyAdvice(Problem problem, List<Result> results) {
    long limit = derive(problem, results);
    OptionalLong others =
        results.stream()
            .filter(it -> !PythonAdvice.ranOnCPython(it))
            .flatMapToLong(this::times)
            .max();
    if (limit <= NOTABLY_LONGER * limitFor(others.orElse(0))) {
      return Optional.empty();
    }
    return Optional.of(
        "%s: the time limit of %s is derived from a slow Python solution; %s"
            .formatted(problem.name(), PlainText.seconds(limit), PythonAdvice.TRY_PYPY));
  }

  private long limitFor(long slowest) {
    long steps =
        BigDecimal.valueOf(aboveAccepted)
            .multiply(BigDecimal.valueOf(slowest))
            .divide(BigDecimal.valueOf(stepMillis), 0, RoundingMode.CEILING)
            .longValueExact();
    return Math.max(1, steps) * stepMillis;
  }

  private LongStream times(Result result) {
    Predicate<String> timed = timed(result.submission());
    List<TestResult> tests = result.tests().stream().filter(it -> timed.test(it.name())).toList();
    boolean usable =
        result.verdict().isJudged() && tests.stream().noneMatch(it -> it.verdict() == Verdict.TLE);
    return tests.stream().filter(test -> usable).mapToLong(test -> test.usage().cpuMillis());
  }

  private static BadInputException nothingToTime(Problem problem, List<Result> results) {
    String why =
        results.stream()
            .findFirst()
            .map(
                it ->
                    "no accepted solution could be timed (%s: %s, %s)"
                        .formatted(
                            it.submission().name(),
                            it.verdict().meaning(),
                            it.message().lines().findFirst().orElse("")))
            .orElse("it has no accepted solution to derive one from");
    boolean slowPython =
        results.stream()
            .anyMatch(it -> it.verdict() == Verdict.TLE && PythonAdvice.ranOnCPython(it));
    return new BadInputException(
        "%s states no time limit, and %s; put its seconds in a file named .timelimit, or give one with --time-limit SECONDS%s"
            .formatted(problem.name(), why, slowPython ? ", or try --pypy" : ""));
  }
}
