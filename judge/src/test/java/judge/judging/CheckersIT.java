package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckersIT {
  @TempDir Path folder;

  @Test
  void aCheckerThatFailsIsAJudgeErrorForThatSubmissionAlone() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("a", 1, 42).test("b", 2, 42);
    problem
        .cli()
        .write(
            "problems/exam/Checker.java",
            """
            import judge.api.*;
            public class Checker implements OutputChecker {
              public void check(Tokens input, Tokens output, Tokens answer) {
                System.out.println("accepted\\t");
                switch (output.next("a word")) {
                  case "crash" -> throw new IllegalStateException("broken");
                  case "exit" -> System.exit(0);
                  case "hang" -> { for (long end = System.nanoTime() + 60_000_000_000L; System.nanoTime() < end; ) {} }
                  case "jury" -> answer.nextInt("a digit", 0, 9);
                  case "wrong" -> throw output.reject("not so");
                  default -> {}
                }
              }
            }
            """);
    List<Object> args = new ArrayList<>(List.of("--csv", "report.csv", "--jobs", 1));
    for (String word : List.of("crash", "exit", "hang", "jury", "wrong", "fine surplus", "fine")) {
      args.add(
          problem.cli().write(word + ".c", "int puts(); int main() { puts(\"" + word + "\"); }"));
    }
    assertThat(problem.judge(args.toArray()))
        .extracting(it -> it.verdict() + " " + it.message())
        .containsExactly(
            "JE a: problems/exam/Checker.java failed: java.lang.IllegalStateException: broken at Checker.java:6",
            "JE a: problems/exam/Checker.java failed: exit code 0 accepted",
            "JE a: problems/exam/Checker.java failed: ran out of time accepted",
            "JE a: problems/exam/Checker.java failed: the jury's answer is wrong: line 1: expected a digit, a whole"
                + " number from 0 to 9, found \"42\"",
            "WA a: not so",
            "WA a: line 1: expected nothing more, found \"surplus\"",
            "AC ");
    assertThat(Files.readAllLines(folder.resolve("report.csv")).get(1)).contains(",JE,,100.00,");
  }

  @Test
  void aCheckersStaticFieldsStartAfreshForEachTest() {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).tricks(List.of("right", "deep"));
    problem
        .cli()
        .write(
            "problems/exam/Checker.java",
            """
            import judge.api.*;
            public class Checker implements OutputChecker {
              static final java.util.Set<String> SEEN = new java.util.HashSet<>();
              public void check(Tokens input, Tokens output, Tokens answer) {
                if (!SEEN.add(output.next("a word"))) throw output.reject("repeated");
              }
            }
            """);
    assertThat(
            problem
                .judge(MadeUpProblem.program("languages/tricks.c"), "--jobs", 1)
                .get(0)
                .verdict())
        .isEqualTo("AC");
  }

  @Test
  void checkSaysThatAnOutputInACodePageMayBeMisread() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("a", 1, "café");
    Files.writeString(folder.resolve("out"), "café\n", StandardCharsets.ISO_8859_1);

    Cli.Finished check = problem.cli().run("check", "problems/exam", "testcases/exam/a.in", "out");

    assertThat(check.status()).isOne();
    assertThat(check.err())
        .isEqualTo("warning: out is not UTF-8, so the checker may misread its accents\n");
  }

  @Test
  void checkAsksAboutOneOutput() {
    Cli cli = new Cli(folder);
    cli.write("in", "3 1\r\n2 1\r\n0 0");
    cli.write("right", "2 1 3\n");
    cli.write("wrong", "1 2 3\n");
    Path electric = Cli.problem("electric");
    assertThat(cli.run("check", electric, "in", "right"))
        .isEqualTo(new Cli.Finished(0, "AC: accepted\n", ""));
    Cli.Finished wrong = cli.run("check", electric, "in", "wrong");
    assertThat(wrong.status()).isOne();
    assertThat(wrong.out()).startsWith("WA: block 1: wires 1 and 2 cross");
    Cli.Finished invalid = cli.run("check", electric, "wrong", "right");
    assertThat(invalid.status()).isEqualTo(2);
    assertThat(invalid.err()).contains("wrong: this is not a valid input");
  }
}
