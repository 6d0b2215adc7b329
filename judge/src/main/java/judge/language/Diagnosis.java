package judge.language;

import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.TestVerdict;
import judge.model.Verdict;

/**
 * Something that went wrong inside a run.
 *
 * @param decisive whether it stands whatever else happened; if not, it only explains a failure
 */
public record Diagnosis(TestVerdict testVerdict, boolean decisive) {
  /** A crash, whose message may quote the program. */
  public static Diagnosis crash(String message, PublicReason publicReason) {
    return new Diagnosis(TestVerdict.of(Verdict.RTE, message, publicReason), false);
  }

  /** The memory limit, in a phrase that has a gap for it. */
  public static PublicReason memoryLimit(PublicPhrase phrase, Limits limits) {
    return PublicReason.of(phrase, limits.memoryBytes() / Limits.MIB);
  }

  public static Diagnosis outOfMemory(PublicReason reason, boolean decisive) {
    return new Diagnosis(TestVerdict.of(Verdict.MLE, reason), decisive);
  }
}
