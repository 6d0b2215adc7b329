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
import judge.judging.JudgeContext;
import judge.language.Program;
import judge.language.junit.SuiteBuild;
import judge.model.Execution;
import judge.model.JudgeException;
import judge.model.Limits;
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
  private final Setting setting;
  private final SuiteVerdicts verdicts;
  private final Set<TestTally> pending = new LinkedHashSet<>();
  private final Map<String, RunOutcome> outcomes = new HashMap<>();
  private final Map<String, List<String>> casesByTest = new HashMap<>();
  private final List<TestTally> doubtful = new ArrayList<>();

  /** The methods of which only the pending cases are to run, as some are done with. */
  private final Set<Suite.Address> begun = new HashSet<>();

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
      boolean listsCases) {}

  private SuiteRun(Setting setting, Collection<String> tests) {
    this.setting = setting;
    verdicts =
        new SuiteVerdicts(setting.build(), setting.program().spec().files(), setting.limits());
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
    SuiteRun run = new SuiteRun(setting, tests);
    while (!run.pending.isEmpty()) {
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

  /** None unless all of them were seen. */
  List<String> casesOf(String test) {
    return casesByTest.getOrDefault(test, List.of());
  }

  /** Alone, a test may lack what an earlier one left for it, so only a pass changes its verdict. */
  private void repeatAlone(TestTally test) throws IOException {
    SuiteRun again = new SuiteRun(setting, List.of(test.name));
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
    // A case that the teacher's own assumption rules out is none.
    if (setting.listsCases() && leftOut) {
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
    outcomes.put(test.name, test.outcome(ranToItsEnd));
    casesByTest.put(test.name, allCasesSeen ? List.copyOf(test.cases()) : List.of());
    if (test.doubtful) {
      doubtful.add(test);
    }
  }
}
