package judge.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.model.Limits;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;

/** Runs compilers confined, and tells a source's fault from the machine's. */
public record CompilerRunner(Sandbox sandbox, TempFolder tempFolder) {
  public static final String SYSTEM_PATH = "/usr/local/bin:/usr/bin:/bin";

  private static final int LOG_BYTES = 1 << 15;

  static ProcessLimits processLimits(long seconds) {
    long mib = Limits.MIB;
    return new ProcessLimits(1000 * seconds, 2000 * seconds, 2048 * mib, 64 * mib, mib, 256 * mib);
  }

  /** Runs a compiler in a copy of the sources, letting it write to {@code out} as well. */
  public void compile(BuildSpec spec, Path out, List<String> args)
      throws IOException, CompileError {
    Path folder = tempFolder.newFolder("sources");
    try {
      spec.copyAsText(folder);
      runTool(spec, spec.language().toolchain().executable(), folder, out, args);
    } finally {
      Folders.delete(folder);
    }
  }

  /** Runs the compiler or another program of its toolchain, in a folder that is filled already. */
  public void runTool(BuildSpec spec, Path tool, Path folder, Path out, List<String> args)
      throws IOException, CompileError {
    Toolchain toolchain = spec.language().toolchain();
    run(
        spec,
        folder,
        List.of(tool.toString()),
        command ->
            command
                .withArguments(args)
                .reading(toolchain.readable())
                .reading(List.of(tool))
                .writing(out)
                .withVariable("PATH", toolchain.searchPath()));
  }

  public void run(BuildSpec spec, Path folder, List<String> argv, UnaryOperator<Command> setUp)
      throws IOException, CompileError {
    ProcessLimits processLimits =
        processLimits(spec.role() == BuildSpec.Role.SUBMISSION ? 30 : 120);
    Path logs = tempFolder.newFolder("logs");
    try {
      Exit exit =
          sandbox.run(
              setUp
                  .apply(Command.of(argv, folder, processLimits))
                  .asTool()
                  .withOutput(logs.resolve("out"))
                  .withErrors(logs.resolve("errors")));
      if (!exit.exitedWith(0)) {
        String log =
            BoundedRead.text(logs.resolve("errors"), LOG_BYTES)
                + BoundedRead.text(logs.resolve("out"), LOG_BYTES);
        throw failure(
            exit, processLimits, log.replace(folder + "/", "").replaceAll("(?m)^\\./", ""));
      }
    } finally {
      Folders.delete(logs);
    }
  }

  /** Why a compiler failed, if the source is to blame; otherwise an IOException. */
  public static CompileError failure(Exit exit, ProcessLimits processLimits, String log)
      throws IOException {
    if (exit.diskWasFull()) {
      throw new IOException("No space left on device");
    }
    if (!exit.started() || exit.stop() == Exit.Stop.ABANDONED) {
      throw new IOException("the compiler failed: " + exit.describe() + "\n" + log);
    }
    return new CompileError(
        switch (exit.stop()) {
          case NONE, OUTPUT -> log.isBlank() ? "the compiler failed: " + exit.describe() : log;
          case CPU, WALL ->
              "compiling took longer than the limit of " + processLimits.cpuMillis() / 1000 + " s";
          case MEMORY ->
              "compiling needed more memory than the limit of "
                  + processLimits.memoryBytes() / Limits.MIB
                  + " MiB";
          default -> "the compiler " + exit.describe();
        });
  }
}
