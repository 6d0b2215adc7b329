package judge.checking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.api.Tokens;
import judge.compare.Expected;
import judge.compare.Mismatch;
import judge.compare.NearMissFinder;
import judge.compare.OutputComparer;
import judge.model.CheckerSpec;
import judge.model.Comparison;
import judge.model.Comparison.Match;
import judge.model.Difference;
import judge.model.JudgeException;
import judge.model.NearMiss;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Compares an output with the answer, as the test's {@link Comparison} says. */
record ComparingChecker(CheckerSpec.Compared spec) implements CheckerRunner {
  /** Of an output that is read whole. */
  static final int LARGEST_OUTPUT_BYTES = 16 << 20;

  /** Near misses are a matter of short texts, and each takes a dozen comparisons to find. */
  private static final int LARGEST_NEAR_MISS_BYTES = 1 << 14;

  private static final int LINES_SHOWN = 12;

  @Override
  public String key() {
    return spec.comparison().key();
  }

  @Override
  public TestVerdict check(CheckerFiles files, Path output) throws IOException {
    return mismatch(files, output)
        .map(it -> TestVerdict.of(Verdict.WA, it.message()))
        .orElse(TestVerdict.ACCEPTED);
  }

  @Override
  public Difference difference(CheckerFiles files, Path output) throws IOException {
    Comparison comparison = comparison(files);
    if (comparison.match() == Match.TOKENS
        && comparison.tolerance().isEmpty()
        && !comparison.ignoreCase()) {
      return CheckerRunner.super.difference(files, output);
    }
    int line = mismatch(files, output).map(Mismatch::line).orElse(1);
    return DifferenceFinder.atLine(files.answer(), output, line, LINES_SHOWN);
  }

  @Override
  public List<NearMiss> nearMiss(CheckerFiles files, Path output, Path results) throws IOException {
    for (Path file : List.of(files.input(), files.answer(), output)) {
      if (Files.size(file) > LARGEST_NEAR_MISS_BYTES) {
        return List.of();
      }
    }
    return NearMissFinder.find(comparison(files), expected(files), text(output), text(results));
  }

  private Optional<Mismatch> mismatch(CheckerFiles files, Path output) throws IOException {
    Comparison comparison = comparison(files);
    if (comparison.match() == Match.TOKENS) {
      try (InputStream answer = Files.newInputStream(files.answer());
          InputStream printed = Files.newInputStream(output)) {
        return OutputComparer.compare(comparison, new Tokens(answer), new Tokens(printed));
      }
    }
    Expected expected = expected(files);
    Optional<String> fault = OutputComparer.fault(comparison, expected);
    if (fault.isPresent()) {
      throw new JudgeException("the answer cannot be used: " + fault.get());
    }
    return Files.size(output) > LARGEST_OUTPUT_BYTES
        ? Optional.of(new Mismatch(1, "the output is longer than 16 MiB, which no answer needs"))
        : OutputComparer.compare(comparison, expected, text(output));
  }

  private Comparison comparison(CheckerFiles files) {
    return spec.comparisonFor(files.test()).orElseThrow();
  }

  private static Expected expected(CheckerFiles files) throws IOException {
    return Expected.of(files.test(), files.input(), files.answer());
  }

  private static String text(Path output) throws IOException {
    String text = new String(Files.readAllBytes(output), UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
