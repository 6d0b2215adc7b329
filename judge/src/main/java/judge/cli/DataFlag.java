package judge.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a server keeps its accounts and submissions. */
final class DataFlag {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The server's folder of accounts and submissions (default: judge-data).")
  private Path folder = Path.of("judge-data");

  Path folder() {
    return folder;
  }
}
