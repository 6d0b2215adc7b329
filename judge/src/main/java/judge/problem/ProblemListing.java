package judge.problem;

import java.nio.file.Path;
import java.util.List;
import judge.model.BadInputException;

/**
 * Where the problems that one path names are, before any is read.
 *
 * @param folder holds them, or is the one problem; for a zip, it is the unpacked copy
 * @param label what messages call that folder
 */
public record ProblemListing(List<Entry> entries, Path folder, Path label, boolean isOneProblem) {
  public ProblemListing {
    entries = List.copyOf(entries);
  }

  /**
   * One problem's folder or zip.
   *
   * @param label what messages call it
   * @param name the file's, with any extension
   */
  public record Entry(Path path, Path label, String name) {
    public BadInputException nameTakenBy(Path other) {
      return new BadInputException(
          label, "it has the same name as " + other + "; move one of them away");
    }
  }
}
