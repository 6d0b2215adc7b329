package judge.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** All that differs between languages. A new language is one new class, listed in Languages. */
public interface Language {
  /** Its name in packages and reports, such as "cpp". */
  String code();

  /** Whether the file marks a program as being in this language; a header does not. */
  boolean isSource(NamedFile file);

  /** Finds the compiler, or throws {@link UnavailableException}. */
  Toolchain toolchain();

  /** A program that prints 42. If even this fails, the fault is the machine's. */
  Sample sample();

  /** Leaves the runnable files in {@code out}, and returns the name of the one to start. */
  String compile(BuildSpec spec, Path out) throws IOException, CompileError;

  Command command(Program program, Limits limits, Path folder, List<String> args)
      throws IOException;

  /** What the runtime's messages on standard error say about a run. */
  Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors);

  /** A one-file program. */
  record Sample(String fileName, String text) {}
}
