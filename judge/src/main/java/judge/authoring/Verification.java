package judge.authoring;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import judge.files.TempFolder;
import judge.judging.AuthoringSteps;
import judge.judging.Judge;
import judge.model.Job;
import judge.model.Result;
import judge.model.TestCase;
import judge.problem.LoadedProblem;

/**
 * Whether a problem is fit to be set.
 *
 * @param wrongOnes how the solutions that are meant to fail did on each test
 */
public record Verification(List<Check> checks, List<Result> wrongOnes) {
  public Verification {
    checks = List.copyOf(checks);
    wrongOnes = List.copyOf(wrongOnes);
  }

  /** Makes every check. The solutions go through {@code judging}, which may show its progress. */
  public static Verification of(
      LoadedProblem untimed,
      Judge judge,
      Function<List<Job>, List<Result>> judging,
      TempFolder tempFolder)
      throws IOException {
    LoadedProblem loaded = judge.timed(untimed);
    AuthoringSteps steps = judge.authoringSteps();
    List<TestCase> tests = loaded.problem().tests().cases();
    SolutionChecks solutions = new SolutionChecks(loaded, judging);
    return new Verification(
        List.of(
            InputChecks.of(steps, loaded, tests),
            OutputChecks.answersPass(steps, loaded.problem(), tests),
            OutputChecks.nonsenseFails(steps, loaded.problem(), tempFolder),
            loaded.authoringFiles().isEmpty()
                ? Check.skipped("plan", "a package has none")
                : Check.guarded("plan", () -> new Generation(steps, loaded, tempFolder).compare()),
            Check.of("duplicates", "no two tests are the same", Twins.among(loaded, tests)),
            solutions.verdicts(),
            solutions.timeLimit(untimed.timeLimitRules().mustDerive())),
        solutions.wrongOnes());
  }

  public boolean failed() {
    return checks.stream().anyMatch(Check::failed);
  }
}
