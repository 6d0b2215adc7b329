package judge.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.files.Folders;
import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;

/**
 * A program ready to run. Closing it deletes its folder.
 *
 * @param entry the class or file to start
 */
public record Program(BuildSpec spec, Path folder, String entry) implements AutoCloseable {
  private static final long DISK_BYTES = 64 * Limits.MIB;

  /** The command that runs it in {@code workFolder}, stopped at these limits. */
  public Command command(Limits limits, Path workFolder, List<String> args) throws IOException {
    Command command = spec.language().command(this, limits, workFolder, args);
    return (spec.role() == BuildSpec.Role.SUBMISSION ? command : command.asTool())
        .reading(List.of(folder))
        // For contest templates in languages that have no other way to ask.
        .withVariable("ONLINE_JUDGE", "true");
  }

  public Optional<Diagnosis> diagnose(Limits limits, Exit exit, String errors) throws IOException {
    Path file = folder.resolve(entry);
    // Whether it even starts would depend on how much memory the machine has.
    if (ElfHeader.of(file).staticBytes() > 4.0 * limits.memoryBytes()) {
      return Optional.of(
          Diagnosis.outOfMemory(
              Diagnosis.memoryLimit(PublicPhrase.GLOBAL_VARIABLES, limits), true));
    }
    return spec.language().diagnose(this, limits, exit, errors);
  }

  /** The limits for a process whose runtime needs {@code overhead} bytes for itself. */
  public static ProcessLimits processLimits(Limits limits, long overhead) {
    return new ProcessLimits(
        limits.timeMillis(),
        limits.timeMillis(),
        limits.memoryBytes() + overhead,
        limits.memoryBytes(),
        limits.outputBytes(),
        Math.max(DISK_BYTES, limits.outputBytes()));
  }

  /** The command for a program that is an executable file. */
  public Command nativeCommand(Limits limits, Path workFolder, List<String> args) {
    Path file = folder.resolve(entry);
    return Command.of(List.of(file.toString()), workFolder, processLimits(limits, 0))
        .withArguments(args)
        .reading(SharedLibraries.neededByCompiled(file, spec.language().toolchain()));
  }

  @Override
  public void close() throws IOException {
    Folders.delete(folder);
  }
}
