package judge.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import judge.testing.Cli;
import judge.testing.Cli.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateIT {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void setUp() {
    cli = new Cli(folder);
  }

  @Test
  void reproducesTheCommittedTestsAndRemovesOthers() throws IOException {
    List<String> problems = List.of("binpack", "cuts", "electric");
    for (String problem : problems) {
      SetterFolders.copyWithoutTests(problem, folder);
    }
    cli.write("testcases/cuts/generated/dropped.in", "1 1\n");
    cli.write("testcases/cuts/generated/smallest.in", "spoilt\n");

    Finished run = cli.run("generate", "problems/binpack", "problems/cuts", "problems/electric");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("removed generated/dropped.in");
    for (String problem : problems) {
      Path generated = Path.of("testcases", problem, "generated");
      assertThat(SetterFolders.contents(folder.resolve(generated)))
          .isEqualTo(SetterFolders.contents(Cli.ROOT.resolve(generated)));
    }
  }

  @Test
  void withNoPlanTheTestsThatStillCountAreNamed() {
    cli.write("problems/sum/problem.yaml", "");
    cli.write("testcases/sum/generated/old.in", "1 1\n");

    assertThat(cli.run("generate", "problems/sum").out())
        .contains("still count", "generated/old.in");
    assertThat(folder.resolve("testcases/sum/generated/old.in")).exists();
  }

  @Test
  void aBadPlanChangesNothing() throws IOException {
    SetterFolders.copyWithoutTests("cuts", folder);
    cli.write("testcases/cuts/generated/old.in", "1 1\n");

    cli.write("problems/cuts/problem.yaml", "generated:\n  fine: fixed 1 2\n  wide: fixed 1 101\n");
    Finished invalid = cli.run("generate", "problems/cuts");
    cli.write("problems/cuts/problem.yaml", "generated:\n  typo: fxied 1 2\n");
    Finished crashed = cli.run("generate", "problems/cuts");

    assertThat(invalid.status()).isEqualTo(1);
    assertThat(invalid.out()).contains("generated/wide: line 1: expected the second side");
    assertThat(crashed.status()).isEqualTo(3);
    assertThat(crashed.err()).contains("generated/typo", "unknown kind of test: fxied");
    assertThat(SetterFolders.contents(folder.resolve("testcases")))
        .containsOnlyKeys("cuts/generated/old.in");
  }

  @Test
  void anAnswerKeepsItsPromptsIfItsOwnComparisonSeesThem() {
    cli.write(
        "echo/problem.yaml",
        """
        console: true
        compare: {match: values}
        generated: {bare: "", whole: ""}
        tests: {generated/w*: {compare: {match: lines}}}
        """);
    cli.write(
        "echo/Generator.java",
        """
        import judge.api.*;
        public class Generator implements InputGenerator {
          public void generate(java.util.List<String> args, Draws draws, java.io.PrintWriter out) {
            out.println(5);
          }
        }""");
    cli.write(
        "echo/solutions/accepted/Echo.java",
        """
        class Echo { public static void main(String[] a) {
          System.out.print("Number: ");
          System.out.println(new java.util.Scanner(System.in).next());
        } }""");

    Finished run = cli.run("generate", "echo");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("echo/testcases/generated/bare.ans")).hasContent("5");
    assertThat(folder.resolve("echo/testcases/generated/whole.ans")).hasContent("Number: 5");
  }
}
