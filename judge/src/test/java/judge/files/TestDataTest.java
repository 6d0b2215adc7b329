package judge.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TestDataTest {
  /** Long enough for a CRLF to straddle two buffers. */
  private static final String TEXT = "1 2 3 4 5 6 ž\n".repeat(20_000);

  @TempDir Path folder;

  private byte[] clean(byte[] saved, boolean endLine) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TestData.copyClean(Files.write(folder.resolve("test"), saved), out, endLine);
    return out.toByteArray();
  }

  static Stream<Arguments> waysOfSaving() {
    String dos = TEXT.replace("\n", "\r\n");
    return Stream.of(
        arguments("clean", TEXT.getBytes(UTF_8)),
        arguments("no last newline", TEXT.strip().getBytes(UTF_8)),
        arguments("CR", TEXT.replace('\n', '\r').getBytes(UTF_8)),
        arguments("CRLF", dos.getBytes(UTF_8)),
        arguments("a mark", ("\uFEFF" + TEXT).getBytes(UTF_8)),
        arguments("Ctrl-Z", (TEXT + "\u001a").getBytes(UTF_8)),
        arguments("a mark, CRLF and Ctrl-Z", ("\uFEFF" + dos + "\u001a").getBytes(UTF_8)),
        arguments("UTF-16", dos.getBytes(UTF_16)),
        arguments("unmarked UTF-16", dos.strip().getBytes(UTF_16LE)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("waysOfSaving")
  void everyWayOfSavingGivesTheSameBytes(String way, byte[] saved) throws IOException {
    assertThat(clean(saved, true)).isEqualTo(TEXT.getBytes(UTF_8));
  }

  @Property(seed = "3", tries = 500)
  void aFileCountsAsCleanExactlyIfItsCopyIsTheSame(
      @ForAll @Chars({'a', '\n', '\r', '\0', 0x1a, '\uFEFF'}) @StringLength(max = 6) String text,
      @ForAll boolean endLine)
      throws IOException {
    try (TempFolder temp = TempFolder.create()) {
      Path file = Files.writeString(temp.newPath("test"), text);
      ByteArrayOutputStream copy = new ByteArrayOutputStream();

      boolean clean = TestData.copyClean(file, copy, endLine);

      assertThat(clean).isEqualTo(Arrays.equals(copy.toByteArray(), text.getBytes(UTF_8)));
    }
  }

  @Test
  void onlyACodePageIsWorthAWarning() throws IOException {
    Path file = folder.resolve("test");
    assertThat(TestData.isInCodePage(Files.write(file, new byte[] {'c', 'a', 'f', -23}))).isTrue();
    assertThat(TestData.isInCodePage(Files.writeString(file, "x".repeat(16_383) + "é"))).isFalse();
    assertThat(TestData.isInCodePage(Files.writeString(file, "café", UTF_16))).isFalse();
  }

  @Test
  void whatIsNotAWayOfSavingIsKept() throws IOException {
    for (byte[] kept :
        List.of(new byte[0], new byte[] {1, 0, '\r', 0, 0}, new byte[] {26, 26, -23, ' ', '\n'})) {
      assertThat(clean(kept, true)).isEqualTo(kept);
    }
    assertThat(clean(new byte[] {'1'}, false)).containsExactly('1');
  }
}
