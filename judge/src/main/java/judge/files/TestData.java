package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Streams a test file as if it had been saved cleanly. */
public final class TestData {
  private static final int BUFFER = 1 << 14;
  private static final char CTRL_Z = 0x1A;

  private TestData() {}

  /**
   * Copies with LF line ends, no byte-order mark and no final Ctrl-Z, and UTF-16 as UTF-8. All
   * other bytes stay, and a binary file (one with a NUL in its first 16 KiB) is copied as it is.
   *
   * @param endLine whether a last line that lacks its newline gets one
   * @return whether the file was clean already, so that the copy has its very bytes
   */
  public static boolean copyClean(Path file, OutputStream out, boolean endLine) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER)) {
      in.mark(BUFFER + 1);
      byte[] start = in.readNBytes(BUFFER);
      in.reset();
      Optional<TextDecoder.Encoding> encoding = TextDecoder.evident(start);
      if (encoding.isEmpty() && new String(start, ISO_8859_1).indexOf(0) >= 0) {
        in.transferTo(out);
        return true;
      }
      in.skipNBytes(encoding.map(TextDecoder.Encoding::markLength).orElse(0));
      var wide =
          encoding.map(TextDecoder.Encoding::charset).filter(charset -> !charset.equals(UTF_8));
      // ISO 8859-1 maps bytes to characters one to one, so it carries any narrow encoding through.
      Writer writer = new OutputStreamWriter(out, wide.isPresent() ? UTF_8 : ISO_8859_1);
      boolean sameLines =
          copyLines(new InputStreamReader(in, wide.orElse(ISO_8859_1)), writer, endLine);
      writer.flush();
      return sameLines && encoding.isEmpty();
    }
  }

  /**
   * Whether the file starts with text in a code page, which cannot be converted without a guess.
   */
  public static boolean isInCodePage(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(BUFFER), ISO_8859_1);
      // The sample may end in the middle of a character, so its last word is left out.
      int end =
          start.length() < BUFFER
              ? start.length()
              : Math.max(start.lastIndexOf(' '), start.lastIndexOf('\n')) + 1;
      byte[] words = start.substring(0, end).getBytes(ISO_8859_1);
      return start.indexOf(0) < 0
          && TextDecoder.evident(words).isEmpty()
          && !TextDecoder.isUtf8(words);
    }
  }

  /** Returns whether it changed nothing. */
  private static boolean copyLines(Reader in, Writer out, boolean endLine) throws IOException {
    char[] read = new char[BUFFER];
    char[] clean = new char[BUFFER + 1];
    char previous = '\n';
    char written = '\n';
    boolean sawReturn = false;
    for (int count = in.read(read); count >= 0; count = in.read(read)) {
      int length = 0;
      for (int i = 0; i < count; i++) {
        char c = read[i];
        // A Ctrl-Z is held back until something shows that it is not the last character.
        if (previous == CTRL_Z) {
          clean[length++] = CTRL_Z;
        }
        if (c != CTRL_Z && !(c == '\n' && previous == '\r')) {
          clean[length++] = c == '\r' ? '\n' : c;
        }
        sawReturn |= c == '\r';
        previous = c;
      }
      out.write(clean, 0, length);
      written = length > 0 ? clean[length - 1] : written;
    }
    boolean unended = endLine && written != '\n';
    if (unended) {
      out.write('\n');
    }
    return !sawReturn && previous != CTRL_Z && !unended;
  }
}
