package judge.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import judge.testing.Cli;
import judge.testing.Cli.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressIT {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void setUp() {
    cli = new Cli(folder);
  }

  private Finished stress(Object problem, Object submission, double seconds) {
    return cli.run("stress", problem, submission, "--out", "found", "--seconds", seconds);
  }

  @Test
  void writesAndPrintsTheSmallestFailingInput() throws IOException {
    Path greedy = Cli.ROOT.resolve("solutions/cuts/wrong_answer/LargestSquareFirst.java");

    Finished run = stress(Cli.problem("cuts"), greedy, 200);

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).startsWith("WA: ").contains("counterexample.in):\n5 6\n");
    assertThat(SetterFolders.contents(folder.resolve("found")))
        .containsOnly(
            entry("counterexample.in", "5 6\n"),
            entry("counterexample.ans", "5\n"),
            entry("counterexample.out", "6\n"));
  }

  @Test
  void shrinksACrashThatOnlyLargeInputsCause() {
    cli.write(
        "Short.java",
        """
        public class Short {
          public static void main(String[] args) {
            var in = new java.util.Scanner(System.in);
            int a = in.nextInt(), b = in.nextInt();
            int[][] best = new int[40][101];
            for (int w = 1; w <= a; w++) for (int h = 1; h <= b; h++) {
              int least = w == h ? 1 : w * h;
              for (int k = 1; k < w; k++) least = Math.min(least, best[k][h] + best[w - k][h]);
              for (int k = 1; k < h; k++) least = Math.min(least, best[w][k] + best[w][h - k]);
              best[w][h] = least;
            }
            System.out.println(best[a][b]);
          }
        }
        """);

    Finished run = stress(Cli.problem("cuts"), "Short.java", 200);

    assertThat(run.out()).startsWith("RTE: ").contains("Short.java:10");
    assertThat(folder.resolve("found/counterexample.in")).hasContent("40 1");
  }

  @Test
  void saysHowManyInputsARightProgramPassed() {
    Path right = Cli.ROOT.resolve("solutions/electric/accepted/SwapNeighbours.java");

    Finished run = stress(Cli.problem("electric"), right, 2);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).matches("Tried \\d+ inputs? in 2.0 s, and none failed.\n");
    assertThat(folder.resolve("found")).doesNotExist();
  }

  @Test
  void aProgramThatDoesNotCompileFails() {
    cli.write("Broken.java", "class Broken { int x = ; }");

    Finished run = stress(Cli.problem("cuts"), "Broken.java", 200);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("CE: ").contains("Broken.java:1");
  }

  @Test
  void neverBlamesAProgramForAnInvalidInput() throws IOException {
    SetterFolders.copyWithoutTests("cuts", folder);
    SetterFolders.replace(folder.resolve("problems/cuts/Validator.java"), "1, 100", "1, 5");

    Finished run = stress("problems/cuts", "solutions/cuts/wrong_answer/OneDirection.java", 200);

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("Generator.java wrote an invalid input", "5 6");
  }
}
