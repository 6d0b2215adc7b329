package judge.checking;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.model.TestVerdict;

/** The ICPC default output validator, steered by each test's arguments. */
record IcpcDefaultChecker() implements CheckerRunner {
  @Override
  public String key() {
    return "ICPC default";
  }

  @Override
  public TestVerdict check(CheckerFiles files, Path output) throws IOException {
    try (InputStream answer = Files.newInputStream(files.answer());
        InputStream printed = Files.newInputStream(output)) {
      return IcpcDefaultValidator.check(answer, printed, files.test().checkerArgs());
    }
  }
}
