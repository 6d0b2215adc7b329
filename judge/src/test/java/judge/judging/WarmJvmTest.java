package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written to tell the warm JVM from a new one get the same results in both. */
class WarmJvmTest {
  private static final Map<String, String> FAILING =
      Map.of(
          "ExitBeforeClose", "WA",
          "NeverFlushes", "WA",
          "SingleBytes", "WA",
          "CrashesOnce", "RTE",
          "ExitsBadlyOnce", "RTE",
          "FailingInitialiser", "RTE",
          "PrintsTooMuch", "OLE");

  @TempDir Path folder;

  static Stream<String> programs() throws IOException {
    return Folders.filesBelow(MadeUpProblem.program("warm")).stream().map(NamedFile::name);
  }

  /**
   * Each program should print the first number of its input. Its folder says where it runs: all
   * tests in the shared JVM, all in fresh ones, or only the second in a fresh one.
   */
  @ParameterizedTest
  @MethodSource("programs")
  void theResultIsTheSameInBothModes(String name) {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 256);
    for (int n = 1; n <= 3; n++) {
      problem.test("test" + n, n + "\n7 8 9 left unread", n);
    }
    NamedFile program = new NamedFile(name, MadeUpProblem.program("warm/" + name));

    Result warm = problem.judgeInProcess(program.content());
    Result fresh =
        InProcessJudge.with(InProcessJudge.OPTIONS.withFreshJvm(true))
            .judge(problem.folder(), program.content());

    assertThat(gist(warm)).isEqualTo(gist(fresh));
    assertThat(warm.verdict().name())
        .as(warm.message())
        .isEqualTo(FAILING.getOrDefault(program.stem(), "AC"));
    assertThat(executions(fresh)).doesNotContain("WARM");
    assertThat(executions(warm))
        .isEqualTo(
            switch (program.folders().get(0)) {
              case "shared" -> "WARM WARM WARM";
              case "mixed" -> "WARM FRESH WARM";
              default -> "FRESH FRESH FRESH";
            });
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aVeryLongNameDoesNotHoldUpTheInspection() {
    String call = "to".repeat(32_000) + "()";
    String source =
        "class Main { static void %s {} public static void main(String[] a) { %s System.out.println(1); } }"
            .formatted(call, (call + ";").repeat(15));
    Path program = new FolderWriter(folder).file("Main.java", source).folder().resolve("Main.java");
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 256);
    problem.test("one", 1, 1);
    Result result = problem.judgeInProcess(program);
    assertThat(result.verdict()).as(result.message()).isEqualTo(Verdict.AC);
  }

  /** A run that a busy machine stalled is repeated alone, which is a fresh JVM too. */
  private static String executions(Result result) {
    return result.tests().stream()
        .map(test -> test.outcome().execution().name().replace("ALONE", "FRESH"))
        .collect(Collectors.joining(" "));
  }

  private static List<Object> gist(Result result) {
    return List.of(
        result.verdict(),
        result.score(),
        result.message(),
        result.tests().stream().map(test -> test.verdict() + " " + test.message()).toList());
  }
}
