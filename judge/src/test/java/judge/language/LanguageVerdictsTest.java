package judge.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.Result;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same limits and verdicts hold in every language. */
class LanguageVerdictsTest {
  private static final String VERDICTS =
      "right=AC files=AC deep=AC wrong=WA crash=RTE spin=TLE flood=OLE memory=MLE huge=MLE";

  @TempDir Path folder;

  /** A runtime, its compiler, its copy of the tricks, and what it says of their crash. */
  record Runtime(String code, String tool, String file, String crash) {
    Result judge(MadeUpProblem problem, Path source) {
      MadeUpProblem.needs(tool);
      return InProcessJudge.with(InProcessJudge.OPTIONS.withPypy(code.equals("pypy3")))
          .judge(problem.folder(), source);
    }
  }

  static Stream<Runtime> runtimes() {
    String indexError = "IndexError: list index out of range at tricks.py:12";
    return Stream.of(
        new Runtime("c", "gcc", "tricks.c", "SIGSEGV"),
        new Runtime("cpp", "g++", "tricks.cpp", "SIGABRT (aborted): uncaught std::out_of_range"),
        new Runtime("python3", "python3", "tricks.py", indexError),
        new Runtime("pypy3", "pypy3", "tricks.py", indexError),
        new Runtime("pascal", "fpc", "tricks.pas", "SIGSEGV"));
  }

  static Stream<Arguments> tricks() {
    return runtimes()
        .flatMap(
            runtime ->
                Stream.of(VERDICTS.split(" "))
                    .map(it -> it.split("="))
                    .map(it -> arguments(runtime, it[0], it[1])));
  }

  @ParameterizedTest
  @MethodSource("tricks")
  void verdicts(Runtime runtime, String trick, Verdict verdict) {
    MadeUpProblem problem = new MadeUpProblem(folder, 1, 64).tricks(List.of(trick));

    Result result = runtime.judge(problem, MadeUpProblem.program("languages/" + runtime.file()));

    assertThat(result.tests())
        .as(result.message())
        .extracting(TestResult::verdict)
        .containsExactly(verdict);
    assertThat(result.provenance().language()).isEqualTo(runtime.code());
    if (trick.equals("crash")) {
      assertThat(result.tests().get(0).message()).contains(runtime.crash());
    }
  }

  @ParameterizedTest
  @MethodSource("runtimes")
  void aCompileErrorNamesTheFileAndLine(Runtime runtime) {
    MadeUpProblem problem = new MadeUpProblem(folder, 1, 64).tricks(List.of("right"));
    String broken = runtime.file().replace("tricks", "broken");

    Result result = runtime.judge(problem, problem.cli().write(broken, "\n\n)(\n"));

    assertThat(result.verdict()).isEqualTo(Verdict.CE);
    assertThat(result.message())
        .containsPattern(broken + "(:|\\(|\", line )3")
        .doesNotContain("-Wno-", "At top level");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gcc     | a.c   | CE  | int printf(); int main() { printf("%d",~#include "ANSWER"~); }
          g++     | a.cpp | CE  | #include <cstdio>~asm("a: .incbin \\"ANSWER\\"~.byte 0"); extern "C" char a[]; int main() { puts(a); }
          fpc     | a.pas | CE  | begin writeln({$I ANSWER}) end.
          python3 | a.py  | RTE | print(open("ANSWER").read())
          """)
  void theAnswerCannotBeIncluded(String tool, String file, Verdict verdict, String source) {
    MadeUpProblem.needs(tool);
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    String answer = folder.resolve("testcases/exam/one.ans").toString();
    Path program =
        problem
            .cli()
            .write(
                file,
                source.replace("~.byte", "\\n.byte").replace('~', '\n').replace("ANSWER", answer));
    Judge unconfined =
        InProcessJudge.with(InProcessJudge.OPTIONS.withConfinement(JudgeOptions.Confinement.OFF));

    assertThat(problem.judgeInProcess(program).verdict()).isEqualTo(verdict);
    assertThat(unconfined.judge(problem.folder(), program).verdict()).isEqualTo(Verdict.AC);
  }

  @ParameterizedTest
  @CsvSource({"1000000, MLE", "300, AC"})
  void onlyGlobalVariablesTooLargeForAnyMachineAreOutOfMemory(int columns, Verdict verdict) {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    String source = "int a[100000][%s]; int puts(); int main() { a[1][1] = 1; puts(\"42\"); }";

    assertThat(
            problem.judgeInProcess(problem.cli().write("a.c", source.formatted(columns))).verdict())
        .isEqualTo(verdict);
  }
}
