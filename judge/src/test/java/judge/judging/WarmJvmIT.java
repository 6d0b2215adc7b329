package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts and scores are the same with and without --fresh-jvm. */
class WarmJvmIT {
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

  /**
   * Each program should print the first number of its input. Its folder says where it runs: all
   * tests in the shared JVM, all in fresh ones, or only the second in a fresh one.
   */
  @Test
  void programsWrittenToTellTheDifference() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 256);
    for (int n = 1; n <= 3; n++) {
      problem.test("test" + n, n + "\n7 8 9 left unread", n);
    }
    List<NamedFile> programs = Folders.filesBelow(MadeUpProblem.program("warm"));
    List<Object> args = new ArrayList<>(programs.stream().map(NamedFile::content).toList());
    List<MadeUpProblem.Judged> warm = problem.judge(args.toArray());
    args.add("--fresh-jvm");
    List<MadeUpProblem.Judged> fresh = problem.judge(args.toArray());

    for (int i = 0; i < programs.size(); i++) {
      NamedFile program = programs.get(i);
      assertThat(gist(warm.get(i).json())).isEqualTo(gist(fresh.get(i).json()));
      assertThat(warm.get(i).verdict())
          .as(program.name() + ": " + warm.get(i).message())
          .isEqualTo(FAILING.getOrDefault(program.stem(), "AC"));
      assertThat(fresh.get(i).each("execution").values()).doesNotContain("warm");
      // A run that a busy machine stalled is repeated alone, which is a fresh JVM too.
      assertThat(String.join(" ", warm.get(i).each("execution").values()).replace("alone", "fresh"))
          .as(program.name())
          .isEqualTo(
              switch (program.name().split("/")[0]) {
                case "shared" -> "warm warm warm";
                case "mixed" -> "warm fresh warm";
                default -> "fresh fresh fresh";
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"binpack", "cuts", "electric"})
  void everyShippedSolution(String problem) {
    // CI's `judge verify` needs the same several hundred fresh runs, and finds them in this cache.
    Cli cli = new Cli(folder).with("XDG_CACHE_HOME", Cli.ROOT.resolve("judge/target/cache"));
    assertThat(cli.run("run", Cli.problem(problem), "--json", "warm.json").status()).isZero();
    assertThat(cli.run("run", Cli.problem(problem), "--json", "fresh.json", "--fresh-jvm").status())
        .isZero();
    JsonNode warm = cli.json("warm.json").get("results");
    JsonNode fresh = cli.json("fresh.json").get("results");
    assertThat(warm.findValuesAsText("execution")).contains("warm");
    for (int i = 0; i < fresh.size(); i++) {
      assertThat(gist(warm.get(i))).isEqualTo(gist(fresh.get(i)));
    }
  }

  @Test
  void theExampleClass() throws IOException {
    Cli cli = new Cli(folder);
    Path problems = cli.fewerTests();
    Path students = Cli.ROOT.resolve("examples/submissions");
    assertThat(cli.run("grade", problems, students, "--out", "warm").status()).isZero();
    assertThat(cli.run("grade", problems, students, "--out", "fresh", "--fresh-jvm").status())
        .isZero();
    assertThat(folder.resolve("warm/scores.csv"))
        .hasSameBinaryContentAs(folder.resolve("fresh/scores.csv"));
    assertThat(cli.json("warm/results.json").findValuesAsText("verdict"))
        .contains("AC", "WA")
        .isEqualTo(cli.json("fresh/results.json").findValuesAsText("verdict"));
  }

  private static String gist(JsonNode result) {
    return result.get("submission")
        + " "
        + result.get("score")
        + result.findValuesAsText("verdict")
        + result.findValuesAsText("message");
  }
}
