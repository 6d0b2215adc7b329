package judge.model;

/** One test's outcome, with the SHA-256 hashes of the input and answer as they were judged. */
public record TestResult(
    String name, boolean sample, String inputHash, String answerHash, RunOutcome outcome) {

  public Verdict verdict() {
    return outcome.testVerdict().verdict();
  }

  public String message() {
    return outcome.testVerdict().message();
  }

  public Usage usage() {
    return outcome.usage();
  }
}
