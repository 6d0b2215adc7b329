package judge.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the deadlines are. */
final class AssignmentFlag {
  @Option(
      names = "--assignment",
      paramLabel = "FILE",
      description = "Read the deadlines here, not in PROBLEMS/assignment.yaml.")
  private @Nullable Path path;

  Optional<Path> path() {
    return Optional.ofNullable(path);
  }
}
