package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import judge.language.UnavailableException;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** A checker with testlib's command line and exit codes. */
record TestlibCheckerRunner(CommandTool checker) implements CheckerRunner {
  /** Wrong answer, presentation error, surplus output, early end of output. */
  private static final int[] REJECTIONS = {1, 2, 4, 8};

  private static final int POINTS = 7;
  private static final Pattern PARTIAL = Pattern.compile("partially correct \\((\\d{1,9})\\)");

  /** What a checker that was built for TESTSYS adds to the exit code of partial credit. */
  private static final int TESTSYS_OFFSET = 50;

  @Override
  public String key() {
    return "testlib " + checker.key();
  }

  @Override
  public TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException {
    List<Path> files = List.of(checkerFiles.input(), output, checkerFiles.answer());
    CommandTool.Finished finished =
        checker.run(files.stream().map(Path::toString).toList(), it -> it.reading(files));
    OptionalInt credit = partialCredit(finished);
    if (credit.equals(OptionalInt.of(0))) {
      return TestVerdict.of(Verdict.WA, finished.errors());
    } else if (credit.isPresent() || finished.exit().exitedWith(POINTS)) {
      throw new UnavailableException(
          "the checker gave partial points, which are not supported: " + finished.errors());
    } else if (finished.exit().exitedWith(0)) {
      return TestVerdict.of(Verdict.AC, finished.errors());
    } else if (IntStream.of(REJECTIONS).anyMatch(finished.exit()::exitedWith)) {
      return TestVerdict.of(Verdict.WA, finished.errors());
    }
    throw checker.failure(finished.exit(), finished.errors());
  }

  /** The N of {@code _pc(N)}. It exits with N, so only the message tells it from other verdicts. */
  private static OptionalInt partialCredit(CommandTool.Finished finished) {
    return PARTIAL
        .matcher(finished.errors())
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .filter(
            credit ->
                finished.exit().exitedWith(credit % 256)
                    || finished.exit().exitedWith((TESTSYS_OFFSET + credit) % 256))
        .findFirst();
  }
}
