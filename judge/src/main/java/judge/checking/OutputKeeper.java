package judge.checking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.compare.Expected;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Runs {@link CheckerSpec.KeepsOutput}. */
record OutputKeeper() implements CheckerRunner {
  @Override
  public String key() {
    return "keeps the output";
  }

  @Override
  public boolean keepsOutput() {
    return true;
  }

  @Override
  public TestVerdict check(CheckerFiles files, Path output) throws IOException {
    return Files.size(output) > Expected.LARGEST_BYTES
        ? TestVerdict.of(Verdict.WA, "it printed more than 1 MiB; keep such a test in testcases/")
        : TestVerdict.of(Verdict.AC, new String(Files.readAllBytes(output), UTF_8));
  }
}
