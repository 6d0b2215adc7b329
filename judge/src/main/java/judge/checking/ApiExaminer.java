package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** A problem's Checker.java. */
record ApiExaminer(ApiTool checker) implements Examiner {
  @Override
  public String key() {
    return checker.key();
  }

  @Override
  public TestVerdict examine(Exhibit exhibit, Path output) throws IOException {
    return checker
        .check(exhibit.input(), output, exhibit.answer())
        .map(reason -> TestVerdict.of(Verdict.WA, reason))
        .orElse(TestVerdict.ACCEPTED);
  }
}
