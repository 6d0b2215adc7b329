package judge.judging.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import judge.guest.runner.PlannedTest;
import judge.model.Execution;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.Suite;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/** What is known so far of one test, which may be a method with many cases. */
final class TestTally {
  final String name;
  final Suite.Address address;

  /** Whether a busy machine could have caused its failure. */
  boolean doubtful;

  /** Whether it has had its second try, after a JVM that earlier tests may have spoilt. */
  boolean retried;

  /** Whether an assumption or a condition has ruled out one of its cases, for the solution. */
  boolean hasLeftOutCase;

  private long millisOfAllCases;
  private final List<String> cases = new ArrayList<>();
  private Optional<TestVerdict> failure = Optional.empty();
  private Optional<TestVerdict> ifNeverRun = Optional.empty();
  private Usage usage = Usage.NONE;

  TestTally(String name, Suite.Address address) {
    this.name = name;
    this.address = address;
  }

  /** Whether this test, or a case of it, is that node of JUnit's tree or lies below it. */
  boolean isAtOrBelow(PlannedTest node, boolean isTest) {
    String id = address.caseId();
    if (!node.root().equals(address.root())) {
      return false;
    } else if (node.hasUniqueId() && id.startsWith("[")) {
      return id.equals(node.caseId()) || id.startsWith(node.caseId() + "/");
    } else if (node.method().isEmpty()) {
      return node.className().isEmpty()
          || node.className().equals(address.root())
          || (address.className() + "$").startsWith(node.className() + "$");
    }
    return node.className().equals(address.className())
        && node.method().equals(address.method())
        && (id.isEmpty() || id.equals(node.caseId()) || !isTest);
  }

  /** A new JVM runs a method's cases from the first. */
  void startAgain() {
    cases.clear();
    failure = Optional.empty();
    ifNeverRun = Optional.empty();
    usage = Usage.NONE;
    doubtful = false;
    millisOfAllCases = 0;
  }

  void addCase(String caseId, TestVerdict verdict, Usage used) {
    cases.add(caseId);
    millisOfAllCases += Math.max(1, used.cpuMillis());
    usage = usage.max(used);
    if (verdict.verdict() != Verdict.AC) {
      fail(verdict);
    }
  }

  void addSetUp(Usage used) {
    usage = usage.max(used);
  }

  long millisOfAllCases() {
    return millisOfAllCases;
  }

  void fail(TestVerdict verdict) {
    failure = failure.or(() -> Optional.of(verdict));
  }

  /** What held it has failed, as when a class's set-up throws. */
  void failIfNeverRun(TestVerdict verdict) {
    ifNeverRun = ifNeverRun.or(() -> Optional.of(verdict));
  }

  boolean hasFailed() {
    return failure.isPresent();
  }

  /** None for a method that is a test in itself. */
  List<String> separateCases() {
    boolean named =
        cases.stream().noneMatch(String::isEmpty) && Set.copyOf(cases).size() == cases.size();
    boolean made =
        hasLeftOutCase || cases.size() > 1 || cases.stream().anyMatch(id -> id.endsWith(":#1]"));
    return named && made ? List.copyOf(cases) : List.of();
  }

  /** {@code ranToItsEnd} says that JUnit has reported the last of its cases. */
  RunOutcome outcome(boolean ranToItsEnd) {
    TestVerdict neverRun = TestVerdict.of(Verdict.RTE, PublicReason.of(PublicPhrase.NEVER_RUN));
    TestVerdict verdict =
        failure
            .or(() -> ifNeverRun.filter(it -> cases.isEmpty() || !ranToItsEnd))
            .orElse(cases.isEmpty() ? neverRun : TestVerdict.ACCEPTED);
    return RunOutcome.of(verdict, usage, Execution.WARM);
  }
}
