package judge.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import judge.model.BadInputException;

/**
 * One entry of an archive, while the archive is being read.
 *
 * @param name as the archive has it, so not to be trusted
 * @param guessedNameEncoding present if the name's encoding had to be guessed
 * @param size as the archive states it; {@link #copyTo} holds it to that
 * @param target where a link leads, or ""
 */
record ArchiveMember(
    String name,
    Optional<Charset> guessedNameEncoding,
    Kind kind,
    long size,
    boolean executable,
    String target,
    Bytes bytes) {
  enum Kind {
    FILE,
    FOLDER,
    SYMBOLIC_LINK,
    HARD_LINK,
    SPECIAL
  }

  interface Bytes {
    InputStream open() throws IOException;
  }

  interface Visitor {
    void visit(ArchiveMember member) throws IOException;
  }

  /** The name with {@code /} between its parts; absent if it would lead out of the folder. */
  Optional<String> safeName() {
    String path = name.replace('\\', '/');
    var parts =
        Arrays.stream(path.split("/")).filter(it -> !it.isEmpty() && !it.equals(".")).toList();
    boolean drive = path.startsWith(":/", 1);
    if (path.startsWith("/") && !parts.isEmpty()) {
      return Optional.empty();
    }
    return drive || parts.contains("..") || path.indexOf('\0') >= 0
        ? Optional.empty()
        : Optional.of(Normalizer.normalize(String.join("/", parts), Normalizer.Form.NFC));
  }

  /**
   * A failure to read is the archive's fault, and a {@link BadInputException}; a failure to write,
   * such as a full disk, is not, and stays an {@link IOException}.
   */
  void copyTo(OutputStream out) throws IOException {
    byte[] buffer = new byte[(int) Math.min(1 << 16, size + 1)];
    long left = size;
    try (InputStream in = reading(bytes::open)) {
      while (true) {
        int count = reading(() -> in.read(buffer));
        if (count < 0 && left == 0) {
          return;
        }
        left -= count;
        if (count < 0 || left < 0) {
          throw new BadInputException("it is damaged (a file is not of its stated size)");
        }
        out.write(buffer, 0, count);
      }
    }
  }

  interface Step<T> {
    T take() throws IOException;
  }

  /** The decoders answer malformed data with unchecked exceptions as well as checked ones. */
  static <T> T reading(Step<T> step) {
    try {
      return step.take();
    } catch (BadInputException explained) {
      throw explained;
    } catch (IOException | RuntimeException malformed) {
      throw new BadInputException("it is damaged or incomplete");
    }
  }
}
