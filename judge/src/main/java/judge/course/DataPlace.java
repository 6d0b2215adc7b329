package judge.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.model.BadInputException;

/** Where a server's data must not lie. */
public final class DataPlace {
  private DataPlace() {}

  /** Throws {@link BadInputException} if a program, or a kit, could get at it there. */
  public static void check(Path data, Path problems, List<Path> readableInSandbox)
      throws IOException {
    Path place = realPathOf(data);
    for (Path readable : readableInSandbox) {
      if (place.startsWith(realPathOf(readable))) {
        throw new BadInputException(
            data, "submissions may read " + readable + ", so keep --data elsewhere");
      }
    }
    if (place.startsWith(realPathOf(problems))) {
      throw new BadInputException(
          data, "it would be taken for part of the problems; give a --data outside " + problems);
    }
  }

  /** It need not exist yet. */
  private static Path realPathOf(Path path) throws IOException {
    Path whole = path.toAbsolutePath();
    Path parent = whole.getParent();
    return Files.exists(whole) || parent == null
        ? whole.toRealPath()
        : realPathOf(parent).resolve(whole.getFileName()).normalize();
  }
}
