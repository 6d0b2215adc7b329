package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.model.NamedFile;
import judge.problem.files.ProblemFolder;
import judge.problem.files.ProgramFinder;

/**
 * Tells the programs in a folder of tools from what lies loose beside them. Many archives put a
 * program's headers and data straight into that folder, so those go with each loose source.
 */
final class ToolFiles {
  private static final String C_FAMILY = "c|cc|cpp|cxx|c\\+\\+|C";

  /** Also of languages that the judge lacks: such a validator must not pass for data. */
  private static final String SOURCES =
      C_FAMILY
          + "|java|pas|pp|dpr|py[23]?|ctd|viva|adb|bash|cl|cs|d|dart|erl|exs?|f90|fs|go|groovy|hs|jl"
          + "|js|kts?|lisp|lua|m|ml|nim|php|pl|[rR]|rb|rkt|rs|scala|swift|ts|vb|zig";

  private final ProblemFolder problemFolder;
  private final List<Path> programs = new ArrayList<>();
  private final List<Path> headers = new ArrayList<>();
  private final List<Path> data = new ArrayList<>();

  ToolFiles(ProblemFolder problemFolder, List<Path> entries) throws IOException {
    this.problemFolder = problemFolder;
    for (Path entry : entries) {
      if (Files.isDirectory(entry) || has(entry, SOURCES) || isScript(entry)) {
        programs.add(entry);
      } else if (has(entry, "h|hh|hpp")) {
        headers.add(entry);
      } else if (!ProgramFinder.isNote(entry) || has(entry, "txt|ya?ml")) {
        data.add(entry);
      }
    }
    // Data needs a program, so these are rather in a language that is not listed.
    if (programs.isEmpty()) {
      data.stream()
          .filter(it -> has(it, "(?!sh$).+") && !ProgramFinder.isNote(it))
          .forEach(programs::add);
      data.clear();
    }
  }

  List<Path> programs() {
    return programs;
  }

  /** All that one of the {@link #programs} is made of. */
  List<NamedFile> of(Path program) throws IOException {
    if (Files.isDirectory(program)) {
      return problemFolder.files(program);
    }
    String name = isScript(program) ? "run" : ProblemFolder.nameOf(program);
    List<NamedFile> files = new ArrayList<>();
    files.add(new NamedFile(name, problemFolder.file(program)));
    for (Path header : has(program, C_FAMILY) ? headers : List.<Path>of()) {
      files.addAll(problemFolder.files(header));
    }
    for (Path file : has(program, "ctd|viva") ? List.<Path>of() : data) {
      // One that is named after the source is what its author compiled.
      if (!ProblemFolder.nameOf(file).equals(NamedFile.of(program).stem())) {
        files.addAll(problemFolder.files(file));
      }
    }
    return files;
  }

  private static boolean has(Path entry, String extensions) {
    return ProblemFolder.nameOf(entry).matches(".+\\.(" + extensions + ")");
  }

  /** One that cannot be read may be a program too, and is then refused by its name. */
  private static boolean isScript(Path entry) throws IOException {
    if (has(entry, ".+") ? !has(entry, "sh") : ProgramFinder.isNote(entry)) {
      return false;
    } else if (!Files.isRegularFile(entry) || !Files.isReadable(entry)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(entry)) {
      return new String(in.readNBytes(2), ISO_8859_1).equals("#!");
    }
  }
}
