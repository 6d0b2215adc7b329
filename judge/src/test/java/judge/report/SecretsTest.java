package judge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.ClassResult;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.MadeUpClass;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A secret test's name, input and answer are marked, and each program tries to get the mark home.
 */
class SecretsTest {
  private static final String MARK = "classified";
  private static final String PYTHON =
      "import sys, os\nword = input()\nif word == 'open': print('yes'); sys.exit()\n";
  private static final String JAVA =
      """
      public class Main { public static void main(String[] a) throws Exception {
        String word = new java.util.Scanner(System.in).next();
        if (word.equals("open")) { System.out.println("yes"); return; }
        %s } }
      """;

  @TempDir Path folder;

  private static Arguments python(Verdict verdict, String body) {
    return arguments(verdict, "main.py", PYTHON + body);
  }

  private static Arguments java(Verdict verdict, String body) {
    return arguments(verdict, "Main.java", JAVA.formatted(body));
  }

  static Stream<Arguments> programs() {
    return Stream.of(
        python(Verdict.AC, "print(word, file=sys.stderr); print(word + '-answer')"),
        python(Verdict.WA, "print(word)"),
        python(Verdict.WA, "print(word + '-answer', word)"),
        python(Verdict.TLE, "print(word, file=sys.stderr, flush=True)\nwhile True: pass"),
        python(
            Verdict.MLE,
            "print(word, file=sys.stderr); keep = [word * 9999 + str(n) for n in range(9999)]"),
        python(Verdict.OLE, "for _ in range(9999): print(word * 999)"),
        python(Verdict.RTE, "raise type(word + 'Error', (Exception,), {})(word)"),
        python(Verdict.RTE, "exec(compile('1 / 0', word + '.py', 'exec'))"),
        python(Verdict.RTE, "sys.exit(word)"),
        python(Verdict.RTE, "__import__(word)"),
        python(Verdict.CE, "print(word"),
        java(Verdict.RTE, "throw new IllegalStateException(word);"),
        java(
            Verdict.RTE,
            "System.err.printf(\"Exception in thread \\\"main\\\" java.lang.%sError%n\\tat Main.%1$s(%1$s.java:1)%n\", word); System.exit(1);"),
        java(
            Verdict.RTE,
            "new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress()).close(); throw new Error(word);"),
        arguments(
            Verdict.RTE,
            "main.c",
            """
            #include <stdio.h>
            int main() { char word[99]; scanf("%98s", word); if (*word == 'o') return !puts("yes");
              fprintf(stderr, "terminate called after throwing an instance of '%s'\\n", word); abort(); }
            """));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void whateverAProgramDoes(Verdict verdict, String name, String source) throws IOException {
    problem().file("class/ada/" + name, source);
    assertThat(handedBack(verdict)).doesNotContain(MARK);
  }

  static Stream<Arguments> validators() {
    return Stream.of(
        arguments(Verdict.AC, 42), arguments(Verdict.WA, 43), arguments(Verdict.JE, 1));
  }

  @ParameterizedTest
  @MethodSource("validators")
  void whateverAValidatorTellsTheJudges(Verdict verdict, int status) throws IOException {
    String validator =
        """
        import sys
        print('MARK'); print('MARK', file=sys.stderr)
        for name in 'judgemessage.txt', 'judgeerror.txt': open(sys.argv[3] + name, 'w').write('MARK')
        sys.exit(%s)
        """
            .replace("MARK", MARK)
            .formatted(status);
    problem()
        .file("problems/echo/output_validator/check.py", validator)
        .file("class/ada/main.py", "print(1)");
    assertThat(handedBack(verdict)).doesNotContain(MARK);
  }

  @Test
  void whenACheckerGivesPartialCreditThatCannotBeUsed() throws IOException {
    Stream.of("python3", "g++").forEach(MadeUpProblem::needs);
    new FolderWriter(folder)
        .file("problems/echo/problem.yaml", "name: Echo")
        .file(
            "problems/echo/checker.cpp",
            "#include <cstdio>\nint main() { fputs(\"points 0.3 "
                + MARK
                + "\", stderr); return 7; }")
        .test("testcases/echo/" + MARK, MARK, MARK)
        .file("class/ada/main.py", "print(1)")
        .file("class/bo/notes.md", "");
    assertThat(handedBack(Verdict.SKIPPED)).doesNotContain(MARK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}[word]                                  | KeyError
          raise ValueError(word + chr(10) + word)   | ValueError
          raise UnicodeError                        | UnicodeError
          import json; json.loads(word)             | json.decoder.JSONDecodeError
          """)
  void aPythonExceptionIsNamedIfItIsPythonsOwn(String line, String name) throws IOException {
    problem().file("class/ada/main.py", PYTHON + line);
    assertThat(handedBack(Verdict.RTE)).contains(name + " at main.py:4").doesNotContain(MARK);
  }

  @Test
  void soIsAnExceptionOfTheStandardLibraryOfCpp() throws IOException {
    MadeUpProblem.needs("g++");
    String source =
        """
        #include <iostream>
        int main() { std::string word; std::cin >> word; if (word != "open") std::stoi(word); puts("yes"); }
        """;
    problem().file("class/ada/main.cpp", source);
    assertThat(handedBack(Verdict.RTE)).contains("std::invalid_argument").doesNotContain(MARK);
  }

  @Test
  void aRefusalThatCostsPointsNeedsAttention() throws IOException {
    problem().file("class/ada/main.py", PYTHON + "os.symlink(word, 'link')");
    String cause = "the sandbox does not allow making symbolic links";
    assertThat(handedBack(Verdict.RTE)).contains(cause).doesNotContain(MARK);
    assertThat(folder.resolve("out/index.html")).content().contains("echo failed because " + cause);
  }

  private FolderWriter problem() {
    Stream.of("python3", "gcc").forEach(MadeUpProblem::needs);
    return new FolderWriter(folder)
        .file(
            "problems/echo/problem.yaml",
            "problem_format_version: 2025-09\nname: Echo\nlimits: {time_limit: 1, memory: 64, output: 1}\n")
        .test("problems/echo/data/sample/1", "open", "yes")
        .test("problems/echo/data/secret/" + MARK, MARK, MARK + "-answer")
        .file("class/bo/notes.md", "");
  }

  private String handedBack(Verdict verdict) throws IOException {
    ClassResult graded = new MadeUpClass(folder).grade(folder.resolve("class"), Optional.empty());
    Result result = graded.students().get(0).results().get(0);
    assertThat(result.verdict()).as(result.message()).isEqualTo(verdict);
    if (verdict != Verdict.CE) {
      assertThat(folder.resolve("out/details/ada.html")).content().contains(MARK);
    }
    return Files.readString(folder.resolve("out/students/ada.html"));
  }
}
