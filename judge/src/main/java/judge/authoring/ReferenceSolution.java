package judge.authoring;

import java.util.List;
import java.util.Optional;
import judge.judging.AuthoringSteps;
import judge.model.BadInputException;
import judge.model.Comparison;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Solution;
import judge.model.TestCase;
import judge.model.Verdict;
import judge.problem.LoadedProblem;

/** The source of right answers: the first accepted solution, by name, that this machine can run. */
public final class ReferenceSolution {
  private ReferenceSolution() {}

  /** Writes each test's answer file, and throws if there is one that it could not write. */
  public static void answer(AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) {
    requireAnswers(attempt(steps, loaded, tests));
  }

  /** As {@link #answer}, but returns false if no accepted solution can be run. */
  public static boolean answerIfPossible(
      AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) {
    Optional<Result> result =
        firstToRun(steps, loaded, tests).filter(it -> it.verdict() != Verdict.SKIPPED);
    result.ifPresent(ReferenceSolution::requireAnswers);
    return result.isPresent();
  }

  private static void requireAnswers(Result result) {
    if (result.verdict() != Verdict.AC) {
      throw new JudgeException(describeFailure(result));
    }
  }

  /** Writes the answers that it can; the result's failed tests have none. */
  public static Result attempt(AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) {
    Optional<Result> result = firstToRun(steps, loaded, tests);
    String obstacle = result.map(Result::message).orElse("there is none");
    return result
        .filter(it -> it.verdict() != Verdict.SKIPPED)
        .orElseThrow(
            () ->
                new BadInputException(
                    loaded.folder(),
                    "an accepted solution must supply the answers, but " + obstacle));
  }

  /** If every solution is skipped, this is the result of the last. */
  private static Optional<Result> firstToRun(
      AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) {
    if (tests.stream().anyMatch(test -> hasPatternForAnswer(loaded.problem(), test))) {
      throw new BadInputException(
          loaded.folder(), "its answers are regular expressions, which no solution can supply");
    }
    Optional<Result> result = Optional.empty();
    for (Solution solution : loaded.accepted()) {
      result =
          Optional.of(steps.writeAnswers(loaded.problem().withTests(tests), solution.submission()));
      if (result.get().verdict() != Verdict.SKIPPED) {
        break;
      }
    }
    return result;
  }

  /** Whether the answer is no output at all, but a regular expression. */
  public static boolean hasPatternForAnswer(Problem problem, TestCase test) {
    return problem
        .checker()
        .comparisonFor(test)
        .filter(it -> it.match() == Comparison.Match.REGEX)
        .isPresent();
  }

  public static String describeFailure(Result result) {
    return "%s gave no answer (%s): %s"
        .formatted(result.submission().name(), result.verdict(), result.message());
  }
}
