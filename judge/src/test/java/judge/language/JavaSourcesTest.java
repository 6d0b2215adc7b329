package judge.language;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources as students really save them. */
class JavaSourcesTest {
  private static final String MAIN =
      "public static void main(String[] args) { System.out.println(42); }";
  private static final String OTHER_MAIN = "public static void main(String[] args) {}";

  @TempDir Path folder;
  private MadeUpProblem problem;

  @BeforeEach
  void setUp() {
    problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
  }

  static Stream<Arguments> oddlySaved() {
    String plain = "// Příliš žluťoučký: it's not class X\r\npublic class Sum { " + MAIN + " }";
    return Stream.of(
        arguments("packaged.java", "package hw1; public class Sum { " + MAIN + " }", UTF_8),
        arguments("answer (1) é.java", plain, UTF_8),
        arguments("-marked.JAVA", "\uFEFF" + plain + "\u001a", UTF_8),
        arguments("utf16.java", plain, UTF_16),
        arguments("unmarked.java", plain, UTF_16LE),
        arguments("czech.java", plain, Charset.forName("windows-1250")),
        arguments(
            "nested.java", "class Outer { private static class Inner { " + MAIN + " } }", UTF_8),
        arguments(
            "two.java",
            "class Try { " + OTHER_MAIN + " } public class Sum { " + MAIN + " }",
            UTF_8),
        arguments("accent.java", "public class Součet { " + MAIN + " }", UTF_8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("oddlySaved")
  void anOddlySavedProgramRuns(String name, String source, Charset charset) throws IOException {
    Result result =
        problem.judgeInProcess(Files.writeString(folder.resolve(name), source, charset));

    assertThat(result.verdict()).as(result.message()).isEqualTo(Verdict.AC);
  }

  @Test
  void aProjectWithAModuleAndASecondMainRuns() {
    new FolderWriter(folder.resolve("project/src"))
        .file(
            "app/Main.java",
            "package app; class Main { public static void main(String[] a) { new lib.Say(); } }")
        .file(
            "lib/Say.java",
            "package lib; public class Say { { System.out.println(42); } " + OTHER_MAIN + "}")
        .file("module-info.java", "module app {}");

    Result result = problem.judgeInProcess(folder.resolve("project"));

    assertThat(result.verdict()).as(result.message()).isEqualTo(Verdict.AC);
  }

  @Test
  void aCompactSourceRunsUnderAnyNameOrNamesTheJavaThatItNeeds() throws IOException {
    Path source =
        Files.writeString(folder.resolve("2nd try (1).java"), "void main() { IO.println(42); }");
    Result result = problem.judgeInProcess(source);
    assertThat(result.verdict() + " " + result.message())
        .startsWith(
            Runtime.version().feature() >= 25
                ? "AC"
                : "CE a main method outside any class needs Java 25");
  }

  @Test
  void aCheckerThatExtendsAnotherClassIsTheOneThatChecks() throws IOException {
    String check = " public void check(Tokens input, Tokens output, Tokens answer) ";
    new FolderWriter(problem.folder())
        .file(
            "Lenient.java",
            "import judge.api.*; public class Lenient implements OutputChecker {"
                + check
                + "{ output.nextInt(\"n\"); } }")
        .file(
            "Checker.java",
            "import judge.api.*; public class Checker extends Lenient {"
                + check
                + "{ throw output.reject(\"too strict\"); } }");
    Result result =
        problem.judgeInProcess(
            Files.writeString(folder.resolve("A.java"), "class A { " + MAIN + " }"));
    assertThat(result.verdict() + " " + result.message()).startsWith("WA").contains("too strict");
  }

  static Stream<Arguments> faulty() {
    String start =
        "\uFEFFpackage a;\r\n\r\npublic class B { public static void main(String[] a) {\r\n";
    return Stream.of(
        arguments(
            "my work.java",
            start + "int x = ;\r\n} }",
            "CE my work.java:4: error: illegal start",
            ""),
        arguments("my crash.java", start + "a[0] = null;\r\n} }", "RTE", "at my crash.java:4"),
        arguments(
            "Spelt.java",
            "class Spelt { " + MAIN.replace("main", "Main") + " }",
            "CE no main method exists",
            ""),
        arguments("Empty.java", "", "CE no main method exists", ""),
        arguments(
            "Twins.java",
            "class A { " + MAIN + " } class B { " + MAIN + " }",
            "CE several classes have a main method (A, B)",
            ""),
        arguments(
            "Spy.java",
            "class Spy { judge.guest.Launcher it; }",
            "CE",
            "judge.guest does not exist"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faulty")
  void messagesNameTheStudentsOwnFileAndLine(
      String name, String source, String start, String part) {
    Result result = problem.judgeInProcess(problem.cli().write(name, source));

    assertThat(result.verdict() + " " + result.message().lines().findFirst().orElseThrow())
        .startsWith(start)
        .contains(part);
  }
}
