package judge.model;

import java.nio.file.Path;

/**
 * A file as a program should see it.
 *
 * @param name a relative path with {@code /} between its parts; it never leaves its folder
 * @param content where its bytes are
 */
public record NamedFile(String name, Path content) implements FileName {
  public NamedFile {
    for (String part : name.split("/", -1)) {
      if (part.isEmpty() || part.equals(".") || part.equals("..") || part.indexOf('\0') >= 0) {
        throw new BadInputException("\"" + name + "\" is not a file name inside a folder");
      }
    }
  }

  /** A file under its own name. */
  public static NamedFile of(Path file) {
    return new NamedFile(String.valueOf(file.getFileName()), file);
  }
}
