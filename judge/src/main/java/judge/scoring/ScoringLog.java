package judge.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import judge.model.GroupResult;
import judge.model.JudgeException;
import judge.model.RunOutcome;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Runs the tests that the rules ask for, and keeps the results of tests and groups. */
final class ScoringLog {
  private final Function<TestCase, Optional<TestResult>> runner;
  private final List<TestResult> tests = new ArrayList<>();
  private final List<GroupResult> groups = new ArrayList<>();
  private boolean stopped;

  ScoringLog(Function<TestCase, Optional<TestResult>> runner) {
    this.runner = runner;
  }

  /** The test's verdict, or nothing once judging has stopped. */
  Optional<TestVerdict> run(TestCase test) {
    Optional<TestResult> result = stopped ? Optional.empty() : runner.apply(test);
    stopped = result.isEmpty();
    result.ifPresent(tests::add);
    return result.map(found -> found.outcome().testVerdict());
  }

  /** As {@link #run}, for rules that cannot go on past a test with no verdict. */
  Optional<TestVerdict> runOrAbandon(TestCase test) {
    Optional<TestVerdict> testVerdict = run(test);
    if (testVerdict.isPresent() && !testVerdict.get().verdict().isJudged()) {
      throw new JudgeException(testVerdict.get().message());
    }
    return testVerdict;
  }

  /** Makes the test just run a judge error, and gives the exception that ends scoring. */
  JudgeException blameValidator(String fault) {
    TestResult test = tests.remove(tests.size() - 1);
    RunOutcome outcome =
        RunOutcome.of(
            TestVerdict.of(Verdict.JE, "the output validator " + fault),
            test.usage(),
            test.outcome().execution());
    tests.add(
        new TestResult(test.name(), test.sample(), test.inputHash(), test.answerHash(), outcome));
    return new JudgeException(outcome.testVerdict().message());
  }

  void addGroup(String group, GroupScore groupScore, OptionalDouble maxScore) {
    groups.add(new GroupResult(group, groupScore.verdict(), groupScore.score(), maxScore));
  }

  boolean stoppedEarly() {
    return stopped;
  }

  List<TestResult> tests() {
    return tests;
  }

  List<GroupResult> groups() {
    return groups;
  }
}
