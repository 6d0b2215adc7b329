package judge.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.language.supported.Languages;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** Compiles and runs one language, for one judge. docs/architecture.md shows how to add one. */
public interface Language {
  LanguageDescription description();

  /** Finds the compiler, or throws {@link UnavailableException}. */
  Toolchain toolchain();

  /** Leaves the runnable files in {@code out}, and returns the name of the one to start. */
  String compile(BuildSpec spec, Path out) throws IOException, CompileError;

  /** Runs a compiled program in {@code folder}, which is its working folder. */
  Command command(Program program, Limits limits, Path folder, List<String> args)
      throws IOException;

  /** What the runtime's messages on standard error say about a run. */
  default Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    return Optional.empty();
  }

  /** Whether the file marks a program as being in this language; a header does not. */
  default boolean isSource(NamedFile file) {
    return file.hasExtension(description().extensions());
  }

  /** The code of the runtime for these files, where the language has several. */
  default String runtimeFor(List<NamedFile> files, BuildSpec.Role role) throws IOException {
    return code();
  }

  default String code() {
    return description().code();
  }

  /** The code by which a package names the language, whichever runtime runs it. */
  default String family() {
    return Languages.familyOf(description());
  }
}
