package judge.model;

import java.util.Optional;

/** What running one program on one test gave. It names neither, so it can be cached by content. */
public record RunOutcome(
    TestVerdict testVerdict, Usage usage, Execution execution, Optional<Difference> difference) {

  /** The judge could not run or check this test. */
  public static RunOutcome judgeError(String cause) {
    return new RunOutcome(
        TestVerdict.of(Verdict.JE, cause), Usage.NONE, Execution.FRESH, Optional.empty());
  }
}
