package judge.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.testing.Cli;
import judge.testing.Cli.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyIT {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void setUp() {
    cli = new Cli(folder);
  }

  @Test
  void aNewProblemIsSoundUntilItIsSpoilt() throws IOException {
    assertThat(cli.run("new", "problems/sum").status()).isZero();
    Finished sound = cli.run("verify", "problems/sum");

    assertThat(sound.status()).as(sound.out()).isZero();
    assertThat(sound.err()).as("no warning about the garbage that verify itself wrote").isEmpty();
    assertThat(sound.out())
        .doesNotContain("FAILED", "skipped")
        .contains("wrong_answer/Overflow.java fails 2 tests")
        .containsPattern("generated/largest +WA\n")
        .containsPattern("generated/smallest +\\.\n");

    cli.write("testcases/sum/official/negative.in", "1\n-1\n");
    cli.write("testcases/sum/official/negative.ans", "-1\n");
    cli.write("testcases/sum/generated/copy.in", "3\r\n1\r\n2\r\n4");
    cli.write("testcases/sum/generated/copy.ans", "8\n");
    SetterFolders.replace(
        folder.resolve("problems/sum/problem.yaml"), "10 0 100", "9 0 100\n  extra: 2 0 9");
    Finished spoilt = cli.run("verify", "problems/sum");

    assertThat(spoilt.status()).isEqualTo(1);
    assertThat(spoilt.out())
        .contains(
            "official/negative: line 2: expected number 1",
            "generated/random-small is not what the plan gives",
            "generated/extra is missing",
            "generated/copy.in is not in the plan",
            "generated/copy has the same input as official/sample",
            "accepted/Sum.java: expected AC, got WA",
            "Not fit to set: sum");
  }

  @Test
  void newOverwritesNothingAndKeepsToItsFolders() throws IOException {
    cli.write("solutions/sum/accepted/Mine.java", "mine");

    Finished taken = cli.run("new", "problems/sum");
    Finished misplaced = cli.run("new", "sum");

    assertThat(List.of(taken.status(), misplaced.status())).containsOnly(2);
    assertThat(taken.err()).contains("solutions/sum: it exists already");
    assertThat(misplaced.err()).contains("such as problems/sum");
    assertThat(folder.resolve("problems")).doesNotExist();
  }

  @Test
  void findsACarelessCheckerAndANarrowTimeLimit() {
    cli.write("problems/echo/problem.yaml", "limits:\n  time_limit: 1\n");
    cli.write(
        "problems/echo/Checker.java",
        """
        import judge.api.*;
        public class Checker implements OutputChecker {
          public void check(Tokens input, Tokens output, Tokens answer) {
            while (output.hasNext()) {
              if (output.next("a word").equals("bad")) throw output.reject("not that word");
            }
          }
        }
        """);
    cli.write("testcases/echo/official/one.in", "1\n");
    cli.write("testcases/echo/official/one.ans", "bad\n");
    cli.write("solutions/echo/accepted/close.c", burning(0.6));
    cli.write("solutions/echo/time_limit_exceeded/barely.c", burning(1.25));

    Finished run = cli.run("verify", "problems/echo");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "official/one: the answer gets WA: not that word",
            "official/one: empty output gets AC",
            "official/one: garbage output gets AC")
        .containsPattern("accepted/close.c takes .* should be at least")
        .containsPattern("barely.c needs only .* too near the limit of 1 s");
  }

  /** It counts its own CPU time, so the load on the machine makes no difference. */
  private static String burning(double seconds) {
    return "#include <time.h>\nint main(void) { while (clock() < %s * CLOCKS_PER_SEC); }\n"
        .formatted(seconds);
  }

  @Test
  void verifiesAPackageWithItsOwnValidator() throws IOException {
    cli.write("twice/problem.yaml", "name: Twice\n");
    cli.write("twice/data/secret/a/1.in", "2\n");
    cli.write("twice/data/secret/a/1.ans", "4\n");
    cli.write("twice/data/secret/b/1.ans", "4\n");
    Files.createSymbolicLink(folder.resolve("twice/data/secret/b/1.in"), Path.of("../a/1.in"));
    String program = "#include <stdio.h>\nint main(void) { int n = 0; scanf(\"%%d\", &n); %s; }\n";
    cli.write("twice/input_validators/small.c", program.formatted("return n < 10 ? 42 : 43"));
    cli.write("twice/submissions/accepted/add.c", program.formatted("printf(\"%d\", n + n)"));
    Finished sound = cli.run("verify", "twice");

    cli.write("twice/data/secret/b/2.in", "10\n");
    cli.write("twice/data/secret/b/2.ans", "20\n");
    cli.write("twice/submissions/wrong_answer/right.c", program.formatted("printf(\"%d\", 2 * n)"));
    Finished spoilt = cli.run("verify", "twice");

    assertThat(sound.status()).as(sound.out() + sound.err()).isZero();
    assertThat(sound.out()).contains("the validator accepts 2 inputs", "1 s (derived)");
    assertThat(spoilt.status()).isEqualTo(1);
    assertThat(spoilt.out()).contains("secret/b/2: ", "wrong_answer/right.c: ");
  }
}
