package judge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;
import judge.testing.FolderWriter;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The path of docs/first-course.md, through bin/judge. */
class FirstCourseIT {
  private static final Path EXAMPLE = Cli.ROOT.resolve("examples/first-course");

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void open() {
    cli = new Cli(folder).withSharedCache();
  }

  private Cli.Finished succeed(Object... args) {
    Cli.Finished finished = cli.run(args);
    assertThat(finished.status()).as(finished.out() + finished.err()).isZero();
    return finished;
  }

  private String allText(String below) throws IOException {
    StringBuilder text = new StringBuilder();
    for (NamedFile file : Folders.filesBelow(folder.resolve(below))) {
      text.append(file.name()).append('\n').append(Files.readString(file.content()));
    }
    return text.toString();
  }

  @Test
  void theExampleClassGetsItsGradesAndItsExplanations() throws IOException {
    MadeUpProblem.needs("gcc");
    MadeUpProblem.needs("python3");
    Path worksheet = Cli.ROOT.resolve("examples/worksheet.csv");
    String out =
        succeed(
                "grade",
                EXAMPLE.resolve("change"),
                EXAMPLE.resolve("submissions"),
                "--out",
                "out",
                "--gradebook",
                worksheet)
            .out();

    assertThat(folder.resolve("out/gradebook.csv"))
        .content()
        .contains(
            "ada@example.edu,10.00,",
            "bo@example.edu,10.00,",
            "zofie@example.edu,4.00,",
            "dan@example.edu,4.00,",
            "eve@example.edu,0.00,");
    assertThat(out).contains("1 student failed a test only for rounding", "tolerance: 0.05");
    assertThat(folder.resolve("out/students/ada-example-101.html"))
        .content()
        .contains("(0-100):\n</span><kbd>12\n</kbd>", "too-little", "short 10");
    assertThat(folder.resolve("out/students/zofie-ukazkova-103.html"))
        .content()
        .contains("InputMismatchException", "a decimal where it reads a whole number");
    assertThat(folder.resolve("out/students/eve-madeup-105.html"))
        .content()
        .contains("no place to start");
    assertThat(allText("out/students"))
        .doesNotContain("one-cent-short", ">3.75", ">2.01", "comes close");

    succeed(
        "grade",
        EXAMPLE.resolve("change"),
        EXAMPLE.resolve("submissions"),
        "--out",
        "out",
        "--reveal");
    assertThat(folder.resolve("out/students/ada-example-101.html"))
        .content()
        .contains("one-cent-short", ">3.75", "Short by 0.01");
  }

  @Test
  void aNewProblemVerifiesAndCanBeStressedAndExplained() {
    succeed("new", "labs/area", "--kind", "console");
    succeed("verify", "labs/area");
    assertThat(cli.run("new", "labs/area", "--kind", "console").status()).isEqualTo(2);
    cli.write(
        "labs/area/Generator.java",
        """
        import judge.api.*;
        public class Generator implements InputGenerator {
          public void generate(java.util.List<String> args, Draws draws, java.io.PrintWriter out) {
            out.println(draws.between(1, 100));
          }
        }""");
    cli.write(
        "class/ada/Area.java",
        """
        class Area { public static void main(String[] a) {
          System.out.print("Radius 1: ");
          double r = new java.util.Scanner(System.in).nextDouble();
          System.out.println("Radius " + r + " gives " + (r < 7 ? Math.PI : 3) * r * r);
        } }""");

    assertThat(cli.run("stress", "labs/area", "class/ada/Area.java").out())
        .contains("Input:\n7\n", "Area = 153.94");
    succeed("grade", "labs/area", "class", "--out", "out", "--explain");
    assertThat(cli.json("out/results.json").findValue("counterexample").get("input").asText())
        .isEqualTo("7\n");
  }

  @Test
  void aKitHoldsNoSecretAndGivesTheSameVerdicts() throws IOException {
    String yaml =
        """
        # SECRET comment
        console: true
        compare: {match: values}
        tests:
          shown: {args: [two words, data.txt], files: {data.txt: "20"}, input: 1, visible: %s}
          SECRET: {input: 7654321, answer: SECRETWORD}
        """;
    String program =
        """
        class Sum { public static void main(String[] a) throws Exception {
          System.out.print("Number 1: ");
          int n = new java.util.Scanner(System.in).nextInt();
          System.out.println(a.length != 2 ? "SECRETWORD" : "From " + n + ": " + (n + new java.util.Scanner(new java.io.File(a[1])).nextInt()));
        } }""";
    cli.write("problems/sum/problem.yaml", yaml.formatted(true));
    cli.write("problems/sum/statement.md", "![](figure.svg)");
    for (String other : List.of("notes.md", "answer.svg", "Solution.java")) {
      cli.write("problems/sum/" + other, "SECRET");
    }
    cli.write("problems/sum/figure.svg", "<svg/>");
    cli.write("solutions/sum/accepted/Sum.java", program);
    new FolderWriter(folder).test("testcases/sum/official/SECRET", 7654322, "SECRETWORD");
    cli.write("Wrong.java", program.replace("(n + ", "(n - "));

    assertThat(succeed("kit", "problems", "--out", "kit").err())
        .contains("not in the kit", "secretword");
    assertThat(allText("kit"))
        .doesNotContainIgnoringCase("secret")
        .doesNotContain("765432", "Scanner")
        .contains("<svg/>");
    assertThat(succeed("run", "kit/sum", "solutions/sum/accepted/Sum.java").out()).contains("1/1");
    assertThat(cli.run("run", "kit", "Wrong.java").out())
        .contains("expected the value \"21\", found the value \"-19\"");

    cli.write("problems/sum/problem.yaml", yaml.formatted(false));
    assertThat(succeed("kit", "problems", "--out", "kit").err()).contains("nothing to run");
    assertThat(allText("kit")).doesNotContain("shown");
    assertThat(cli.run("kit", "problems", "--out", "problems").err())
        .contains("not an earlier kit");
  }

  @Test
  void aKitOfAProblemWithACheckerRuns() throws IOException {
    assertThat(succeed("kit", Cli.problem("electric"), "--out", "kit").err())
        .contains("Checker.java");

    succeed(
        "run",
        "kit/electric",
        Folders.list(Cli.ROOT.resolve("solutions/electric/accepted")).get(0));
    assertThat(folder.resolve("kit/electric/Generator.java")).doesNotExist();
  }

  @Test
  void aKitLacksAPictureWhoseNameOnlyEndsAnotherAndTellsOfAWithdrawnFile() throws IOException {
    cli.write("sum/problem.yaml", "tests: {sample: {answer: 1}}");
    cli.write("sum/statement.md", "![](./example-answer.png) ![](figures/1.png)");
    for (String name :
        List.of("example-answer.png", "answer.png", "figures/1.png", "1.png", "given/key.txt")) {
      cli.write("sum/" + name, "");
    }

    assertThat(succeed("kit", "sum", "--out", "kit").out())
        .endsWith("1 test, example-answer.png, figures/1.png, given/key.txt, statement.md\n");
    Files.delete(folder.resolve("sum/given/key.txt"));
    assertThat(succeed("kit", "sum", "--out", "kit").err())
        .contains("may not see: given/key.txt\n");
  }

  @Test
  void aKitThatWouldLoseATestOrADataFileIsRefused() {
    cli.write("a/problem.yaml", "tests: {'#1': {answer: 1, visible: true}}");
    cli.write("b/problem.yaml", "tests: {sample: {answer: 1, files: {.rc: 1}}}");

    assertThat(cli.run("kit", "a", "--out", "kit").err()).contains("#1.in would pass for a hidden");
    assertThat(cli.run("kit", "b", "--out", "kit").err()).contains("sample.files/.rc would pass");
    assertThat(folder.resolve("kit")).doesNotExist();
  }

  @Test
  void aKitTakesItsWordsFromGeneratedAnswersAndTellsOfWordsThatItGains() {
    String yaml =
        """
        compare: {match: values}
        tests:
          secret: {input: 3, answer: prime}
          generated/*: {visible: true}
        """;
    cli.write("prime/problem.yaml", yaml);
    new FolderWriter(folder).test("prime/testcases/generated/a", 7, "It is prime");
    cli.write(
        "prime/solutions/accepted/Prime.java",
        "class Prime { public static void main(String[] a) { System.out.println(\"It is prime\"); } }");

    assertThat(succeed("kit", "prime", "--out", "kit").err()).doesNotContain("another verdict");
    succeed("run", "kit/prime", "prime/solutions/accepted/Prime.java");

    cli.write("prime/problem.yaml", yaml + "  sample: {input: 5, compare: {match: tokens}}\n");
    assertThat(succeed("kit", "prime", "--out", "kit").err())
        .contains("count in the kit, but not in grading", ": is, it.");
  }
}
