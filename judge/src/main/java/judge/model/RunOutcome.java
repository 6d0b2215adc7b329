package judge.model;

import java.util.List;
import java.util.Optional;

/**
 * What running one program on one test gave. It names neither, so it can be cached by content.
 *
 * @param nearMiss the kinder settings that together would let a wrong output pass, if any would
 * @param transcript for a console problem
 */
public record RunOutcome(
    TestVerdict testVerdict,
    Usage usage,
    Execution execution,
    Optional<Difference> difference,
    List<NearMiss> nearMiss,
    Optional<Transcript> transcript) {
  public RunOutcome {
    nearMiss = List.copyOf(nearMiss);
  }

  /** An outcome that says nothing of the output. */
  public static RunOutcome of(TestVerdict testVerdict, Usage usage, Execution execution) {
    return new RunOutcome(
        testVerdict, usage, execution, Optional.empty(), List.of(), Optional.empty());
  }

  /** The judge could not run or check this test. */
  public static RunOutcome judgeError(String cause) {
    return of(TestVerdict.of(Verdict.JE, cause), Usage.NONE, Execution.FRESH);
  }
}
