package judge.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the names that an archive does not mark with an encoding. One name says little, so the code
 * page is guessed once, from all of them.
 *
 * @param codePage absent if every name is UTF-8, which many tools write without saying so
 */
record ArchiveNames(Optional<Charset> codePage) {
  static final ArchiveNames ALL_UTF_8 = new ArchiveNames(Optional.empty());

  static ArchiveNames of(List<byte[]> names, Function<byte[], Charset> guess) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (byte[] name : names) {
      if (!TextDecoder.isUtf8(name)) {
        lines.writeBytes(name);
        lines.write('\n');
      }
    }
    return lines.size() == 0
        ? ALL_UTF_8
        : new ArchiveNames(Optional.of(guess.apply(lines.toByteArray())));
  }

  /** The code page, if this name is in it. */
  Optional<Charset> guessFor(byte[] name) {
    return codePage.filter(
        charset -> !TextDecoder.isUtf8(name) || TextDecoder.isUtf8ByChance(name, charset));
  }

  String decode(byte[] name) {
    return new String(name, guessFor(name).orElse(UTF_8));
  }
}
