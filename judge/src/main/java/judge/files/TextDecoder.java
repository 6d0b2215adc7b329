package judge.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The one place where bytes become text, however they were saved. */
public final class TextDecoder {
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
  private static final int SAMPLE_BYTES = 512;

  private TextDecoder() {}

  /**
   * How a file was saved.
   *
   * @param markLength the length of its byte-order mark, or 0
   * @param guessed whether it is a code page, which no file declares, or damaged UTF-8, so that
   *     letters outside ASCII may have been misread
   */
  public record Encoding(Charset charset, int markLength, boolean guessed) {
    public String decode(byte[] bytes) {
      return new String(bytes, markLength, bytes.length - markLength, charset);
    }
  }

  /** A small file's text, with LF line ends and without a byte-order mark or a final Ctrl-Z. */
  public static String read(Path file) throws IOException {
    return decode(Files.readAllBytes(file));
  }

  /** As {@link #read}. */
  public static String decode(byte[] bytes) {
    String text = encodingOf(bytes).decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
  }

  public static Encoding encodingOf(byte[] bytes) {
    return evident(bytes)
        .orElseGet(
            () ->
                isUtf8(bytes)
                    ? new Encoding(UTF_8, 0, false)
                    : new Encoding(
                        isDamagedUtf8(bytes) ? UTF_8 : CodePages.likeliest(bytes), 0, true));
  }

  /** The encoding that a file's first bytes prove: by a byte-order mark, or by being UTF-16. */
  static Optional<Encoding> evident(byte[] start) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode("\uFEFF");
      int length = mark.remaining();
      if (start.length >= length && ByteBuffer.wrap(start, 0, length).equals(mark)) {
        return Optional.of(new Encoding(charset, length, false));
      }
    }
    if (isMostlyAsciiInUtf16(start, 0)) {
      return Optional.of(new Encoding(UTF_16LE, 0, false));
    }
    return isMostlyAsciiInUtf16(start, 1)
        ? Optional.of(new Encoding(UTF_16BE, 0, false))
        : Optional.empty();
  }

  private static boolean isMostlyAsciiInUtf16(byte[] bytes, int lowByte) {
    int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int ascii = 0;
    for (int unit = 0; unit < units; unit++) {
      byte low = bytes[2 * unit + lowByte];
      if (bytes[2 * unit + 1 - lowByte] == 0 && (low >= ' ' || Character.isWhitespace(low))) {
        ascii++;
      }
    }
    return units > 0 && bytes.length % 2 == 0 && ascii * 4 >= units * 3;
  }

  /** A stray byte must not turn every proper accent into two wrong letters. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long malformed = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c > 0x7F).count() - malformed > malformed;
  }

  static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
