package judge.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is needed to judge a submission, whatever format it came from.
 *
 * @param name its folder's name
 * @param points the best possible score
 * @param includes files laid over a submission before compiling, by language code or "default"
 * @param languages the codes of the languages allowed; empty for all
 * @param unsupported why no submission can be judged, if the problem needs a missing feature
 */
public record Problem(
    String name,
    String title,
    BigDecimal points,
    Limits limits,
    Optional<ContestFiles> files,
    TestGroup tests,
    RunKind runKind,
    CheckerSpec checker,
    Map<String, List<NamedFile>> includes,
    List<String> languages,
    Optional<String> unsupported) {
  /** The code by which a package promises NumPy. */
  public static final String PYTHON_WITH_NUMPY = "python3numpy";

  public Problem {
    if (!runKind.isBatch() && !(checker instanceof CheckerSpec.Icpc)) {
      throw new IllegalArgumentException(
          "only a package's validator can be interactive or multi-pass");
    }
    includes = Map.copyOf(includes);
    languages = List.copyOf(languages);
  }

  /** Present if it is tested with JUnit. */
  public Optional<Suite> suite() {
    return checker instanceof CheckerSpec.JUnit junit
        ? Optional.of(junit.suite())
        : Optional.empty();
  }

  /** The files laid over a submission in this language. */
  public List<NamedFile> includesFor(String language) {
    return includes.getOrDefault(language, includes.getOrDefault("default", List.of()));
  }

  public Problem withLimits(Limits other) {
    return with(other, tests, runKind, checker);
  }

  public Problem withRunKind(RunKind other) {
    return with(limits, tests, other, checker);
  }

  public Problem withChecker(CheckerSpec other) {
    return with(limits, tests, runKind, other);
  }

  /** The same problem with only these tests, scored by the share passed. */
  public Problem withTests(List<TestCase> cases) {
    TestGroup root = new TestGroup("", List.copyOf(cases), new Scoring.ShareOfSecretTests());
    return with(limits, root, runKind, checker);
  }

  /** Only the tests that students may see. A suite keeps only the files that those need. */
  public Problem openPart() {
    Problem open = withTests(tests.cases().stream().filter(TestCase::isOpen).toList());
    return suite()
        .map(
            it ->
                open.withChecker(
                    new CheckerSpec.JUnit(it.openPart(), CheckerSpec.JUnit.Task.JUDGE)))
        .orElse(open);
  }

  /** The tests that count in a score by share. With nothing but samples, those have to. */
  public List<TestCase> scoredTests() {
    List<TestCase> all = tests.cases();
    List<TestCase> others = all.stream().filter(test -> !test.sample()).toList();
    return others.isEmpty() ? all : others;
  }

  private Problem with(Limits bounds, TestGroup root, RunKind kind, CheckerSpec spec) {
    return new Problem(
        name, title, points, bounds, files, root, kind, spec, includes, languages, unsupported);
  }

  /** What they are worth together. */
  public static BigDecimal pointsOf(List<Problem> problems) {
    return problems.stream().map(Problem::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
