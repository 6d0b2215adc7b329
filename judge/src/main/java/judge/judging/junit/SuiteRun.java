package judge.judging.junit;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import judge.concurrent.Interrupts;
import judge.guest.runner.PlannedTest;
import judge.guest.runner.RunEvent;
import judge.guest.runner.RunEvent.Kind;
import judge.judging.JobRunner;
import judge.judging.JudgeContext;
import judge.language.Program;
import judge.language.junit.SuiteBuild;
import judge.model.Execution;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.RunOutcome;
import judge.model.Suite;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/**
 * Gets a verdict for each of some tests of one build. They share a JVM, as under any build tool,
 * until one of them ends it; the rest then go on in a new one.
 */
final class SuiteRun {
  /** A student's iterator can feed a method with cases for ever. */
  private static final int MOST_UNLISTED_CASES = 1000;

  /** As a multiple of the time limit, for all the cases of a method that is one test. */
  private static final int METHOD_TIME_FACTOR = 20;

  /** Else one endless loop would hold up the class for hours, a case at a time. */
  private static final int MOST_HANGS_IN_A_ROW = 10;

  /** A set-up that takes longer has a say in the time limit. */
  private static final long SLOW_SET_UP_MILLIS = 1000;

  private final Setting setting;
  private final SuiteVerdicts verdicts;
  private final Set<TestTally> pending = new LinkedHashSet<>();
  private final Map<String, RunOutcome> outcomes = new HashMap<>();
  private final Map<String, List<String>> casesByTest = new HashMap<>();
  private final List<TestTally> doubtful = new ArrayList<>();

  /** The methods of which only the pending cases are to run, as some are done with. */
  private final Set<Suite.Address> begun = new HashSet<>();

  /** How many of each method's latest cases had to be stopped. */
  private final Map<Suite.Address, Integer> hangs = new HashMap<>();

  /** The cases that the present JVM has run, though no test was waiting for them. */
  private int unlistedCases;

  /** Whether the present JVM has run a test. */
  private boolean used;

  /**
   * What all the runs of one build share.
   *
   * @param listsCases whether it is a solution's, which shows what cases each method has
   */
  record Setting(
      JudgeContext context,
      Suite suite,
      SuiteBuild build,
      Program program,
      Limits limits,
      boolean listsCases,
      JobRunner.Watcher watcher) {}

  private SuiteRun(Setting setting, SuiteVerdicts verdicts, Collection<String> tests) {
    this.setting = setting;
    this.verdicts = verdicts;
    Map<String, Suite.Address> addresses = setting.suite().addresses();
    tests.forEach(
        name -> pending.add(new TestTally(name, Objects.requireNonNull(addresses.get(name)))));
    Set<String> wanted = Set.copyOf(tests);
    addresses.forEach(
        (name, address) -> {
          if (!wanted.contains(name)) {
            begun.add(address.withCase(""));
          }
        });
  }

  /** Runs the tests of these names, all of which have compiled. */
  static SuiteRun of(Setting setting, Collection<String> tests) throws IOException {
    SuiteRun run = new SuiteRun(setting, SuiteVerdicts.of(setting), tests);
    while (!run.pending.isEmpty()) {
      setting.watcher().betweenTests().run();
      setting.context().cores().onOne(run::runOneJvm);
    }
    for (TestTally test : run.doubtful) {
      run.repeatAlone(test);
    }
    return run;
  }

  Map<String, RunOutcome> outcomes() {
    return outcomes;
  }

  /** None unless all of them were seen, and each can be a test of its own. */
  List<String> casesOf(String test) {
    return casesByTest.getOrDefault(test, List.of());
  }

  /** Alone, a test may lack what an earlier one left for it, so only a pass changes its verdict. */
  private void repeatAlone(TestTally test) throws IOException {
    SuiteRun again = new SuiteRun(setting, verdicts, List.of(test.name));
    while (!again.pending.isEmpty()) {
      setting.context().cores().alone(again::runOneJvm);
    }
    RunOutcome second = Objects.requireNonNull(again.outcomes.get(test.name));
    if (second.testVerdict().verdict() == Verdict.AC) {
      outcomes.put(test.name, RunOutcome.of(second.testVerdict(), second.usage(), Execution.ALONE));
      casesByTest.put(test.name, again.casesOf(test.name));
    }
  }

  /** Each call settles a test, or uses up a test's one retry, or narrows the plan. */
  private boolean runOneJvm() throws IOException {
    pending.forEach(TestTally::startAgain);
    used = false;
    unlistedCases = 0;
    int before = pending.size();
    Deque<RunEvent> open = new ArrayDeque<>();
    try (SuiteJvm jvm =
        SuiteJvm.start(
            setting.context(), setting.program(), setting.build(), setting.limits(), plan())) {
      while (!pending.isEmpty()) {
        SuiteJvm.Step step = jvm.next();
        if (step instanceof SuiteJvm.Died died) {
          blame(died, open, pending.size() < before);
          break;
        }
        RunEvent event = ((SuiteJvm.Reported) step).event();
        if (event.kind() == Kind.STARTED) {
          open.push(event);
          if (!takeStart(event, step.usage())) {
            TestVerdict endless =
                TestVerdict.of(Verdict.TLE, PublicReason.of(PublicPhrase.ENDLESS_CASES));
            blame(new SuiteJvm.Died(endless, step.usage()), open, pending.size() < before);
            break;
          }
        } else {
          open.removeIf(
              started -> started.node().equals(event.node()) && started.isTest() == event.isTest());
          if (!takeEnd(event, step.usage())) {
            break;
          }
        }
      }
    }
    Interrupts.checkNotStopping();
    return true;
  }

  private List<PlannedTest> plan() {
    return pending.stream()
        .map(it -> it.address)
        .map(
            it ->
                new PlannedTest(
                    it.root(),
                    it.className(),
                    it.method(),
                    begun.contains(it.withCase("")) ? it.caseId() : ""))
        .distinct()
        .toList();
  }

  private List<TestTally> pendingAt(RunEvent event) {
    return pending.stream().filter(it -> it.isAtOrBelow(event.node(), event.isTest())).toList();
  }

  /** Returns false if it is one case too many. */
  private boolean takeStart(RunEvent start, Usage setUp) {
    List<TestTally> tests = pendingAt(start);
    if (setting.listsCases() && setUp.wallMillis() > SLOW_SET_UP_MILLIS) {
      tests.forEach(test -> test.addSetUp(setUp));
    }
    if (start.isTest() && tests.isEmpty()) {
      return ++unlistedCases <= MOST_UNLISTED_CASES;
    }
    long allowed = METHOD_TIME_FACTOR * setting.limits().timeMillis();
    return !start.isTest() || tests.stream().allMatch(it -> it.millisOfAllCases() <= allowed);
  }

  /** Returns whether the JVM is fit for the next test. */
  private boolean takeEnd(RunEvent end, Usage usage) {
    List<TestTally> tests = pendingAt(end);
    if (end.kind() == Kind.ROOT_ENDED) {
      tests.forEach(test -> settle(test, false, true));
      return true;
    }
    boolean ofMethod = !end.node().method().isEmpty();
    if (end.isTest() && ofMethod) {
      used = true;
      tests.forEach(test -> takeCase(test, end, usage));
    } else if (end.kind() != Kind.PASSED) {
      for (TestTally test : tests) {
        if (ofMethod && test.address.caseId().isEmpty()) {
          test.fail(verdicts.of(end));
        } else {
          test.failIfNeverRun(verdicts.of(end));
        }
      }
    }
    // A test that JUnit has timed out runs on, and its time would be charged to the next.
    boolean spoilt = end.isTest() && end.kind() != Kind.PASSED && end.strayThreads();
    int before = pending.size();
    for (TestTally test : tests) {
      boolean isCase = end.isTest() && ofMethod && !test.address.caseId().isEmpty();
      if (isCase || end.endsMethod() || (test.hasFailed() && (spoilt || !setting.listsCases()))) {
        settle(test, true, end.endsMethod());
      }
    }
    return !(spoilt && pending.size() < before);
  }

  private void takeCase(TestTally test, RunEvent end, Usage usage) {
    boolean leftOut = end.kind() == Kind.ABORTED || end.kind() == Kind.SKIPPED;
    hangs.remove(test.address.withCase(""));
    // A case that the teacher's own assumption rules out is none.
    if (setting.listsCases() && leftOut) {
      test.hasLeftOutCase = true;
      test.failIfNeverRun(verdicts.of(end));
      return;
    }
    Optional<TestVerdict> overTime = verdicts.overTime(usage);
    boolean starved =
        end.kind() == Kind.TIMED_OUT && 4 * usage.cpuMillis() < 3 * usage.wallMillis();
    test.doubtful |=
        !test.hasFailed() && (starved || (overTime.isPresent() && end.kind() == Kind.PASSED));
    test.addCase(end.node().caseId(), overTime.orElseGet(() -> verdicts.of(end)), usage);
  }

  /**
   * {@code progressed} says that this JVM has settled a test, so that a new one would get further.
   */
  private void blame(SuiteJvm.Died died, Deque<RunEvent> open, boolean progressed) {
    RunEvent running = open.peek();
    if (running == null && !progressed) {
      throw new JudgeException("JUnit did not start: " + died.cause().message());
    } else if (running == null) {
      return;
    }
    List<TestTally> tests = pendingAt(running);
    if (running.isTest() && !tests.isEmpty()) {
      boolean inherited = running.strayThreads() || (used && died.cause().verdict() == Verdict.MLE);
      for (TestTally test : tests) {
        if (inherited && !test.retried && progressed) {
          test.retried = true;
        } else {
          test.addCase("", died.cause(), died.usage());
          settle(test, true, false);
          if (died.cause().verdict() == Verdict.TLE) {
            countHang(test.address.withCase(""));
          }
        }
      }
    } else if (!progressed && !narrowPlan(running)) {
      // It was in a constructor or a class's set-up, which each of these tests would meet.
      List<TestTally> held =
          open.stream()
              .map(this::pendingAt)
              .filter(it -> !it.isEmpty())
              .findFirst()
              .orElse(List.copyOf(pending));
      for (TestTally test : held) {
        test.addCase("", died.cause(), died.usage());
        settle(test, true, false);
      }
    }
  }

  private void countHang(Suite.Address method) {
    if (hangs.merge(method, 1, Integer::sum) < MOST_HANGS_IN_A_ROW) {
      return;
    }
    PublicReason reason = PublicReason.of(PublicPhrase.NOT_RUN_AFTER_HANGS, MOST_HANGS_IN_A_ROW);
    for (TestTally test : List.copyOf(pending)) {
      if (test.address.withCase("").equals(method)) {
        test.fail(TestVerdict.of(Verdict.TLE, reason));
        settle(test, true, false);
      }
    }
  }

  /** After a case that is no test, as the solution has none such, only listed cases are run. */
  private boolean narrowPlan(RunEvent running) {
    return running.isTest()
        && begun.addAll(
            pending.stream()
                .filter(
                    it ->
                        !it.address.caseId().isEmpty()
                            && it.address.method().equals(running.node().method()))
                .map(it -> it.address.withCase(""))
                .toList());
  }

  private void settle(TestTally test, boolean ranToItsEnd, boolean allCasesSeen) {
    pending.remove(test);
    begun.add(test.address.withCase(""));
    RunOutcome outcome = test.outcome(ranToItsEnd);
    outcomes.put(test.name, outcome);
    setting.watcher().onTest().accept(test.name, outcome.testVerdict().verdict());
    casesByTest.put(test.name, allCasesSeen ? test.separateCases() : List.of());
    if (test.doubtful) {
      doubtful.add(test);
    }
  }
}
