package judge.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One submission, judged.
 *
 * @param score to two decimals; absent where the verdict is JE or SKIPPED
 * @param message the compiler's error, or the first failed test's name and reason
 * @param tests the tests that were run, in test order; fewer than all if judging stopped early
 */
public record Result(
    Problem problem,
    Submission submission,
    Verdict verdict,
    Optional<BigDecimal> score,
    String message,
    List<TestResult> tests,
    List<GroupResult> groups,
    Provenance provenance) {
  public Result {
    tests = List.copyOf(tests);
    groups = List.copyOf(groups);
  }

  /**
   * What a result was made from, so that it can be defended later.
   *
   * @param language the language's code, or "" if none was recognised
   * @param runtime the compiler or runtime and its version
   * @param sourceHashes the SHA-256 hash of each source file, by name
   * @param notices what was left out of the submission, or is doubtful in it
   */
  public record Provenance(
      String language,
      String runtime,
      Map<String, String> sourceHashes,
      boolean sandboxed,
      List<Notice> notices) {
    /** Of a result for which nothing was compiled or run. */
    public static final Provenance NONE = new Provenance("", "", Map.of(), true, List.of());

    public Provenance {
      sourceHashes = Map.copyOf(sourceHashes);
      notices = List.copyOf(notices);
    }
  }

  /** Nothing was run, through the judge's own fault. */
  public static Result judgeError(Problem problem, Submission submission, String cause) {
    return unjudged(problem, submission, Verdict.JE, cause);
  }

  /**
   * The judge cannot tell what this student should get for a problem, so there is no score.
   *
   * @param cause for the teacher
   */
  public static Result undecided(Problem problem, String cause) {
    return unjudged(problem, Submission.of("", List.of()), Verdict.SKIPPED, cause);
  }

  private static Result unjudged(
      Problem problem, Submission submission, Verdict verdict, String cause) {
    return new Result(
        problem,
        submission,
        verdict,
        Optional.empty(),
        cause,
        List.of(),
        List.of(),
        Provenance.NONE);
  }

  /** What the student may read in place of {@link #message}, which can quote a secret test. */
  public PublicReason publicReason() {
    return verdict == Verdict.CE && tests.isEmpty()
        ? PublicReason.compilerError(message)
        : PublicReason.NONE;
  }

  public int passed() {
    return (int) tests.stream().filter(test -> test.verdict() == Verdict.AC).count();
  }

  /** The most that any one test used. */
  public Usage peakUsage() {
    return tests.stream().map(TestResult::usage).reduce(Usage.NONE, Usage::max);
  }

  public Optional<TestResult> firstFailure() {
    return tests.stream().filter(test -> test.verdict() != Verdict.AC).findFirst();
  }
}
