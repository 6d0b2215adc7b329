package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import judge.language.UnavailableException;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** A checker with testlib's command line and exit codes. */
record TestlibExaminer(CommandTool checker) implements Examiner {
  /** Wrong answer, presentation error, surplus output, early end of output. */
  private static final int[] REJECTIONS = {1, 2, 4, 8};

  private static final int POINTS = 7;

  @Override
  public String key() {
    return "testlib " + checker.key();
  }

  @Override
  public TestVerdict examine(Exhibit exhibit, Path output) throws IOException {
    List<Path> files = List.of(exhibit.input(), output, exhibit.answer());
    CommandTool.Ran ran =
        checker.run(files.stream().map(Path::toString).toList(), it -> it.reading(files));
    if (ran.exit().exitedWith(0)) {
      return TestVerdict.of(Verdict.AC, ran.errors());
    } else if (IntStream.of(REJECTIONS).anyMatch(ran.exit()::exitedWith)) {
      return TestVerdict.of(Verdict.WA, ran.errors());
    } else if (ran.exit().exitedWith(POINTS)) {
      throw new UnavailableException(
          "the checker gave partial points, which are not supported: " + ran.errors());
    }
    throw checker.failure(ran.exit(), ran.errors());
  }
}
