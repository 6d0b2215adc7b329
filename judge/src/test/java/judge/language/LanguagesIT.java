package judge.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same limits and verdicts hold in every language. */
class LanguagesIT {
  private static final Map<String, String> VERDICTS =
      Map.of(
          "right", "AC", "files", "AC", "deep", "AC", "wrong", "WA", "crash", "RTE", "spin", "TLE",
          "flood", "OLE", "memory", "MLE", "huge", "MLE");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gcc     | c       | tricks.c   | SIGSEGV
          g++     | cpp     | tricks.cpp | SIGABRT (aborted): uncaught std::out_of_range
          python3 | python3 | tricks.py  | IndexError: list index out of range at tricks.py:12
          pypy3   | pypy3   | tricks.py  | IndexError: list index out of range at tricks.py:12
          fpc     | pascal  | tricks.pas | SIGSEGV
          """)
  void verdicts(String tool, String language, String file, String crash) {
    MadeUpProblem.needs(tool);
    MadeUpProblem problem = new MadeUpProblem(folder, 1, 64).tricks(VERDICTS.keySet());
    String broken = "broken" + file.substring(file.indexOf('.'));
    problem.cli().write(broken, "\n\n)(\n");
    List<MadeUpProblem.Judged> results =
        problem.judge(
            MadeUpProblem.program("languages/" + file), broken, "--pypy=" + tool.equals("pypy3"));
    assertThat(results.get(0).each("verdict")).as(results.get(0).message()).isEqualTo(VERDICTS);
    assertThat(results.get(0).each("message").get("crash")).contains(crash);
    assertThat(results.get(0).json().get("language").asText()).isEqualTo(language);
    assertThat(results.get(1).verdict()).isEqualTo("CE");
    assertThat(results.get(1).message()).containsPattern(broken + "(:|\\(|\", line )3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gcc     | a.c   | CE  | int printf(); int main() { printf("%d",~#include "ANSWER"~); }
          g++     | a.cpp | CE  | #include <cstdio>~asm("a: .incbin \\"ANSWER\\"~.byte 0"); extern "C" char a[]; int main() { puts(a); }
          fpc     | a.pas | CE  | begin writeln({$I ANSWER}) end.
          python3 | a.py  | RTE | print(open("ANSWER").read())
          """)
  void theAnswerCannotBeIncluded(String tool, String file, String verdict, String source) {
    MadeUpProblem.needs(tool);
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    String answer = folder.resolve("testcases/exam/one.ans").toString();
    problem
        .cli()
        .write(
            file,
            source.replace("~.byte", "\\n.byte").replace('~', '\n').replace("ANSWER", answer));
    assertThat(problem.judge(file).get(0).verdict()).isEqualTo(verdict);
    assertThat(problem.judge(file, "--no-sandbox").get(0).verdict()).isEqualTo("AC");
  }

  @Test
  void globalVariablesTooLargeForAnyMachineAreOutOfMemory() {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    String source = "int a[100000][%s]; int puts(); int main() { a[1][1] = 1; puts(\"42\"); }";
    assertThat(
            problem.judge(
                problem.cli().write("huge.c", source.formatted(1_000_000)),
                problem.cli().write("untouched.c", source.formatted(300))))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsExactly("MLE", "AC");
  }

  @Test
  void compilersAreFoundThroughShimsThatNeedTheHomeFolder() {
    MadeUpProblem.needs("python3");
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right"));
    problem.cli().write("home/path", System.getenv("PATH"));
    for (String tool : List.of("gcc", "python3")) {
      String shim = "#!/bin/sh\nPATH=$(cat '" + folder + "/home/path') exec " + tool + " \"$@\"\n";
      problem.cli().write("shims/" + tool, shim).toFile().setExecutable(true);
    }
    problem.cli().with("PATH", folder.resolve("shims") + ":" + System.getenv("PATH"));
    assertThat(
            problem.judge(
                MadeUpProblem.program("languages/tricks.c"),
                MadeUpProblem.program("languages/tricks.py")))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsOnly("AC");
  }

  @Test
  void aMissingOrBrokenCompilerIsNotTheStudentsFault() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right"));
    problem.cli().write("shims/g++", "#!/bin/sh\n[ \"$1\" = -v ]\n").toFile().setExecutable(true);
    problem
        .cli()
        .write("shims/fpc", "#!/bin/sh\necho no version set; exit 1\n")
        .toFile()
        .setExecutable(true);
    problem.cli().write("a.rs", "fn main() {}");
    problem.cli().with("PATH", folder.resolve("shims") + ":" + System.getenv("PATH"));
    ProcessBuilder command =
        problem.command(
            MadeUpProblem.program("languages/tricks.cpp"),
            MadeUpProblem.program("languages/tricks.pas"),
            "a.rs",
            "--csv",
            "a.csv");
    assertThat(problem.results(command))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsOnly("SKIPPED");
    assertThat(Files.readString(folder.resolve("a.csv")))
        .contains(
            "SKIPPED,,", "cannot compile anything", "no version set", "a.rs is not supported");
    assertThat(Cli.finish(command).status()).isEqualTo(2);
  }
}
