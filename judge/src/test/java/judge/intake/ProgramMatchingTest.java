package judge.intake;

import static judge.intake.ReadDownload.program;
import static judge.testing.Archives.tarGz;
import static judge.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.problem.ProblemReader;
import judge.testing.Archives.Link;
import judge.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramMatchingTest {
  private static final String CUTS = program("Cuts");
  private static final String MAIN = program("Main");

  @TempDir Path folder;

  static Stream<Arguments> namedFiles() {
    return Stream.of(
        arguments("CUTS.JAVA", MAIN, "cuts=CUTS.JAVA"),
        arguments("hw3_CutsSolver.java", MAIN, "cuts=hw3_CutsSolver.java"),
        arguments("Cutting Rectangles.java", MAIN, "cuts=Cutting Rectangles.java"),
        arguments("cuts (1).java", MAIN, "cuts=cuts (1).java"),
        arguments("answer.java", program("Electrician"), "electric=answer.java"),
        arguments("Main.java", "package hw.cuts;" + MAIN, "cuts=Main.java"),
        arguments("BinPacking/src/Main.java", MAIN, "binpack=Main.java"),
        arguments("binpack/Cuts.java", CUTS, "cuts=Cuts.java"),
        arguments("Cuts.java.txt", CUTS, "cuts=Cuts.java"),
        arguments("Cuts.java.", CUTS, "cuts=Cuts.java"),
        arguments("cuts.txt", CUTS, "cuts=cuts.java"),
        arguments("cuts.kt", "fun main() {}", "cuts=cuts.kt"),
        arguments("Cuts.java", "class Cuts { void Main() {} }", "cuts=Cuts.java"),
        arguments("All.java", CUTS + program("Binpack"), "binpack=All.java cuts=All.java"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("namedFiles")
  void namesTellTheProblem(String name, String source, String jobs) {
    assertThat(jobs(name, source)).isEqualTo(jobs);
  }

  @Test
  void commentsAndStringsTellNothing() {
    String source =
        "// it's class Binpack\n" + program("Cuts", "f(\"\\\" class Electric Broken\", '\"');");
    assertThat(jobs("x.java", source, "Broken.java", "class Broken {")).isEqualTo("cuts=x.java");
  }

  @Test
  void eachProgramGetsOnlyTheFilesThatItNeeds() {
    assertThat(
            jobs(
                "Cuts.java", program("Cuts", "Input.next(); new Item();") + "class Item {}",
                "Binpack.java", program("Binpack", "new Item();"),
                "Item.java", "class Item { Input in; }",
                "Input.java", "class Input {}",
                "Unfinished.java", "class Unfinished {"))
        .isEqualTo("binpack=Binpack.java+Item.java+Input.java cuts=Cuts.java+Input.java");
    assertThat(
            jobs(
                "cuts/Main.java",
                    "import java.util.*;" + program("Main", "new Table(); new Scanner();"),
                "cuts/Table.java", "class Table {}",
                "binpack/Main.java", program("Main", "new Table(); new Scanner();"),
                "binpack/Scanner.java", "class Scanner {}",
                "binpack/Table.java", "class Table { /* STALE */ }"))
        .isEqualTo("binpack=Main.java+Table.java?+Scanner.java cuts=Main.java+Table.java");
    assertThat(
            jobs(
                "src/app/Cuts.java", "package app; import io.*;" + program("Cuts", "new Input();"),
                "src/io/Input.java", "package io; public class Input {}",
                "src/old/Input.java", "package old; public class Input {}"))
        .isEqualTo("cuts=app/Cuts.java+io/Input.java");
  }

  @Test
  void otherLanguagesBringTheirFilesToo() {
    assertThat(
            jobs(
                "cuts.cpp", "#include \"table.h\"\nint main() {}",
                "table.h", "int best();",
                "table.cpp", "int best() {}",
                "binpack.py", "from bins import pack\npack()",
                "bins.py", "def pack(): pass",
                "ELECTRIC.PAS", "program E; uses Wires; begin end.",
                "WIRES.PAS", "{ a unit } unit Wires; end."))
        .isEqualTo(
            "binpack=binpack.py+bins.py cuts=cuts.cpp+table.h+table.cpp electric=ELECTRIC.PAS+WIRES.PAS");
  }

  @Test
  void aProjectsOtherFilesAreLeftOutForTheRecord() {
    ReadDownload read =
        handIn(
            "p/src/Cuts.java", CUTS,
            "p/src/module-info.java", "module p {}",
            "p/bin/Cuts.class", "",
            "p/build/Cuts.java", program("Cuts", "/* STALE */"),
            "p/test/CutsTest.java", "import org.junit.Test; class CutsTest { Cuts c; }",
            "p/.idea/workspace.xml", "",
            "p/._Cuts.java", "",
            "bin/Binpack.java", program("Binpack"));

    assertThat(read.students()).contains("ada binpack=Binpack.java cuts=Cuts.java");
    assertThat(read.warnings()).isEmpty();
    assertThat(read.remarks()).contains("p/build/Cuts.java", "CutsTest.java", "Cuts.class");
  }

  @Test
  void twoCandidatesAreNeverChosenBetweenSilently() {
    String other = program("Cuts", "int x;");
    ReadDownload tie = handIn("old/Cuts.java", CUTS, "new/Cuts.java", other);
    ReadDownload unequal = handIn("Cuts.java", CUTS, "Cuts_old.java", other);
    ReadDownload copies = handIn("Cuts.java", CUTS, "again.zip", zip("Cuts.java", CUTS));

    assertThat(tie.students()).contains("ada");
    assertThat(tie.warnings()).contains("2 candidates for cuts", "old/Cuts.java", "new/Cuts.java");
    assertThat(unequal.students()).contains("ada cuts=Cuts.java");
    assertThat(unequal.remarks()).contains("Cuts_old.java: not graded: it is a second candidate");
    assertThat(copies.students()).contains("ada cuts=Cuts.java");
    assertThat(copies.warnings()).isEmpty();
  }

  @Test
  void whatCannotBeReadCostsOnlyItself() {
    byte[] deep = zip("Binpack.java", program("Binpack"));
    for (int downloadFolder = 0; downloadFolder < 4; downloadFolder++) {
      deep = zip("inner.zip", deep);
    }
    ReadDownload read =
        handIn(
            "Cuts.java",
            CUTS,
            "deep.zip",
            deep,
            "torn.zip",
            "PK\3\4",
            "hw.rar",
            "Rar!",
            "links.tgz",
            tarGz("Electric.java", new Link("../bo/Cuts.java"), "../Binpack.java", MAIN),
            "Huge.java",
            new byte[9 << 20],
            "Electric.class",
            "",
            "essay.pdf",
            "");

    assertThat(read.students()).containsExactly("ada cuts=Cuts.java", "bo cuts=Cuts.java");
    assertThat(read.warnings())
        .contains(
            "inside 4 other archives",
            "torn.zip: not opened: it is damaged",
            "hw.rar: not opened",
            "Electric.java: not read: it is a link",
            "../Binpack.java: not read: its path leads out",
            "Huge.java: not read: it is larger than 8 MiB",
            "Electric.class: not graded: it is a compiled program",
            "essay.pdf: not graded: it is a PDF");
  }

  @Test
  void namesThatNoDiskCouldHoldNeverReachTheJudge() {
    assertThat(jobs("Cuts.java", program("Cuts", "new B();"), "Cuts.java/B.java", "class B {}"))
        .isEqualTo("cuts=Cuts.java+Cuts.java_/B.java");
    assertThat(handIn("n".repeat(300) + ".java", CUTS).warnings()).contains("name is too long");
  }

  @Test
  void aHugeNameIsCutShortAndCostsOtherFilesNothing() {
    ReadDownload read = handIn("Cuts.java", CUTS, "304-".repeat(15_000) + ".java", CUTS);
    assertThat(read.students()).anyMatch(it -> it.endsWith("cuts=Cuts.java"));
    assertThat(read.warnings()).contains("304-", "its name is too long").hasSizeLessThan(1000);
  }

  @Test
  void aLinkInAFolderIsNotFollowed() throws IOException {
    Path original =
        Files.writeString(Files.createDirectories(folder.resolve("bo")).resolve("Cuts.java"), CUTS);
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("ada")).resolve("Cuts.java"), original);

    ReadDownload read = ReadDownload.read(folder);

    assertThat(read.students()).containsExactly("ada", "bo cuts=Cuts.java");
    assertThat(read.warnings()).contains("ada/Cuts.java: not read: it is a link");
  }

  @Test
  void oneArchiveIsOneSubmission() throws IOException {
    Path project =
        Files.write(
            folder.resolve("hw.zip"),
            zip(
                "__MACOSX/hw/._Main.java",
                "",
                "hw/src/Main.java",
                program("Main", "new io.In();"),
                "hw/src/io/In.java",
                "package io; public class In {}",
                "hw/doc/a.js",
                "f()"));
    Path essay = Files.write(folder.resolve("essay.zip"), zip("essay.pdf", ""));
    try (TempFolder tempFolder = TempFolder.create()) {
      Problem cuts = ProblemReader.read(Cli.problem("cuts"), tempFolder).problem();
      assertThat(SubmissionReader.read(project.toString(), cuts, tempFolder).files())
          .extracting(NamedFile::name)
          .containsExactly("Main.java", "io/In.java");
      Path both =
          Files.write(
              folder.resolve("both.zip"),
              zip("cuts/Main.java", MAIN, "binpack/Main.java", "class Main { void main( }"));
      assertThat(SubmissionReader.read(both.toString(), cuts, tempFolder).files())
          .singleElement()
          .satisfies(file -> assertThat(file.content()).hasContent(MAIN));
      assertThatThrownBy(() -> SubmissionReader.read(essay.toString(), cuts, tempFolder))
          .hasMessageContainingAll("essay.zip", "no source file", "PDF");
    }
  }

  private static String jobs(Object... pairs) {
    return handIn(pairs).students().get(0).replaceFirst("^ada ?", "");
  }

  /** Ada's files, in a class with one other student. */
  private static ReadDownload handIn(Object... pairs) {
    return ReadDownload.zipped("ada.zip", zip(pairs), "bo/Cuts.java", CUTS);
  }
}
