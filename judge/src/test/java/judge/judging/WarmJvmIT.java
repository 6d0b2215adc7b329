package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import judge.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts and scores are the same with and without --fresh-jvm, over hundreds of runs. */
@Tag("slow")
class WarmJvmIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"binpack", "cuts", "electric"})
  void everyShippedSolution(String problem) {
    // CI's `judge verify` needs the same several hundred fresh runs, and finds them in this cache.
    Cli cli = new Cli(folder).withSharedCache();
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
