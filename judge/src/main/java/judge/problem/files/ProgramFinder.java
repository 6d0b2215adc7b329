package judge.problem.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      List<NamedFile> files = isNote(entry) ? List.of() : problemFolder.files(entry);
      if (!files.isEmpty()) {
        programs.add(Submission.of(base.relativize(entry).toString(), files));
      }
    }
    return programs;
  }

  /** Whether this is plainly no program, but something that authors keep or leave beside one. */
  public static boolean isNote(Path entry) {
    return !Files.isDirectory(entry)
        && ProblemFolder.nameOf(entry)
            .matches("(?i)readme|license|makefile|.*\\.(md|txt|pdf|ya?ml|class|o|pyc|bak|orig)");
  }
}
