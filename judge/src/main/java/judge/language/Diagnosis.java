package judge.language;

import judge.model.Limits;
import judge.model.TestVerdict;
import judge.model.Verdict;

/**
 * Something that went wrong inside a run.
 *
 * @param decisive whether it stands whatever else happened; if not, it only explains a failure
 */
public record Diagnosis(TestVerdict testVerdict, boolean decisive) {
  /** A crash. The hint must hold nothing that the program could fill with a secret test. */
  public static Diagnosis crash(String message, String hint) {
    return new Diagnosis(TestVerdict.of(Verdict.RTE, message, hint), false);
  }

  /** The memory limit, with a detail such as " at Main.java:7". */
  public static TestVerdict outOfMemory(Limits limits, String detail) {
    String message = "needed more than " + limits.memoryBytes() / Limits.MIB + " MiB" + detail;
    return TestVerdict.of(Verdict.MLE, message, message);
  }
}
