package judge.authoring.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import judge.files.PlainText;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.files.CommonSettings;
import judge.problem.junit.SuiteDraft;

/** The checks of a problem that is tested with JUnit. */
final class SuiteChecks {
  /** No more are printed of one check. */
  private static final int MOST_LINES = 20;

  private SuiteChecks() {}

  static List<CheckResult> of(
      LoadedProblem loaded,
      SuiteDraft draft,
      SolutionChecks solutions,
      Function<List<Job>, List<Result>> judge) {
    Optional<Submission> starter =
        draft
            .starter()
            .or(
                () ->
                    draft
                        .projectCode()
                        .filter(
                            code ->
                                loaded.accepted().stream()
                                    .noneMatch(it -> isSame(code, it.submission()))));
    Optional<Result> started =
        starter.map(it -> judge.apply(List.of(Job.of(loaded.problem(), it))).get(0));
    return List.of(
        tests(loaded.problem()),
        loaded.accepted().isEmpty() ? noSolution(draft, started) : solutions.verdicts(),
        started.map(SuiteChecks::starter).orElse(CheckResult.skipped("starter", "there is none")),
        solutions.timeLimit(draft.statedMillis().isEmpty()));
  }

  private static boolean isSame(Submission one, Submission other) {
    return one.files().stream()
        .map(NamedFile::content)
        .toList()
        .equals(other.files().stream().map(NamedFile::content).toList());
  }

  private static CheckResult tests(Problem problem) {
    List<TestCase> tests = problem.tests().cases();
    long visible = tests.stream().filter(TestCase::isOpen).count();
    BigDecimal weight =
        tests.stream().map(it -> it.rules().weight()).reduce(BigDecimal.ZERO, BigDecimal::add);
    String summary =
        "%s visible and %s secret, of weight %s in all"
            .formatted(visible, tests.size() - visible, CommonSettings.tidy(weight));
    return new CheckResult("tests", CheckResult.Status.OK, summary, List.of());
  }

  private static CheckResult noSolution(SuiteDraft draft, Optional<Result> started) {
    String tried =
        started
            .filter(it -> draft.starter().isEmpty())
            .map(it -> "\n" + it.submission().name() + " is not one: " + it.message())
            .orElse("");
    return CheckResult.of(
        "solutions",
        "",
        List.of(
            "there is no solution, so nothing shows that the tests can be passed; add \"solution: FOLDER\" to "
                + draft.settingsName()
                + tried));
  }

  /** A test that needs no work gives its points away, which may be meant. */
  private static CheckResult starter(Result result) {
    if (!result.verdict().isJudged()) {
      return CheckResult.of("starter", "", List.of(result.message()));
    }
    List<String> passed =
        result.tests().stream()
            .filter(it -> it.verdict() == Verdict.AC)
            .map(TestResult::name)
            .toList();
    List<String> lines = new ArrayList<>();
    int perLine = Math.max(1, (passed.size() + MOST_LINES - 1) / MOST_LINES);
    for (int at = 0; at < passed.size(); at += perLine) {
      lines.add(String.join(", ", passed.subList(at, Math.min(passed.size(), at + perLine))));
    }
    String name = result.submission().name();
    String summary =
        passed.isEmpty()
            ? name + (result.tests().isEmpty() ? " does not compile" : " passes no test")
            : "%s passes %s too, and so scores %s"
                .formatted(
                    name, PlainText.count(passed.size(), "test"), result.score().orElseThrow());
    return new CheckResult("starter", CheckResult.Status.OK, summary, lines);
  }
}
