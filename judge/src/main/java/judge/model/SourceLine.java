package judge.model;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** A line that one of a program's own files really has. */
public final class SourceLine {
  private final String place;

  private SourceLine(String place) {
    this.place = place;
  }

  /**
   * A program can make up its stack trace, so the place that it names is looked up.
   *
   * @param name a file's whole name, or its name without folders
   */
  public static Optional<SourceLine> among(List<NamedFile> files, String name, int line) {
    return files.stream()
        .filter(file -> file.name().equals(name) || file.baseName().equals(name))
        .filter(file -> line >= 1 && line <= mostLines(file))
        .findFirst()
        .map(file -> new SourceLine(name + ":" + line));
  }

  /** Whatever the encoding and the line ends, there are no more lines than this. */
  private static int mostLines(NamedFile file) {
    try {
      int feeds = 0;
      int returns = 0;
      for (byte next : Files.readAllBytes(file.content())) {
        feeds += next == '\n' ? 1 : 0;
        returns += next == '\r' ? 1 : 0;
      }
      return 1 + Math.max(feeds, returns);
    } catch (IOException unreadable) {
      return 0;
    }
  }

  /** Such as "Main.java:7". */
  @Override
  public String toString() {
    return place;
  }
}
