package judge.language;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources as students really save them, and sources that fight the compiler. */
class JavaSourcesIT {
  private static final String MAIN =
      "public static void main(String[] args) { System.out.println(42); }";
  private static final String OTHER_MAIN = "public static void main(String[] args) {}";

  @TempDir Path folder;
  private MadeUpProblem problem;
  private Cli cli;

  @BeforeEach
  void setUp() {
    problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    cli = problem.cli();
  }

  @Test
  void oddlySavedProgramsRun() throws IOException {
    String plain = "// Příliš žluťoučký: it's not class X\r\npublic class Sum { " + MAIN + " }";
    cli.write(
        "project/src/app/Main.java",
        "package app; class Main { public static void main(String[] a) { new lib.Say(); } }");
    cli.write(
        "project/src/lib/Say.java",
        "package lib; public class Say { { System.out.println(42); } " + OTHER_MAIN + "}");
    cli.write("project/src/module-info.java", "module app {}");
    List<Object> sources =
        List.of(
            cli.write("packaged.java", "package hw1; public class Sum { " + MAIN + " }"),
            cli.write("answer (1) é.java", plain),
            cli.write("-marked.JAVA", "\uFEFF" + plain + "\u001a"),
            Files.writeString(folder.resolve("utf16.java"), plain, UTF_16),
            Files.writeString(folder.resolve("unmarked.java"), plain, UTF_16LE),
            Files.writeString(folder.resolve("czech.java"), plain, Charset.forName("windows-1250")),
            cli.write("nested.java", "class Outer { private static class Inner { " + MAIN + " } }"),
            cli.write(
                "two.java", "class Try { " + OTHER_MAIN + " } public class Sum { " + MAIN + " }"),
            cli.write("accent.java", "public class Součet { " + MAIN + " }"),
            "project");
    assertThat(problem.judge(sources.toArray()))
        .hasSameSizeAs(sources)
        .allSatisfy(it -> assertThat(it.verdict()).as(it.json().toString()).isEqualTo("AC"));
  }

  @Test
  void messagesNameTheStudentsOwnFileAndLine() {
    String start =
        "\uFEFFpackage a;\r\n\r\npublic class B { public static void main(String[] a) {\r\n";
    assertThat(
            problem.judge(
                cli.write("my work.java", start + "int x = ;\r\n} }"),
                cli.write("my crash.java", start + "a[0] = null;\r\n} }"),
                cli.write("Spelt.java", "class Spelt { " + MAIN.replace("main", "Main") + " }"),
                cli.write("Empty.java", ""),
                cli.write("Twins.java", "class A { " + MAIN + " } class B { " + MAIN + " }"),
                cli.write("Spy.java", "class Spy { judge.guest.Launcher it; }")))
        .extracting(it -> it.verdict() + " " + it.message().lines().findFirst().orElseThrow())
        .satisfiesExactly(
            it -> assertThat(it).startsWith("CE my work.java:4: error: illegal start"),
            it -> assertThat(it).startsWith("RTE").contains("at my crash.java:4"),
            it -> assertThat(it).startsWith("CE no main method exists"),
            it -> assertThat(it).startsWith("CE no main method exists"),
            it -> assertThat(it).startsWith("CE several classes have a main method (A, B)"),
            it -> assertThat(it).startsWith("CE").contains("judge.guest does not exist"));
  }

  @Test
  void aSourceThatExhaustsTheCompilerFailsAlone() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "static final String S" + (i + 1) + " = S" + i + " + S" + i + ";")
            .collect(Collectors.joining());
    // Inferring the types of nested generic calls this deep takes javac many minutes.
    String nested = "List.of(Map.of(1, ".repeat(200) + "0" + "), 2.0)".repeat(200);
    assertThat(
            problem.judge(
                cli.write(
                    "Slow.java", "import java.util.*; class Slow { Object x = " + nested + "; }"),
                cli.write(
                    "Greedy.java",
                    "class Greedy { static final String S0 = \"x\"; " + doubling + "}"),
                cli.write(
                    "Deep.java",
                    "class Deep { int x = "
                        + "(".repeat(400_000)
                        + "1"
                        + ")".repeat(400_000)
                        + "; }"),
                cli.write("Large.java", "class Large {}" + " ".repeat(1 << 20)),
                cli.write("Fine.java", "class Fine { " + MAIN + " }")))
        .extracting(it -> it.verdict() + " " + it.message())
        .containsExactly(
            "CE compiling took longer than the limit of 15 s",
            "CE compiling needed more memory than the limit of 512 MiB",
            "CE the source is nested too deeply for the compiler's stack limit",
            "CE the sources are larger than the limit of 1 MiB",
            "AC ");
  }
}
