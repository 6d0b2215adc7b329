package judge.authoring.verify;

import static judge.files.PlainText.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import judge.model.Expectation;
import judge.model.Job;
import judge.model.Problem;
import judge.model.PythonAdvice;
import judge.model.Result;
import judge.model.Solution;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.LoadedProblem;

/** Judges a problem's own solutions, for their verdicts and for their times. */
final class SolutionChecks {
  private final LoadedProblem loaded;
  private final Function<List<Job>, List<Result>> judge;
  private final List<Judged> judged = new ArrayList<>();

  private record Judged(Expectation expectation, Result result) {
    String name() {
      return result.submission().name();
    }
  }

  SolutionChecks(LoadedProblem loaded, Function<List<Job>, List<Result>> judge) {
    this.loaded = loaded;
    this.judge = judge;
    List<Solution> solutions = loaded.solutions();
    List<Result> results =
        judge.apply(solutions.stream().map(solution -> solution.job(loaded.problem())).toList());
    for (int i = 0; i < solutions.size(); i++) {
      judged.add(new Judged(solutions.get(i).expectation(), results.get(i)));
    }
  }

  /** The results of the solutions that are meant to fail, where they got as far as a test. */
  List<Result> wrongSolutions() {
    return judged.stream()
        .filter(it -> !it.expectation().isAccepted() && !it.result().tests().isEmpty())
        .map(Judged::result)
        .toList();
  }

  /** Each solution gets its folder's verdict. */
  CheckResult verdicts() {
    List<String> faults = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    if (loaded.accepted().isEmpty()) {
      faults.add("there is no accepted solution, so nothing shows that the answers are right");
    }
    for (Judged one : judged) {
      Expectation.Finding finding = one.expectation().check(one.result());
      if (finding.status() == Expectation.Status.SKIPPED) {
        skipped.add(one.name() + ": skipped: " + finding.reason());
      } else if (finding.status() == Expectation.Status.UNMET) {
        String message = one.result().message();
        faults.add(
            one.name() + ": " + finding.reason() + (message.isEmpty() ? "" : "\n" + message));
      }
    }
    if (faults.isEmpty() && !skipped.isEmpty()) {
      String summary =
          "%d as expected, %d could not be run"
              .formatted(judged.size() - skipped.size(), skipped.size());
      return new CheckResult("solutions", CheckResult.Status.SKIPPED, summary, skipped);
    }
    return CheckResult.of(
        "solutions", judged.size() + " of " + judged.size() + " as expected", faults);
  }

  /**
   * The limit is well above the accepted solutions and well below the slow ones.
   *
   * @param derived whether it was worked out from the accepted ones, and so has that margin already
   */
  CheckResult timeLimit(boolean derived) {
    long limit = loaded.problem().limits().timeMillis();
    double above = loaded.timeLimitRules().aboveAccepted();
    List<String> faults = new ArrayList<>();
    long slowest = -1;
    for (Judged one : judged) {
      if (one.expectation().isAccepted() && !one.result().tests().isEmpty()) {
        long millis = one.result().peakUsage().cpuMillis();
        slowest = Math.max(slowest, millis);
        if (!derived && millis * above > limit) {
          faults.add(
              "%s takes %s, so the limit of %s should be at least %s%s"
                  .formatted(
                      one.name(),
                      seconds(millis),
                      seconds(limit),
                      seconds(Math.round(millis * above)),
                      PythonAdvice.ranOnCPython(one.result()) ? "; " + PythonAdvice.TRY_PYPY : ""));
        }
      }
    }
    if (slowest < 0) {
      return CheckResult.skipped("time limit", "no accepted solution was timed");
    }
    long longer = Math.round(limit * loaded.timeLimitRules().belowSlow());
    List<Result> slow = judge.apply(slowJobs(longer));
    for (Result result : slow) {
      if (result.verdict() == Verdict.JE) {
        faults.add(result.submission().name() + ": " + result.message());
      } else if (result.tests().stream().noneMatch(test -> test.verdict() == Verdict.TLE)) {
        faults.add(
            "%s needs only %s, too near the limit of %s; add a test on which it needs %s"
                .formatted(
                    result.submission().name(),
                    seconds(result.peakUsage().cpuMillis()),
                    seconds(limit),
                    seconds(longer)));
      }
    }
    String summary =
        "%s%s; accepted solutions need up to %s%s"
            .formatted(
                seconds(limit),
                derived ? " (derived)" : "",
                seconds(slowest),
                slow.isEmpty() ? "" : ", slow ones over " + seconds(longer));
    return CheckResult.of("time limit", summary, faults);
  }

  /** The slow solutions with more time, on the tests that they have not already finished. */
  private List<Job> slowJobs(long millis) {
    Problem withMoreTime =
        loaded.problem().withLimits(loaded.problem().limits().withTimeMillis(millis));
    List<Job> jobs = new ArrayList<>();
    for (Judged one : judged) {
      Set<String> finished =
          one.result().tests().stream()
              .filter(test -> test.verdict() != Verdict.TLE)
              .map(TestResult::name)
              .collect(Collectors.toSet());
      if (one.expectation().isSlow() && finished.size() < one.result().tests().size()) {
        List<TestCase> rest =
            withMoreTime.tests().cases().stream()
                .filter(it -> !finished.contains(it.name()))
                .toList();
        jobs.add(
            new Job(withMoreTime.withTests(rest), one.result().submission(), Set.of(Verdict.TLE)));
      }
    }
    return jobs;
  }
}
