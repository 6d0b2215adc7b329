package judge.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources that take the compiler to its limits. */
@Tag("slow")
class CompilerLimitsIT {
  private static final String MAIN =
      "public static void main(String[] args) { System.out.println(42); }";

  @TempDir Path folder;
  private MadeUpProblem problem;
  private Cli cli;

  @BeforeEach
  void setUp() {
    problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    cli = problem.cli();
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
