package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.model.Execution;
import judge.model.NamedFile;
import judge.model.Result;
import judge.model.RunOutcome;
import judge.model.Transcript;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs at the console. Each in programs/console is named for its verdict. */
class ConsoleTest {
  private static final String HEAD =
      "console: true\nlimits: {time_limit: 5}\ncompare: {match: values, tolerance: 0.01}\n";
  private static final Map<String, String> TESTS =
      Map.of(
          "area", "tests: {t: {input: 2, answer: 12.57}}",
          "areas", "tests: {t: {input: \"1\\n2\\n3\", answer: 3.14 12.57 28.27}}",
          "sum", "tests: {t: {input: \"30\\n12\", answer: 42}}",
          "largest", "tests: {t: {input: 3 7 5, answer: 7}}",
          "prime",
              "tests: {t: {input: 7, answer: prime, compare: {ignore_case: true}}, u: {input: 8, answer: not prime, compare: {ignore_case: true}}}");
  private static final Map<String, String> COMPILERS =
      Map.of(".c", "gcc", ".cpp", "g++", ".py", "python3", ".pas", "fpc");

  @TempDir Path folder;

  static List<String> programs() throws IOException {
    return Folders.filesBelow(MadeUpProblem.program("console")).stream()
        .map(NamedFile::name)
        .toList();
  }

  private Result judge(String name, JudgeOptions options) {
    Path program = MadeUpProblem.program("console/" + name);
    Optional.ofNullable(COMPILERS.get(NamedFile.of(program).extension()))
        .ifPresent(MadeUpProblem::needs);
    new FolderWriter(folder)
        .file("problem.yaml", HEAD + TESTS.get(name.substring(0, name.indexOf('/'))));
    return InProcessJudge.with(options).judge(folder, program);
  }

  private static Verdict expected(String name) {
    return Verdict.valueOf(name.replaceAll(".*/|_.*", ""));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aProgramGetsTheVerdictInItsName(String name) {
    Result result = judge(name, InProcessJudge.OPTIONS);

    assertThat(result.verdict()).as(result.message()).isEqualTo(expected(name));
  }

  static Stream<String> javaPrograms() throws IOException {
    return programs().stream().filter(name -> name.endsWith(".java"));
  }

  @ParameterizedTest
  @MethodSource("javaPrograms")
  void theWarmJvmHasTheSameDialogueAsANewOne(String name) {
    RunOutcome warm = judge(name, InProcessJudge.OPTIONS).tests().get(0).outcome();
    RunOutcome fresh =
        judge(name, InProcessJudge.OPTIONS.withFreshJvm(true)).tests().get(0).outcome();

    assertThat(warm.transcript()).isPresent().isEqualTo(fresh.transcript());
    assertThat(warm.testVerdict()).isEqualTo(fresh.testVerdict());
    if (name.contains("scanners")) {
      assertThat(warm.execution()).isEqualTo(Execution.WARM);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum/AC_scanners.java", "sum/AC_no_flush.c", "sum/AC_slow_prompt.py"})
  void theInputIsTypedWithoutTheSandboxToo(String name) {
    Result result =
        judge(
            name,
            InProcessJudge.OPTIONS
                .withFreshJvm(true)
                .withConfinement(JudgeOptions.Confinement.OFF));

    assertThat(result.verdict()).as(result.message()).isEqualTo(Verdict.AC);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void longLinesAndManyLinesArriveWhole(boolean freshJvm) {
    String input = "1 ".repeat(40_000) + "\n" + "2\n".repeat(5000);
    new FolderWriter(folder)
        .file("sum/problem.yaml", "console: true\nlimits: {time_limit: 8}")
        .test("sum/testcases/t", input, 50_000)
        .file(
            "Main.java",
            "class Main { public static void main(String[] a) throws Exception { int sum = 0;"
                + " for (int c; (c = System.in.read()) >= 0; ) sum += c > ' ' ? c - '0' : 0; System.out.println(sum); } }");

    Result result =
        InProcessJudge.with(InProcessJudge.OPTIONS.withFreshJvm(freshJvm))
            .judge(folder.resolve("sum"), folder.resolve("Main.java"));

    assertThat(result.verdict()).as(result.message()).isEqualTo(Verdict.AC);
  }

  @Test
  void aReadAtTheEndIsOnRecordBeforeTheProgramGoesOn() {
    MadeUpProblem.needs("gcc");
    new FolderWriter(folder)
        .file("ones/problem.yaml", HEAD + "tests: {t: {input: 1, answer: 2}}")
        .file(
            "ones.c",
            """
            #include <stdio.h>
            #include <unistd.h>
            int main(void) {
              char line[9];
              read(0, line, sizeof line);
              for (int i = 0; i < 200; i++) {
                read(0, line, sizeof line);
                puts("Again?");
              }
              puts("2");
            }
            """);

    Result result =
        InProcessJudge.with(InProcessJudge.OPTIONS)
            .judge(folder.resolve("ones"), folder.resolve("ones.c"));

    assertThat(result.tests().get(0).outcome().transcript().orElseThrow().parts())
        .filteredOn(part -> part.kind() == Transcript.Kind.RESULT)
        .extracting(Transcript.Part::text)
        .containsExactly("Again?\n2\n");
  }
}
