package judge.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import judge.concurrent.Deadline;

/** A process that a test has started, with both of its streams in one file. */
public record RunningProcess(Process process, Path log) implements AutoCloseable {
  private static final Duration HUNG = Duration.ofMinutes(5);

  public static RunningProcess start(ProcessBuilder command, Path folder) throws IOException {
    Path log = Files.createTempFile(folder, "process", ".log");
    return new RunningProcess(
        command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  public String said() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> lines(String start) {
    return said().lines().filter(line -> line.startsWith(start)).toList();
  }

  public RunningProcess await(String text) {
    until(() -> said().contains(text) || !process.isAlive(), this::said);
    if (!said().contains(text)) {
      throw new AssertionError("ended without saying \"" + text + "\":\n" + said());
    }
    return this;
  }

  /** Waits for the end, and returns the exit status. */
  public int finish() {
    until(() -> !process.isAlive(), this::said);
    return process.exitValue();
  }

  public static void until(BooleanSupplier done, Supplier<String> state) {
    for (Deadline end = Deadline.in(HUNG); !done.getAsBoolean(); ) {
      if (end.hasPassed()) {
        throw new AssertionError("hung:\n" + state.get());
      }
      Deadline.in(Duration.ofMillis(20)).await();
    }
  }

  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
