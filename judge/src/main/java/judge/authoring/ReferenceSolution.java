package judge.authoring;

import java.util.List;
import judge.judging.AuthoringSteps;
import judge.model.BadInputException;
import judge.model.JudgeException;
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
    Result result = attempt(steps, loaded, tests);
    if (result.verdict() != Verdict.AC) {
      throw new JudgeException(describeFailure(result));
    }
  }

  /** Writes the answers that it can; the result's failed tests have none. */
  public static Result attempt(AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) {
    String obstacle = "there is none";
    for (Solution solution : loaded.accepted()) {
      Result result = steps.writeAnswers(loaded.problem().withTests(tests), solution.submission());
      if (result.verdict() != Verdict.SKIPPED) {
        return result;
      }
      obstacle = result.message();
    }
    throw new BadInputException(
        loaded.folder(), "an accepted solution must supply the answers, but " + obstacle);
  }

  public static String describeFailure(Result result) {
    return "%s gave no answer (%s): %s"
        .formatted(result.submission().name(), result.verdict(), result.message());
  }
}
