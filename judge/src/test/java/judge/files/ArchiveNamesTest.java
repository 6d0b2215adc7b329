package judge.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.testing.Archives;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveNamesTest {
  @TempDir Path folder;

  /** Alone, "Kuča" would be Western, and "谢伟" UTF-8. The second byte of "能" is a backslash's. */
  @ParameterizedTest
  @CsvSource({
    "IBM850, windows-1252, Jörg Peña;Zoé Müller",
    "IBM852, windows-1250, Kuča;Jiří Šťovík",
    "IBM866, windows-1251, Ян;Иван Примеров",
    "x-IBM737, windows-1253, Νίκος Δείγμας;Ελένη",
    "IBM857, windows-1254, Işıl Örnekoğlu;Çağrı Şaşkın",
    "IBM862, windows-1255, דוגמה ישראלי;שרה",
    "IBM775, windows-1257, Jānis Piemērs;Līga Bērziņa",
    "windows-31j, windows-31j, 見本太郎;能見さくら",
    "GBK, GBK, 谢伟;张小三;李小四",
    "x-windows-950, x-windows-950, 許小功;陳大文",
    "x-windows-949, x-windows-949, 홍길동;김보기"
  })
  void unmarkedNamesAreGuessedTogether(Charset ofZip, Charset ofTar, String list)
      throws IOException {
    List<String> names = Stream.of(list.split(";")).map(name -> name + "/a.c").toList();
    Object[] pairs = names.stream().flatMap(name -> Stream.of(name, "")).toArray();

    assertGuessed(Archives.zipWithNamesIn(ofZip, pairs), names, ofZip);
    assertGuessed(tar(ofTar, false, names), names, ofTar);
  }

  @Test
  void onlyAGuessedNameIsSaidToBe() throws IOException {
    Charset dos = Charset.forName("IBM850");
    assertThat(extract(Archives.zipWithNamesIn(dos, "Ana", "", "Jörg", "")))
        .extracting(Archive.Entry::guessedNameEncoding)
        .containsExactly(Optional.empty(), Optional.of(dos));

    List<String> names = List.of("José", "Žofie");
    for (byte[] archive :
        List.of(
            Archives.zip("José", "", "Žofie", ""),
            tar(UTF_8, true, names),
            tar(UTF_8, false, names))) {
      assertThat(extract(archive))
          .extracting(Archive.Entry::name, Archive.Entry::guessedNameEncoding)
          .containsExactly(tuple("José", Optional.empty()), tuple("Žofie", Optional.empty()));
    }
  }

  private void assertGuessed(byte[] archive, List<String> names, Charset charset)
      throws IOException {
    List<Archive.Entry> entries = extract(archive);
    assertThat(entries).extracting(Archive.Entry::name).isEqualTo(names);
    assertThat(entries).allMatch(it -> it.guessedNameEncoding().equals(Optional.of(charset)));
  }

  private static byte[] tar(Charset charset, boolean pax, List<String> names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes, charset.name())) {
      tar.setAddPaxHeadersForNonAsciiNames(pax);
      for (String name : names) {
        tar.putArchiveEntry(new TarArchiveEntry(name));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private List<Archive.Entry> extract(byte[] archive) throws IOException {
    return Archive.extract(
        Files.write(folder.resolve("given"), archive),
        Files.createTempDirectory(folder, "out"),
        new UnpackBudget(1, 3),
        name -> 1);
  }
}
