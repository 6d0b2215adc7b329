package judge.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a bounded part of a file that an untrusted program left. */
public final class BoundedRead {
  private BoundedRead() {}

  /** The text, without its middle if over {@code maxBytes}; "" unless it is a regular file. */
  public static String text(Path file, int maxBytes) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return "";
    }
    long size = Files.size(file);
    try (InputStream in = Files.newInputStream(file, NOFOLLOW_LINKS)) {
      if (size <= maxBytes) {
        return new String(in.readNBytes(maxBytes), UTF_8);
      }
      int half = maxBytes / 2;
      String head = new String(in.readNBytes(half), UTF_8);
      in.skipNBytes(size - 2L * half);
      return head + "\n...\n" + new String(in.readNBytes(half), UTF_8);
    }
  }

  /** The last line that is not blank, cut to a length fit for a message. */
  public static String lastLine(String text) {
    String stripped = text.replace("\0", "").strip();
    String line = stripped.substring(stripped.lastIndexOf('\n') + 1).strip();
    return PlainText.clip(line, 300);
  }
}
