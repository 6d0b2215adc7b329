package judge.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static judge.testing.Archives.LONG_NAME;
import static judge.testing.Archives.tarGz;
import static judge.testing.Archives.zip;
import static judge.testing.Archives.zipWithNamesIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.testing.Archives.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
  void aLinkedFolderGetsItsOwnLinksWhateverSortsBesideIt() throws IOException {
    Link file = new Link("../f");
    Path out =
        unpack(
            tarGz(
                "a",
                new Link("d"),
                "d-1/x",
                file,
                "d/!",
                file,
                "d/é",
                file,
                "d0/x",
                file,
                "f",
                "5"));
    assertThat(Folders.filesBelow(out.resolve("a")))
        .extracting(NamedFile::name)
        .containsExactly("!", "é");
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

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "..\\x", "FOLDER/x", "C:\\x"})
  void refusesANameThatLeadsOut(String name) {
    assertRefused(zip(name.replace("FOLDER", folder.toString()), "text"), "leads out");
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"..", "FOLDER"})
  void refusesALinkThatLeadsOut(String target) {
    Link link = new Link(target.replace("FOLDER", folder.toString()));
    assertRefused(tarGz("a", link), "leads out");
    assertRefused(tarGz("a", link, "a/x", "text"), "leads out");
    assertThat(folder.resolve("x")).doesNotExist();
  }

  static Stream<Arguments> impossibleArchives() {
    return Stream.of(
        arguments("circle", tarGz("a", new Link("b"), "b", new Link("a"))),
        arguments("circle", tarGz("d/a", new Link("."))),
        arguments("not in the archive", tarGz("a", new Link("gone"))),
        arguments("twice", tarGz("a", "1", "a", "2")),
        arguments("twice", zip("a", "1", "a/b", "2")),
        arguments("too long", zip("n".repeat(300), "")),
        arguments("too long", tarGz("a", new Link("n/".repeat(20_000)))),
        arguments("damaged", tarGz(LONG_NAME, "n".repeat(1 << 20), "a", "")),
        arguments("empty", new byte[0]),
        arguments("not a zip", "just text".getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("impossibleArchives")
  void refusesWhatCannotBeLaidOut(String cause, byte[] archive) {
    assertRefused(archive, cause);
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
