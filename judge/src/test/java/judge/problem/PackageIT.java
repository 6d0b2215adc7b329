package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages with the default validator, through bin/judge. */
class PackageIT extends PackageRunBase {
  private List<Path> contents() throws IOException {
    try (Stream<Path> files = Files.walk(problemFiles.folder())) {
      return files.sorted().toList();
    }
  }

  @Test
  void aLegacyPackageWorksAsAFolderAndAsAZip() throws IOException {
    problemFiles
        .file("problem.yaml", "name: Double\ndifficulty: 3\nlimits: {memory: 64, output: 1}")
        .test("data/sample/1", 1, 2)
        .test("data/secret/a/1", 2, 4)
        .test("data/secret/b/1", 3, 6)
        .link("data/secret/b/2.in", "../a/1.in")
        .link("data/secret/b/2.ans", "../a/1.ans")
        .file(
            "submissions/accepted/split/main.c",
            "int twice(int);\n" + answering("printf(\"%d\", twice(n));"))
        .file("submissions/accepted/split/twice.c", "int twice(int n) { return 2 * n; }")
        .file("submissions/accepted/Double.kt", "fun main() {}")
        .file("submissions/accepted/old.py", "#!/usr/bin/python2\nprint 2 * input()")
        .file("submissions/wrong_answer/square.c", answering("printf(\"%d\", n * n);"))
        .file("submissions/time_limit_exceeded/late.c", answering("while (n > 1);"))
        .file("submissions/run_time_error/crash.c", answering("if (n == 3) abort();"));
    List<Path> before = contents();
    runOwnSubmissions();
    assertThat(finished.err()).contains("unknown key \"difficulty\"");
    assertThat(summary("accepted/split")).isEqualTo("AC 100: ");
    assertThat(summary("accepted/Double.kt")).startsWith("SKIPPED -: ").hasSizeGreaterThan(20);
    assertThat(summary("accepted/old.py")).startsWith("SKIPPED -: ");
    assertThat(summary("wrong_answer/square.c")).startsWith("WA 66.67: sample/1: line 1");
    assertThat(contents()).isEqualTo(before);

    problemFiles.file("judge.yaml", "points: 6\nfiles: {input: D.IN, output: D.OUT}");
    cli.write(
        "files.c",
        c(
            """
            int n; fscanf(fopen("D.IN", "r"), "%d", &n); fprintf(fopen("D.OUT", "w"), "%d", n + n);
            """));
    run(0, problemFiles.zip(temp.resolve("download.zip"), "double/"), "files.c");
    assertThat(summary("files.c")).isEqualTo("AC 6: ");
  }

  @Test
  void aSubmissionThatBreaksItsFoldersRuleFailsTheRun() {
    problemFiles
        .file("problem.yaml", MODERN)
        .test("data/secret/1", 1, 2)
        .test("data/secret/2", 2, 4)
        .file("submissions/run_time_error/both.c", answering("return n - 1;"));
    run(1, "double");
    assertThat(finished.out()).contains("expected only AC or RTE, got WA on secret/1");
  }

  @Test
  void eachGroupGivesTheDefaultValidatorItsFlags() {
    problemFiles
        .file("data/secret/float/testdata.yaml", "output_validator_flags: float_tolerance 1e-3")
        .test("data/secret/float/1", "0.33339", "0.3333")
        .test("data/secret/float/2", "0", "inf")
        .test("data/secret/float/3", "inf", "inf")
        .test("data/secret/plain/1", "YES", "yes")
        .file("data/secret/spaces/testdata.yaml", "output_validator_flags: space_change_sensitive")
        .test("data/secret/spaces/1", "a  b", "a b")
        .test("data/secret/spaces/2", "a b", "a b")
        .file("data/secret/spaces/3.in", "a b$\n")
        .file("data/secret/spaces/3.ans", "a b");
    cli.write("echo.c", c("for (int c; (c = getchar()) != EOF && c != '$';) putchar(c);"));
    run(1, "double", "echo.c");
    assertThat(result("echo.c").get("runs").findValuesAsText("verdict"))
        .containsExactly("AC", "WA", "AC", "AC", "WA", "AC", "AC");
  }

  @Test
  void aMissingTimeLimitIsDerivedUnlessOneIsGiven() throws IOException {
    Files.delete(problemFiles.folder().resolve(".timelimit"));
    problemFiles
        .file("problem.yaml", MODERN + "limits: {time_resolution: 7}")
        .test("data/secret/1", 1, 2)
        .file("submissions/accepted/a.c", DOUBLER);
    runOwnSubmissions();
    assertThat(timeLimit()).isEqualTo(7000);
    run(0, "double", "--time-limit", "0.25");
    assertThat(timeLimit()).isEqualTo(250);
  }

  private int timeLimit() {
    return cli.json("results.json").at("/problems/0/limits/cpu_ms").asInt();
  }

  @Test
  void includedFilesConstantsArgumentsAndTestFilesReachTheSubmission() {
    problemFiles
        .file("problem.yaml", MODERN + "constants: {factor: 2}\nlanguages: [c, java]")
        .file("data/secret/test_group.yaml", "args: ['{{factor}}0']")
        .test("data/secret/1", 3, "6 20 extra")
        .file("data/secret/1.files/word.txt", "extra")
        .file(
            "include/c/main.c",
            "int twice(int);\n"
                + answering(
                    """
                    char word[9]; fscanf(fopen("word.txt", "r"), "%8s", word);
                    printf("%d %s %s", twice(n), argv[1], word);
                    """))
        .file(
            "include/java/Main.java",
            """
            public class Main {
              public static void main(String[] args) throws Exception {
                int n = new java.util.Scanner(System.in).nextInt();
                String word = java.nio.file.Files.readString(java.nio.file.Path.of("word.txt"));
                System.out.println(Twice.of(n) + " " + args[0] + " " + word);
              }
            }
            """)
        .file("submissions/accepted/twice.c", "int twice(int n) { return {{factor}} * n; }")
        .file(
            "submissions/accepted/Twice.java",
            """
            public class Twice {
              static int of(int n) { return 2 * n; }
              public static void main(String[] args) { System.out.println("my own test"); }
            }
            """);
    runOwnSubmissions();
    assertThat(summary("accepted/twice.c")).isEqualTo("AC 100: ");
    assertThat(summary("accepted/Twice.java")).isEqualTo("AC 100: ");
  }

  @Test
  void pythonProgramsOfSeveralFilesStartWhereTheFormatSays() {
    assumeInstalled("python3");
    String main = "import arith\nprint(arith.twice(int(input())))\n";
    String arith = "def twice(n):\n    return 2 * n\n";
    problemFiles.file("problem.yaml", MODERN).file(".timelimit", "5").test("data/secret/1", 3, 6);
    for (String start : List.of("__main__", "main", "zed")) {
      problemFiles.file("submissions/accepted/" + start + "/" + start + ".py", main);
      problemFiles.file("submissions/accepted/" + start + "/arith.py", arith);
    }
    problemFiles.file("submissions/submissions.yaml", "accepted/zed: {entrypoint: zed.py}");
    runOwnSubmissions();
    assertThat(summary("accepted/zed")).isEqualTo("AC 100: ");

    problemFiles.file("include/python3/__main__.py", main);
    cli.write("arith.py", arith);
    run(0, "double", "arith.py");
  }

  @Test
  void aMissingFeatureSkipsEverySubmission() {
    problemFiles
        .file("problem.yaml", MODERN + "type: submit-answer")
        .test("data/secret/1", 1, 2)
        .file("submissions/accepted/a.c", DOUBLER);
    assertThat(cli.run("run", "double").out()).contains("submit-answer problems are not supported");
  }

  @Test
  void checkAndGradeTakeAPackageToo() {
    problemFiles.file("problem.yaml", "validator_flags: float_tolerance 0.1");
    problemFiles.test("data/secret/1", 1, 2).file("submissions/accepted/a.c", DOUBLER);
    assertThat(cli.run("check", "double", cli.write("in", "4"), cli.write("out", "8.1")).status())
        .isZero();
    assertThat(cli.run("check", "double", "in", cli.write("out", "9.1")).status()).isOne();
    cli.write("class/Ada Example/double.c", DOUBLER);
    assertThat(cli.run("grade", "double", "class", "--out", "graded").status()).isZero();
    assertThat(temp.resolve("graded/scores.csv")).content().contains("Ada Example,,100");
  }
}
