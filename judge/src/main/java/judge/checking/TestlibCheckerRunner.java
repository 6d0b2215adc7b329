package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import judge.language.UnavailableException;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** A checker with testlib's command line and exit codes. */
record TestlibCheckerRunner(CommandTool checker) implements CheckerRunner {
  /** Wrong answer, presentation error, surplus output, early end of output. */
  private static final int[] REJECTIONS = {1, 2, 4, 8};

  private static final int POINTS = 7;

  @Override
  public String key() {
    return "testlib " + checker.key();
  }

  @Override
  public TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException {
    List<Path> files = List.of(checkerFiles.input(), output, checkerFiles.answer());
    CommandTool.Finished finished =
        checker.run(files.stream().map(Path::toString).toList(), it -> it.reading(files));
    if (finished.exit().exitedWith(0)) {
      return TestVerdict.of(Verdict.AC, finished.errors());
    } else if (IntStream.of(REJECTIONS).anyMatch(finished.exit()::exitedWith)) {
      return TestVerdict.of(Verdict.WA, finished.errors());
    } else if (finished.exit().exitedWith(POINTS)) {
      throw new UnavailableException(
          "the checker gave partial points, which are not supported: " + finished.errors());
    }
    throw checker.failure(finished.exit(), finished.errors());
  }
}
