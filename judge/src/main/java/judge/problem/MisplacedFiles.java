package judge.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.problem.files.ProblemFolder;

/** Knows the checkers and tests that lie beside problem.yaml, where nothing reads them. */
final class MisplacedFiles {
  private MisplacedFiles() {}

  /** {@code used} are the names that a checker may have. */
  static boolean isUnusedChecker(Path entry, List<String> used) {
    String name = ProblemFolder.nameOf(entry);
    // Beside the real one, a name such as GraphChecker.java is a part of it.
    boolean hasChecker = used.stream().map(entry::resolveSibling).anyMatch(Files::exists);
    String stem = hasChecker ? "check(er)?" : "(check|.*checker.*)";
    return !used.contains(name)
        && name.matches(
            "(?i)output_validators?|"
                + stem
                + "\\.(java|c|cc|cpp|cxx|py|pas|sh|js|kt|go|rs)(\\.txt)?");
  }

  static boolean isOrHoldsATest(Path entry) throws IOException {
    boolean ofTests = ProblemFolder.nameOf(entry).matches("(?i)test.*|data|official|secret");
    List<Path> files =
        ofTests && Files.isDirectory(entry)
            ? Folders.filesBelow(entry).stream().map(NamedFile::content).toList()
            : List.of(entry);
    return files.stream()
        .filter(file -> ProblemFolder.nameOf(file).endsWith(".in"))
        .anyMatch(file -> Files.exists(file.resolveSibling(NamedFile.of(file).stem() + ".ans")));
  }
}
