package judge.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static judge.testing.Archives.LONG_NAME;
import static judge.testing.Archives.tarGz;
import static judge.testing.Archives.zip;
import static judge.testing.Archives.zipWithNamesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.testing.Archives.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @TempDir Path folder;

  @Test
  void keepsExecutablesAndLinksThatStayInside() throws IOException {
    Path out =
        unpack(
            tarGz(
                "./p/group2",
                new Link("group1"),
                "./p/group1/2.in",
                new Link("../sample/1.in"),
                "./p/sample/1.in",
                "5 6",
                "./p/build.sh",
                "true"));

    assertThat(out.resolve("p/group2/2.in")).hasContent("5 6");
    assertThat(Files.isSymbolicLink(out.resolve("p/group2"))).isFalse();
    assertThat(out.resolve("p/build.sh")).isExecutable();
    assertThat(Files.isExecutable(out.resolve("p/sample/1.in"))).isFalse();
  }

  @Test
  void readsNamesAsEachSystemWritesThem() throws IOException {
    assertThat(names(zip("src\\A.java", "", "dir\\", "", "Mu\u0308ller", "", "__MACOSX/._A", "")))
        .containsExactly("Müller", "src/A.java");
    assertThat(names(zipWithNamesIn(Charset.forName("IBM437"), "Jörg Peña", "")))
        .containsExactly("Jörg Peña");
    assertThat(names(zipWithNamesIn(Charset.forName("IBM852"), "Jiří Šťovík", "")))
        .containsExactly("Jiří Šťovík");
    assertThat(names(tarGz("Žofie", ""))).containsExactly("Žofie");
  }

  @Test
  void refusesWhatLeadsOut() {
    for (String name : List.of("../x", "a/../../x", "..\\x", folder + "/x", "C:\\x")) {
      assertRefused(zip(name, "text"), "leads out");
    }
    assertRefused(tarGz("a", new Link("..")), "leads out");
    assertRefused(tarGz("a", new Link(folder.toString())), "leads out");
    assertRefused(tarGz("a", new Link(".."), "a/x", "text"), "leads out");
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @Test
  void refusesWhatCannotBeLaidOut() {
    assertRefused(tarGz("a", new Link("b"), "b", new Link("a")), "circle");
    assertRefused(tarGz("d/a", new Link(".")), "circle");
    assertRefused(tarGz("a", new Link("gone")), "not in the archive");
    assertRefused(tarGz("a", "1", "a", "2"), "twice");
    assertRefused(zip("a", "1", "a/b", "2"), "twice");
    assertRefused(zip("n".repeat(300), ""), "too long");
    assertRefused(tarGz(LONG_NAME, "n".repeat(1 << 20), "a", ""), "damaged");
    assertRefused(new byte[0], "empty");
    assertRefused("just text".getBytes(UTF_8), "not a zip");
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    String text = "the quick brown fox ".repeat(20);
    Random random = new Random(1996);
    for (byte[] whole : List.of(zip("a", text), tarGz("a", text))) {
      assertRefused(Arrays.copyOf(whole, whole.length - 30), "damaged");
      for (int at = 0; at < whole.length; at++) {
        byte[] damaged = whole.clone();
        damaged[at] = (byte) (damaged[at] ^ (1 + random.nextInt(255)));
        try {
          for (NamedFile file : Folders.filesBelow(unpack(damaged))) {
            assertThat(file.content()).hasContent(text);
          }
        } catch (BadInputException refused) {
          assertThat(refused).hasMessageContaining("cannot be unpacked");
        }
      }
    }
  }

  @Test
  void extractingStopsAtItsBudget() {
    byte[] zeros = new byte[2 << 20];
    assertThatThrownBy(() -> extract(zip("a", zeros), 8)).hasMessageContaining("more than 1 MiB");
    assertThatThrownBy(() -> extract(tarGz("a", zeros), 0)).hasMessageContaining("more than 1 MiB");
    for (int count : List.of(11, 30_000)) {
      Object[] pairs = IntStream.range(0, 2 * count).mapToObj(Integer::toString).toArray();
      assertThatThrownBy(() -> extract(zip(pairs), 0)).hasMessageContaining("more than 10 files");
    }
  }

  @Test
  void extractingListsABadFileAndKeepsTheRest() throws IOException {
    var entries = extract(zip("../a", "1", "big", new byte[2 << 20], "n".repeat(300), "3"), 1);

    assertThat(entries)
        .extracting(Archive.Entry::fault)
        .containsExactly("its path leads out of the archive", "it is larger than 1 MiB", "");
    assertThat(entries.get(2).content().orElseThrow()).hasContent("3");
  }

  private void assertRefused(byte[] archive, String cause) {
    assertThatThrownBy(() -> unpack(archive))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining("given.zip");
  }

  private List<String> names(byte[] archive) throws IOException {
    return Folders.filesBelow(unpack(archive)).stream().map(NamedFile::name).toList();
  }

  private Path unpack(byte[] archive) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Archive.unpack(Files.write(folder.resolve("given.zip"), archive), out);
    return out;
  }

  private List<Archive.Entry> extract(byte[] archive, int largestMib) throws IOException {
    return Archive.extract(
        Files.write(folder.resolve("given.zip"), archive),
        Files.createTempDirectory(folder, "out"),
        new UnpackBudget(1, 10),
        name -> largestMib);
  }
}
