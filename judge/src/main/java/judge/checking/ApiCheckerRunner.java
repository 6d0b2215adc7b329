package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** A problem's Checker.java. */
record ApiCheckerRunner(ApiTool checker) implements CheckerRunner {
  @Override
  public String key() {
    return checker.key();
  }

  @Override
  public TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException {
    return checker
        .check(checkerFiles.input(), output, checkerFiles.answer())
        .map(reason -> TestVerdict.of(Verdict.WA, reason))
        .orElse(TestVerdict.ACCEPTED);
  }
}
