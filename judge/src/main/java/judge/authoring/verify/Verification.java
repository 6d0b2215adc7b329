package judge.authoring.verify;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import judge.authoring.TestGenerator;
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
 * @param wrongSolutions how the solutions that are meant to fail did on each test
 */
public record Verification(List<CheckResult> checks, List<Result> wrongSolutions) {
  public Verification {
    checks = List.copyOf(checks);
    wrongSolutions = List.copyOf(wrongSolutions);
  }

  /**
   * Makes every check of a prepared problem. The solutions go through {@code judging}, which may
   * show its progress.
   */
  public static Verification of(
      LoadedProblem loaded,
      boolean limitDerived,
      Judge judge,
      Function<List<Job>, List<Result>> judging,
      TempFolder tempFolder)
      throws IOException {

    AuthoringSteps steps = judge.authoringSteps();
    List<TestCase> tests = loaded.problem().tests().cases();
    SolutionChecks solutions = new SolutionChecks(loaded, judging);
    if (loaded.suiteDraft().isPresent()) {
      return new Verification(
          SuiteChecks.of(loaded, loaded.suiteDraft().get(), solutions, judging),
          solutions.wrongSolutions());
    }
    return new Verification(
        List.of(
            InputChecks.of(steps, loaded, tests),
            OutputChecks.answersPass(steps, loaded.problem(), tests),
            OutputChecks.nonsenseFails(steps, loaded.problem(), tempFolder),
            loaded.authoringFiles().isEmpty()
                ? CheckResult.skipped("plan", "a package has none")
                : CheckResult.guarded(
                    "plan", () -> new TestGenerator(steps, loaded, tempFolder).compare()),
            CheckResult.of(
                "duplicates", "no two tests are the same", DuplicateTests.among(loaded, tests)),
            solutions.verdicts(),
            solutions.timeLimit(limitDerived)),
        solutions.wrongSolutions());
  }

  public boolean failed() {
    return checks.stream().anyMatch(CheckResult::failed);
  }
}
