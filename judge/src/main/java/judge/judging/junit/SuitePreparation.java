package judge.judging.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.PlainText;
import judge.judging.JobRunner;
import judge.model.CheckerSpec;
import judge.model.CheckerSpec.JUnit.Task;
import judge.model.ErrorMessages;
import judge.model.Expectation;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.Solution;
import judge.model.Submission;
import judge.model.Suite;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Usage;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.junit.SuiteDraft;
import judge.problem.junit.SuiteListing;
import judge.problem.junit.SuiteTests;
import org.slf4j.LoggerFactory;

/**
 * Settles a JUnit problem's tests and time limit, from the teacher's side alone: the methods from
 * the suite's sources, and their cases from a run of the solution.
 */
public final class SuitePreparation {
  /** The limit under which the solution is timed, unless the problem states one. */
  private static final long TRIAL_MILLIS = 60_000;

  private static final int TIMES_THE_SOLUTION = 3;
  private static final int MOST_NAMES = 5;

  private final JobRunner runner;
  private final SuiteDraft draft;
  private LoadedProblem loaded;

  private SuitePreparation(LoadedProblem loaded, SuiteDraft draft, JobRunner runner) {
    this.loaded = loaded;
    this.draft = draft;
    this.runner = runner;
  }

  /** {@code givenMillis} is a time limit in place of the problem's. */
  public static LoadedProblem of(
      LoadedProblem loaded, SuiteDraft draft, JobRunner runner, OptionalLong givenMillis) {
    try {
      return new SuitePreparation(loaded, draft, runner).prepare(givenMillis);
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  private LoadedProblem prepare(OptionalLong givenMillis) throws IOException {
    Optional<Submission> named = loaded.accepted().stream().map(Solution::submission).findFirst();
    Optional<Submission> candidate = named.or(draft::projectCode);
    SuiteListing listing = list(candidate.or(draft::starter));
    listing.check(draft).forEach(this::tell);
    SuiteTests tests = SuiteTests.ofMethods(listing, draft);
    OptionalLong stated = givenMillis.isPresent() ? givenMillis : draft.statedMillis();

    Optional<Result> solved = Optional.empty();
    if (candidate.isPresent()) {
      long trialMillis = Math.max(TRIAL_MILLIS, stated.orElse(0));
      Suite suite =
          draft
              .suite()
              .expecting(listing.ownTypes(), true)
              .withTests(tests.addresses(), Suite.TestSources.NONE);
      Result result =
          judged(problem(suite, Task.LIST_CASES, tests.cases(), trialMillis), candidate.get());
      solved = named.isPresent() ? Optional.of(checked(result)) : ifSolution(result);
    }
    if (solved.isPresent()) {
      tests = withCases(tests, solved.get());
      if (named.isEmpty()) {
        loaded =
            loaded.withSolutions(
                List.of(new Solution(candidate.get(), Expectation.of(Verdict.AC))));
      }
    }
    tests = tests.withSettings();
    long slowest = solved.map(SuitePreparation::slowestMillis).orElse(0L);
    long longestWall = solved.map(SuitePreparation::longestWallMillis).orElse(0L);
    long needed =
        Math.max(tests.longestTimeoutMillis(), TIMES_THE_SOLUTION * Math.max(slowest, longestWall));
    long millis =
        stated.orElse(
            Math.max(loaded.problem().limits().timeMillis(), (needed + 999) / 1000 * 1000));
    if (slowest > millis) {
      warn(
          "the solution itself needs %s, more than the time limit of %s"
              .formatted(PlainText.seconds(slowest), PlainText.seconds(millis)));
    }
    Suite suite =
        draft
            .suite()
            .expecting(listing.ownTypes(), solved.isPresent())
            .withTests(tests.addresses(), tests.openFiles());
    return loaded.withProblem(problem(suite, Task.JUDGE, tests.cases(), millis));
  }

  private SuiteListing list(Optional<Submission> teachersCode) throws IOException {
    Path nothing = Files.createFile(draft.tempFolder().newPath("listing"));
    Problem listing =
        problem(
            draft.suite(),
            Task.LIST_METHODS,
            List.of(TestCase.of("listing", false, nothing, nothing)),
            TRIAL_MILLIS);
    Result result = judged(listing, teachersCode.orElse(Submission.of("the suite", List.of())));
    if (result.verdict() != Verdict.AC) {
      throw draft.error(result.submission().name() + ": " + result.message());
    }
    return new SuiteListing(result.tests().get(0).message());
  }

  private Problem problem(Suite suite, Task task, List<TestCase> tests, long millis) {
    Problem problem = loaded.problem();
    return problem
        .withChecker(new CheckerSpec.JUnit(suite, task))
        .withTests(tests)
        .withLimits(problem.limits().withTimeMillis(millis));
  }

  private Result judged(Problem problem, Submission submission) {
    Result result = runner.judgeAll(List.of(Job.of(problem, submission))).get(0);
    if (!result.verdict().isJudged()) {
      throw new JudgeException(
          problem.name() + ": its tests could not be listed: " + result.message());
    }
    return result;
  }

  /** By {@code @EnabledOnOs} or an assumption: two more ways in which a teacher disables a test. */
  private static boolean isSkipped(TestResult test) {
    return endedWith(test, PublicPhrase.TEST_SKIPPED) || endedWith(test, PublicPhrase.ABORTED);
  }

  private static boolean endedWith(TestResult test, PublicPhrase phrase) {
    return test.outcome().testVerdict().publicReason().equals(PublicReason.of(phrase));
  }

  /** Starter code may abort the tests that it is not ready for, so an abort settles nothing. */
  private Optional<Result> ifSolution(Result result) {
    List<TestResult> failed =
        result.tests().stream()
            .filter(it -> it.verdict() != Verdict.AC && !endedWith(it, PublicPhrase.TEST_SKIPPED))
            .toList();
    if (failed.isEmpty()) {
      return Optional.of(result).filter(it -> it.passed() > 0);
    }
    if (draft.starter().isEmpty()
        && (result.passed() >= failed.size()
            || failed.stream().anyMatch(SuitePreparation::isSkipped))) {
      String folder = result.submission().name();
      warn(
          "%s is not taken for the solution, as it does not pass %s. Say what it is in %s: \"solution: %s\" or \"starter: %s\""
              .formatted(folder, namesAndCause(failed), draft.settingsName(), folder, folder));
    }
    return Optional.empty();
  }

  private static long slowestMillis(Result result) {
    return usageOfPassed(result).mapToLong(Usage::cpuMillis).max().orElse(0);
  }

  /**
   * The limit bounds sleeping too. CPU time is not taken off, as other threads may have used it.
   */
  private static long longestWallMillis(Result result) {
    return usageOfPassed(result).mapToLong(Usage::wallMillis).max().orElse(0);
  }

  private static Stream<Usage> usageOfPassed(Result result) {
    return result.tests().stream().filter(it -> it.verdict() == Verdict.AC).map(TestResult::usage);
  }

  /** What does not compile against the solution would be every student's CE. */
  private Result checked(Result result) {
    String name = result.submission().name();
    String advice =
        loaded.accepted().size() > 1
            ? "\nA solution of several files goes in a folder of its own."
            : "";
    if (result.tests().isEmpty()) {
      throw draft.error(
          "the solution " + name + " does not compile:\n" + result.message() + advice);
    }
    for (TestResult test : result.tests()) {
      if (test.verdict() == Verdict.CE) {
        throw draft.error(
            "the suite does not compile against the solution %s:\n%s: %s%s"
                .formatted(name, test.name(), ListedCases.of(test).message(), advice));
      }
    }
    List<TestResult> failed =
        result.tests().stream().filter(it -> it.verdict() != Verdict.AC && !isSkipped(it)).toList();
    if (!failed.isEmpty()) {
      warn(
          "the solution %s itself fails %s, which may cost every student: %s. Mend them, or give them \"weight: 0\" under \"tests:\""
              .formatted(name, PlainText.count(failed.size(), "test"), namesAndCause(failed)));
    }
    return result;
  }

  private SuiteTests withCases(SuiteTests methods, Result solved) {
    List<TestResult> skipped = solved.tests().stream().filter(SuitePreparation::isSkipped).toList();
    if (!skipped.isEmpty()) {
      warn(
          "JUnit skips these tests here, even for the solution, so they do not count: "
              + names(skipped));
    }
    Map<String, List<String>> cases = new HashMap<>();
    solved.tests().stream()
        .filter(it -> !isSkipped(it))
        .forEach(it -> cases.put(it.name(), ListedCases.of(it).caseIds()));
    return methods.withCases(cases);
  }

  private static String namesAndCause(List<TestResult> failed) {
    String cause = ListedCases.of(failed.get(0)).message().replaceAll("\\s+", " ");
    return names(failed) + " (" + PlainText.clip(cause, 200) + ")";
  }

  private static String names(List<TestResult> tests) {
    String more = tests.size() > MOST_NAMES ? " and " + (tests.size() - MOST_NAMES) + " more" : "";
    return tests.stream().limit(MOST_NAMES).map(TestResult::name).collect(Collectors.joining(", "))
        + more;
  }

  private void warn(String text) {
    tell(new Notice(loaded.problem().name(), text, true));
  }

  private void tell(Notice notice) {
    LoggerFactory.getLogger(SuitePreparation.class).warn("{}: {}", notice.file(), notice.text());
    loaded = loaded.withNotice(notice);
  }
}
