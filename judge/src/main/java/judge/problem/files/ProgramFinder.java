package judge.problem.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.model.NamedFile;
import judge.model.Submission;

/** Finds programs: each is one file or one folder. */
public final class ProgramFinder {
  private ProgramFinder() {}

  /** The programs in a folder, each named by its path from {@code base}. */
  public static List<Submission> in(ProblemFolder problemFolder, Path folder, Path base)
      throws IOException {
    List<Submission> programs = new ArrayList<>();
    for (Path entry : problemFolder.list(folder)) {
      at(problemFolder, entry, base).ifPresent(programs::add);
    }
    return programs;
  }

  /** The program that this file or folder is, if it is one. */
  public static Optional<Submission> at(ProblemFolder problemFolder, Path entry, Path base)
      throws IOException {
    List<NamedFile> files = isNote(entry) ? List.of() : problemFolder.files(entry);
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(Submission.of(base.relativize(entry).toString(), files));
  }

  /** Whether this is plainly no program, but something that authors keep or leave beside one. */
  public static boolean isNote(Path entry) {
    return !Files.isDirectory(entry)
        && ProblemFolder.nameOf(entry)
            .matches("(?i)readme|license|makefile|.*\\.(md|txt|pdf|ya?ml|class|o|pyc|bak|orig)");
  }
}
