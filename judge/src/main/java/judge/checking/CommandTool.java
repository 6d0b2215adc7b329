package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.language.BuildSpec;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** One of a problem's programs that is started anew, confined, for each use. */
public final class CommandTool {
  /** The package format's defaults for validators. */
  private static final Limits LIMITS = new Limits(60_000, 2048 * Limits.MIB, 8 * Limits.MIB);

  static final int MESSAGE_BYTES = 4096;

  private final ProblemTools tools;
  private final String name;
  private final BuildSpec spec;

  /** How it ended, and the gist of what it printed. */
  public record Finished(Exit exit, String output, String errors) {}

  CommandTool(ProblemTools tools, String name, BuildSpec spec) {
    this.tools = tools;
    this.name = name;
    this.spec = spec;
  }

  String key() {
    return spec.key();
  }

  /** Also puts its data files into the empty folder, where it may open them by name. */
  Command command(List<String> args, Path folder) throws IOException {
    Folders.copyInto(
        folder, spec.files().stream().filter(it -> !spec.language().isSource(it)).toList());
    return tools.program(name, spec).command(LIMITS, folder, args);
  }

  /** Runs it in a folder of its own, with whatever more {@code setUp} grants. */
  public Finished run(List<String> args, UnaryOperator<Command> setUp) throws IOException {
    return run(args, List.of(), setUp);
  }

  /** The same, with these files in that folder too. */
  public Finished run(List<String> args, List<NamedFile> files, UnaryOperator<Command> setUp)
      throws IOException {
    Path logs = tools.tempFolder.newFolder("logs");
    Path folder = tools.tempFolder.newFolder("tool");
    try {
      Command command =
          setUp
              .apply(command(args, folder))
              .withOutput(logs.resolve("out"))
              .withErrors(logs.resolve("errors"));
      Folders.copyInto(folder, files);
      Exit exit = tools.sandbox.run(command);
      if (exit.diskWasFull()) {
        throw new IOException("No space left on device");
      }
      return new Finished(
          exit,
          BoundedRead.text(logs.resolve("out"), MESSAGE_BYTES),
          BoundedRead.text(logs.resolve("errors"), MESSAGE_BYTES).replace("\0", "").strip());
    } finally {
      Folders.delete(logs);
      Folders.delete(folder);
    }
  }

  /** The judge error for an end that its protocol does not allow. */
  public JudgeException failure(Exit exit, String said) {
    return new JudgeException(
        name + " failed: " + exit.describe() + (said.isBlank() ? "" : ": " + said.strip()));
  }
}
