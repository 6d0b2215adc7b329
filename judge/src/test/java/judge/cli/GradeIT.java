package judge.cli;

import static judge.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import judge.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeIT {
  private static final Path EXAMPLES = Cli.ROOT.resolve("examples");

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeTwoProblems() {
    cli = new Cli(folder);
    Map.of("sum", "5\n", "product", "6\n")
        .forEach(
            (name, answer) -> {
              cli.write("problems/" + name + "/problem.yaml", "points: 10\n");
              cli.write(
                  "testcases/" + name + "/official/sample.in",
                  name.equals("sum") ? "1 4\n" : "6 1\n");
              cli.write("testcases/" + name + "/official/sample.ans", answer);
              cli.write("testcases/" + name + "/official/secret.in", "2 3\n");
              cli.write("testcases/" + name + "/official/secret.ans", answer);
            });
  }

  @Test
  void gradesTheExampleClass() throws IOException {
    Cli.Finished run =
        cli.withSharedCache()
            .run(
                "grade",
                Cli.ROOT.resolve("problems"),
                EXAMPLES.resolve("submissions"),
                "--out",
                "out",
                "--roster",
                EXAMPLES.resolve("roster.csv"),
                "--gradebook",
                EXAMPLES.resolve("worksheet.csv"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("6 students", "Finn Fictional", "solutions.pdf: not graded");
    assertThat(lines("out/scores.csv"))
        .contains(
            "Ada Example,101,40.00,40.00,20.00,100.00", "Finn Fictional,,0.00,0.00,0.00,0.00");
    assertThat(
            lines("out/submissions.csv").stream()
                .skip(1)
                .map(row -> row.split(",", 5))
                .map(it -> it[2] + " " + it[3]))
        .containsExactly(
            "binpack AC",
            "cuts AC",
            "electric AC",
            "binpack WA",
            "cuts AC",
            "binpack CE",
            "cuts WA",
            "electric RTE",
            "cuts WA",
            "electric WA");
    assertThat(lines("out/gradebook.csv"))
        .contains("\"Participant 101\",\"Ada Example\",ada@example.edu,10.00,10.00,-,");
  }

  @Test
  void theSamplesTellWhatNamesDoNot() throws IOException {
    Files.write(
        folder.resolve("class.zip"),
        zip(
            "ada/one/Main.java", printing("a + b"),
            "ada/two/Main.java", printing("a * b"),
            "ada/three/Main.java", "class Main { void main(",
            "bo/Main.java", printing("a == 1 ? 5 : 6"),
            "cy/Main.java", printing("0"),
            "di/sum/First.java", printing("a + b"),
            "di/sum/Second.java", printing("a * b"),
            "Émile/Sum.java", "class Sum { public static void main(String[] args) { oops } }",
            "Émile/Product.java", printing("a * b"),
            "hal/SumDemo.java", printing("0"),
            "hal/Main.java", printing("a + b"),
            "flo/hw.zip", "PK\3\4\033[2J",
            "=gus\033[2J/Sum.java", printing("a + b")));

    Cli.Finished run = cli.run("grade", "problems", "class.zip", "--out", "out");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(lines("out/scores.csv").subList(2, 9))
        .containsExactly(
            "ada,,10.00,10.00,20.00",
            "bo,,,,",
            "cy,,,,",
            "di,,10.00,10.00,20.00",
            "Émile,,10.00,0.00,10.00",
            "flo,,,,",
            "hal,,,10.00,");
    assertThat(run.out())
        .contains(
            "does not compile",
            "passes the samples of product and sum",
            "passes no problem's sample",
            "hw.zip: not opened")
        .doesNotContain("\033");
  }

  @Test
  void explainsAWrongAnswer() {
    cli.write("class/ada/Main.java", printing("a == b ? 1 : a * b"));
    Object[] command = {"grade", Cli.problem("cuts"), "class", "--out", "out", "--explain"};

    for (String time : List.of("found", "remembered")) {
      Cli.Finished run = cli.run(command);

      assertThat(run.status()).as(run.err()).isZero();
      String input = cli.json("out/results.json").findValue("counterexample").get("input").asText();
      assertThat(input.strip()).as(time).isIn("2 3", "3 2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --out link/results                                | inside class
          --out . --gradebook gradebook.csv                 | gradebook.csv: this would be changed
          --out gradebook.csv/results                       | must be a folder
          --out out --gradebook gradebook.csv --column Lab  | no column "Lab"
          """)
  void refusesAnOutFolderThatWouldHarmAnInput(String options, String cause) throws IOException {
    cli.write("class/ada/Sum.java", printing("a + b"));
    Path gradebook = cli.write("gradebook.csv", "Name,Grade\nada,\n");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("class"));

    Cli.Finished run = cli.run((Object[]) ("grade problems class " + options).split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(gradebook).hasContent("Name,Grade\nada,\n");
    assertThat(folder.resolve("class/results")).doesNotExist();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private static String printing(String expression) {
    return """
        public class Main {
          public static void main(String[] args) {
            var in = new java.util.Scanner(System.in);
            int a = in.nextInt(), b = in.nextInt();
            System.out.println(%s);
          }
        }
        """
        .formatted(expression);
  }
}
