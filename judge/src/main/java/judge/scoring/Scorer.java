package judge.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import judge.model.GraderFlags;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Scoring;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;

/** Gives a submission its verdict and score. */
public final class Scorer {
  /** Fewer digits than a double has, so that a sum's rounding errors cannot tip a half cent. */
  private static final MathContext TRUSTED_DIGITS = new MathContext(14);

  /** Likewise for a weight that cases share, such as a third, which is held to 34 digits. */
  private static final MathContext SHARED_WEIGHT_DIGITS = new MathContext(28);

  private final Problem problem;
  private final ScoringLog log;

  private Scorer(Problem problem, ScoringLog log) {
    this.problem = problem;
    this.log = log;
  }

  /**
   * Walks the tests in order.
   *
   * @param run called once for each test that the rules need. It gives nothing if judging has
   *     stopped early; that test and all later ones then earn nothing.
   */
  public static Scorecard score(
      Problem problem, Function<TestCase, Optional<TestResult>> run, CustomGrader grader) {
    Scorer scorer = new Scorer(problem, new ScoringLog(run));
    try {
      Scoring scoring = problem.tests().scoring();
      if (scoring instanceof Scoring.Graded rules) {
        return scorer.byGraders(rules, grader);
      }
      return scoring instanceof Scoring.Aggregated rules
          ? scorer.byAggregation(rules)
          : scorer.byShare();
    } catch (JudgeException failure) {
      return scorer
          .unjudged()
          .orElseGet(() -> scorer.unscored(Verdict.JE, String.valueOf(failure.getMessage())));
    }
  }

  private Scorecard byShare() {
    problem.tests().cases().forEach(log::run);
    Set<String> passed =
        log.tests().stream()
            .filter(test -> test.verdict() == Verdict.AC)
            .map(TestResult::name)
            .collect(Collectors.toSet());
    BigDecimal earned = weightOf(test -> passed.contains(test.name()));
    BigDecimal whole = weightOf(test -> true);
    BigDecimal score = share(earned, whole.signum() > 0 ? whole : BigDecimal.ONE);
    return unjudged().orElseGet(() -> scored(score, firstFailure(test -> true)));
  }

  private BigDecimal weightOf(Predicate<TestCase> counts) {
    return problem.scoredTests().stream()
        .filter(counts)
        .map(test -> test.rules().weight())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Scorecard byAggregation(Scoring.Aggregated rules) {
    GroupScore groupScore = new AggregatingScorer(log).scoreOf(problem.tests());
    return scored(inPoints(groupScore, rules.maxScore()), firstFailure(test -> true));
  }

  private Scorecard byGraders(Scoring.Graded rules, CustomGrader grader) {
    GroupScore groupScore = new LegacyScorer(log, grader).scoreOf(problem.tests());
    BigDecimal score = inPoints(groupScore, rules.maxScore());
    boolean perfect =
        groupScore.isAccepted()
            && rules.maxScore().stream()
                .anyMatch(max -> !GroupScore.exceeds(max, groupScore.score()));
    boolean samplesCount = !new GraderFlags(rules.graderFlags()).ignoresSample();
    Optional<TestResult> failure =
        firstFailure(test -> !perfect && (samplesCount || !test.sample()));
    if (failure.isEmpty() && !groupScore.isAccepted() && !log.stoppedEarly()) {
      String message = "every test passed, but the package's grader says " + groupScore.verdict();
      return new Scorecard(
          groupScore.verdict(), Optional.of(score), message, log.tests(), log.groups());
    }
    boolean cutShort = failure.isEmpty() && log.stoppedEarly();
    return scored(score, cutShort ? firstFailure(test -> true) : failure);
  }

  /** A package's own score, scaled to the problem's points where it has a maximum. */
  private BigDecimal inPoints(GroupScore groupScore, OptionalDouble maxScore) {
    return maxScore.orElse(0) > 0
        ? share(trusted(groupScore.score()), trusted(maxScore.getAsDouble()))
        : trusted(groupScore.score()).setScale(2, RoundingMode.HALF_UP);
  }

  private BigDecimal share(BigDecimal part, BigDecimal whole) {
    return problem
        .points()
        .multiply(part)
        .divide(whole, SHARED_WEIGHT_DIGITS)
        .setScale(2, RoundingMode.HALF_UP);
  }

  private static BigDecimal trusted(double number) {
    return BigDecimal.valueOf(number).round(TRUSTED_DIGITS);
  }

  private Optional<TestResult> firstFailure(Predicate<TestResult> counts) {
    return log.tests().stream()
        .filter(test -> test.verdict() != Verdict.AC && counts.test(test))
        .findFirst();
  }

  private Scorecard scored(BigDecimal score, Optional<TestResult> failure) {
    if (failure.isEmpty() && log.stoppedEarly()) {
      return unscored(Verdict.JE, "judging stopped before the last test");
    }
    return new Scorecard(
        failure.map(TestResult::verdict).orElse(Verdict.AC),
        Optional.of(score),
        failure.map(Scorer::describe).orElse(""),
        log.tests(),
        log.groups());
  }

  private Optional<Scorecard> unjudged() {
    return firstFailure(test -> test.verdict() == Verdict.JE)
        .or(() -> firstFailure(test -> test.verdict() == Verdict.SKIPPED))
        .map(test -> unscored(test.verdict(), describe(test)));
  }

  private Scorecard unscored(Verdict verdict, String message) {
    return new Scorecard(verdict, Optional.empty(), message, log.tests(), List.of());
  }

  private static String describe(TestResult test) {
    return test.name()
        + ": "
        + (test.message().isEmpty() ? test.verdict().meaning() : test.message());
  }
}
