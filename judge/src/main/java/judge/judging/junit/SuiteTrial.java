package judge.judging.junit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import judge.judging.JobRunner;
import judge.judging.JudgeContext;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.Program;
import judge.language.junit.SuiteBuild;
import judge.language.supported.NewerJava;
import judge.model.CheckerSpec;
import judge.model.Execution;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.RunOutcome;
import judge.model.Suite;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;

/** One submission against a suite: compile, run, and word what its author may read. */
record SuiteTrial(
    JudgeContext context,
    Problem problem,
    CheckerSpec.JUnit junit,
    BuildSpec spec,
    JobRunner.Watcher watcher) {

  SuiteOutcome run() throws IOException {
    try {
      return junit.task() == CheckerSpec.JUnit.Task.LIST_METHODS ? listMethods() : judge();
    } catch (CompileError error) {
      return new SuiteOutcome(Optional.of(error.reason()), Map.of(), List.of());
    }
  }

  private SuiteOutcome listMethods() throws IOException {
    String report =
        context.cores().onOne(() -> context.builder().suites().list(junit.suite(), spec.files()));
    Map<String, RunOutcome> answer = new HashMap<>();
    problem
        .tests()
        .cases()
        .forEach(test -> answer.put(test.name(), unrun(TestVerdict.of(Verdict.AC, report))));
    return new SuiteOutcome(Optional.empty(), answer, List.of());
  }

  private SuiteOutcome judge() throws IOException, CompileError {
    List<TestCase> tests = problem.tests().cases();
    Map<String, RunOutcome> outcomes;
    List<Notice> notices;
    try (SuiteBuild build = build(junit.suite().files())) {
      outcomes = run(build, tests, watcher);
      if (!build.ownErrors().isEmpty()
          && !BuildNotices.hasNameClash(build)
          && outcomes.values().stream().allMatch(it -> it.testVerdict().verdict() == Verdict.CE)) {
        throw NewerJava.explain(
            new CompileError(String.join("\n", build.ownErrors())), spec.parsedSources());
      }
      notices = BuildNotices.of(build, outcomes.values());
    }
    if (junit.task() == CheckerSpec.JUnit.Task.JUDGE
        && !tests.stream().allMatch(TestCase::isOpen)) {
      outcomes.putAll(withOpenMessages(outcomes));
    }
    return new SuiteOutcome(Optional.empty(), outcomes, notices);
  }

  private SuiteBuild build(Suite.TestSources tests) throws IOException, CompileError {
    return context
        .cores()
        .onOne(() -> context.builder().suites().build(junit.suite(), tests, spec.files()));
  }

  private Map<String, RunOutcome> run(
      SuiteBuild build, List<TestCase> tests, JobRunner.Watcher told) throws IOException {
    Map<String, RunOutcome> outcomes = new HashMap<>();
    List<String> compiled = new ArrayList<>();
    for (TestCase test : tests) {
      build
          .lackOf(junit.suite().addressOf(test))
          .ifPresentOrElse(
              lack -> outcomes.put(test.name(), unrun(SuiteVerdicts.of(lack))),
              () -> compiled.add(test.name()));
    }
    boolean listsCases = junit.task() == CheckerSpec.JUnit.Task.LIST_CASES;
    Program program = new Program(spec, build.folder(), "");
    SuiteRun run =
        SuiteRun.of(
            new SuiteRun.Setting(
                context, junit.suite(), build, program, problem.limits(), listsCases, told),
            compiled);
    outcomes.putAll(run.outcomes());
    if (listsCases) {
      outcomes.replaceAll(
          (name, outcome) ->
              withMessage(
                  outcome,
                  new ListedCases(outcome.testVerdict().message(), run.casesOf(name)).encode()));
    }
    return outcomes;
  }

  /**
   * A student's code can keep what a secret test gave it, or read that test's class, and show it in
   * a visible test's message. So those messages come from a JVM that holds no secret test.
   */
  private Map<String, RunOutcome> withOpenMessages(Map<String, RunOutcome> outcomes)
      throws IOException, CompileError {
    List<TestCase> open = problem.tests().cases().stream().filter(TestCase::isOpen).toList();
    Map<String, RunOutcome> telling = new HashMap<>();
    for (TestCase test : open) {
      RunOutcome outcome = Objects.requireNonNull(outcomes.get(test.name()));
      if (!outcome.testVerdict().message().equals(outcome.testVerdict().publicReason().text())) {
        telling.put(test.name(), outcome);
      }
    }
    if (telling.isEmpty()) {
      return telling;
    }
    try (SuiteBuild build = build(junit.suite().openFiles())) {
      // Tests that pass are run too, as a failing one may build on them.
      List<TestCase> worthRunning =
          open.stream()
              .filter(
                  it ->
                      telling.containsKey(it.name())
                          || verdictOf(outcomes, it.name()).verdict() == Verdict.AC)
              .toList();
      Map<String, RunOutcome> apart =
          run(
              build,
              worthRunning,
              new JobRunner.Watcher((test, verdict) -> {}, watcher.betweenTests()));
      telling.replaceAll(
          (name, outcome) ->
              withMessage(
                  outcome,
                  verdictOf(apart, name).verdict() == outcome.testVerdict().verdict()
                      ? verdictOf(apart, name).message()
                      : outcome.testVerdict().publicReason().text()
                          + "; it does so only where the secret tests run too"));
    }
    return telling;
  }

  private static TestVerdict verdictOf(Map<String, RunOutcome> outcomes, String test) {
    return Objects.requireNonNull(outcomes.get(test)).testVerdict();
  }

  private static RunOutcome withMessage(RunOutcome outcome, String message) {
    TestVerdict verdict = outcome.testVerdict();
    return RunOutcome.of(
        TestVerdict.of(verdict.verdict(), message, verdict.publicReason()),
        outcome.usage(),
        outcome.execution());
  }

  private static RunOutcome unrun(TestVerdict verdict) {
    return RunOutcome.of(verdict, Usage.NONE, Execution.WARM);
  }
}
