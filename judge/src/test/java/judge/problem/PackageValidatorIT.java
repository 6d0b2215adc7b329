package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.Test;

/** A package's own validators and graders, through bin/judge. */
class PackageValidatorIT extends PackageRunBase {
  private static final String EXPECTS_DOUBLE =
      """
      if (scanf("%d", &got) == 1 && got == 2 * n) return 42;
      SAY("judgemessage.txt", "wanted twice %d", n);
      return 43;
      """;

  private void submit(String name, String source) {
    problemFiles.file("submissions/" + name, source);
  }

  @Test
  void everyValidatorMustAcceptHoweverItIsBuilt() {
    problemFiles
        .file("problem.yaml", "validation: custom\nvalidator_flags: 11")
        .test("data/secret/1", 1, "")
        .file(
            "output_validators/a.c",
            validator("scanf(\"%d\", &got); return got == atoi(argv[4]) ? 43 : 42;"))
        .file("output_validators/b/odd.h", "#define ODD 13")
        .file(
            "output_validators/b/b.c",
            "#include \"odd.h\"\n" + validator("scanf(\"%d\", &got); return got == ODD ? 43 : 42;"))
        .file("output_validators/c/build", "#!/bin/sh\ncc -x c source.txt -o run\n")
        .file(
            "output_validators/c/source.txt",
            validator("scanf(\"%d\", &got); return got == 15 ? 43 : 42;"))
        .file(
            "output_validators/d/run",
            """
            #!/bin/sh
            read got
            [ "$got" != "$(cat "$(dirname "$0")/refused")" ] && exit 42
            echo "not $got, please" > "$3judgemessage.txt"
            exit 43
            """)
        .file("output_validators/d/refused", "17")
        .file(
            "output_validators/E.java",
            """
            public class E {
              public static void main(String[] args) {
                System.exit(new java.util.Scanner(System.in).nextInt() == 19 ? 43 : 42);
              }
            }
            """);
    submit("accepted/a.c", DOUBLER);
    for (int refused = 11; refused < 20; refused += 2) {
      submit("wrong_answer/" + refused + ".c", c("puts(\"" + refused + "\");"));
    }
    runOwnSubmissions();
    assertThat(summary("wrong_answer/17.c")).isEqualTo("WA 0: secret/1: not 17, please");
  }

  @Test
  void aValidatorThatFailsIsAJudgeError() {
    Path outside = cli.write("outside.txt", "private");
    problemFiles
        .file("problem.yaml", MODERN)
        .test("data/secret/1", 1, 2)
        .file(
            "output_validator/v.c",
            validator(
                """
                scanf("%%d", &got);
                if (got == 1) abort();
                if (got == 2) return 0;
                return fopen("%s", "r") ? 42 : 43;
                """
                    .formatted(outside)));
    for (int i = 1; i <= 3; i++) {
      cli.write(i + ".c", c("puts(\"" + i + "\");"));
    }
    run(3, "double", "1.c", "2.c", "3.c");
    assertThat(summary("1.c")).startsWith("JE -: ").contains("SIGABRT");
    assertThat(summary("2.c")).startsWith("JE -: ");
    assertThat(summary("3.c")).as("the validator is confined").startsWith("WA 0");

    problemFiles.file("output_validator/v.c", "not C at all");
    run(3, "double", "1.c");
    assertThat(summary("1.c")).startsWith("JE -: ").contains("v.c");
  }

  @Test
  void aValidatorInAMissingLanguageSkipsTheSubmission() {
    problemFiles.file("problem.yaml", MODERN).file("output_validator/v.hs", "main = return ()");
    problemFiles.test("data/secret/1", 1, 2).file("submissions/accepted/a.c", DOUBLER);
    cli.run("run", "double", "--csv", "out.csv");
    assertThat(temp.resolve("out.csv")).content().contains("accepted/a.c,double,SKIPPED,,");
  }

  @Test
  void anInteractiveProblemEndsWellWhicheverSideEndsFirst() {
    problemFiles
        .file("problem.yaml", "validation: custom interactive")
        .file("data/secret/1.in", "21\n")
        .file(
            "output_validators/v.c",
            validator(
                """
                got = -1; printf("%d\\n", n); fflush(stdout);
                while (scanf("%d", &got) == 1 && got == 0) { printf("%4000d\\n", n); fflush(stdout); }
                if (got == 7) abort();
                if (got == 2 * n) return 42;
                SAY("judgemessage.txt", "wanted twice %d", n);
                return 43;
                """));
    submit("accepted/a.c", DOUBLER);
    submit(
        "accepted/chat.c",
        answering(
            """
            for (int i = 0; i < 200; i++) { puts("0"); fflush(stdout); scanf("%d", &n); }
            printf("%d\\n", 2 * n);
            """));
    String wrong = "puts(\"1\"); fflush(stdout); ";
    submit("wrong_answer/then-crash.c", answering(wrong + "if (scanf(\"%d\", &n) != 1) abort();"));
    submit("wrong_answer/then-spin.c", answering(wrong + "for (;;);"));
    submit("wrong_answer/silent.c", c(""));
    submit("run_time_error/first.c", answering("abort();"));
    submit(
        "run_time_error/after.c",
        answering("puts(\"42\"); fflush(stdout); scanf(\"%d\", &n); return 1;"));
    submit("time_limit_exceeded/spin.c", answering("for (;;);"));
    submit("time_limit_exceeded/no-flush.c", answering("puts(\"0\"); scanf(\"%d\", &n);"));
    submit("rejected/never-reads.c", c("for (;;) { puts(\"0\"); fflush(stdout); }"));
    runOwnSubmissions();
    assertThat(summary("wrong_answer/then-crash.c")).isEqualTo("WA 0: secret/1: wanted twice 21");

    cli.write("seven.c", answering("puts(\"7\"); fflush(stdout); scanf(\"%d\", &n); return 1;"));
    run(3, "double", "seven.c");
    assertThat(summary("seven.c")).startsWith("JE -");
  }

  @Test
  void aMultiPassProblemRunsTheSubmissionAgain() {
    String validator =
        validator(
            """
            if (argc > 4) { printf("%d\\n", n); fflush(stdout); }
            if (scanf("%d", &got) != 1 || got != 2 * n) { SAY("judgemessage.txt", "at %d", n); return 43; }
            SAY("judgemessage.txt", "passed %d, ", n);
            if (got < 10) SAY("nextpass.in", "%d\\n", got);
            return 42;
            """);
    problemFiles.test("data/secret/1", 2, "").file("output_validator/v.c", validator);
    submit("accepted/a.c", DOUBLER);
    submit("wrong_answer/square.c", answering("printf(\"%d\\n\", n * n);"));
    submit(
        "accepted/forgets.c",
        answering(
            "if (fopen(\"memo\", \"r\")) return 1; fopen(\"memo\", \"w\"); printf(\"%d\\n\", 2 * n);"));
    problemFiles.file("problem.yaml", MODERN + "type: multi-pass\nlimits: {validation_passes: 3}");
    runOwnSubmissions();
    assertThat(summary("wrong_answer/square.c")).endsWith("passed 2, at 4");

    problemFiles.file(
        "problem.yaml", MODERN + "type: [multi-pass, interactive]\nlimits: {validation_passes: 3}");
    problemFiles.file("data/secret/1.yaml", "output_validator_args: [talk]");
    runOwnSubmissions();
    assertThat(summary("wrong_answer/square.c")).endsWith("passed 2, at 4");

    problemFiles.file("problem.yaml", MODERN + "type: [multi-pass, interactive]");
    run(3, "double", cli.write("a.c", DOUBLER).getFileName());
    assertThat(summary("a.c")).startsWith("JE -").contains("passes");
  }

  @Test
  void legacySubtasksAreScoredByValidatorAndGrader() {
    problemFiles
        .file("problem.yaml", "type: scoring\nvalidation: custom score")
        .file(
            "data/testdata.yaml", "on_reject: continue\nrange: 0 100\ngrader_flags: always_accept")
        .file("data/secret/large/testdata.yaml", "on_reject: break\ngrader_flags: min\nrange: 0 70")
        .file("data/secret/small/testdata.yaml", "grading: custom\ngrader_flags: 15\nrange: 0 30")
        .test("data/secret/large/1", 80, "")
        .test("data/secret/large/2", 70, "")
        .test("data/secret/small/1", 1, "")
        .test("data/secret/small/2", 2, "")
        .file(
            "output_validators/v.c",
            validator(
                EXPECTS_DOUBLE.replace(
                    "return 42;", "{ SAY(\"score.txt\", \"%d\\n\", n); return 42; }")))
        .file(
            "graders/count.c",
            c(
                """
                char verdict[9]; double score; int passed = 0;
                while (scanf("%8s %lf", verdict, &score) == 2) passed += !strcmp(verdict, "AC");
                printf("AC %d\\n", passed * atoi(argv[1]));
                """));
    submit("accepted/a.c", DOUBLER);
    submit("partially_accepted/square.c", answering("printf(\"%d\", n * n);"));
    runOwnSubmissions();
    assertThat(summary("accepted/a.c")).isEqualTo("AC 100: ");
    assertThat(summary("partially_accepted/square.c")).startsWith("WA 15: secret/large/1");
    assertThat(result("partially_accepted/square.c").get("groups").findValuesAsText("score"))
        .map(Double::valueOf)
        .containsExactly(0.0, 15.0, 15.0, 15.0);
    assertThat(finished.out()).containsPattern("small\\b.*15");
  }

  @Test
  void modernGroupsAreAggregatedAndSubmissionsHeldToTheirScores() {
    problemFiles
        .file("problem.yaml", MODERN + "type: scoring")
        .file("data/secret/a/test_group.yaml", "max_score: 20")
        .file(
            "data/secret/b/test_group.yaml",
            "max_score: 80\nscore_aggregation: sum\nrequire_pass: secret/a")
        .test("data/secret/a/1", 2, "")
        .test("data/secret/b/1", 10, "")
        .test("data/secret/b/2", 20, "")
        .file(
            "output_validator/v.c",
            validator(
                """
                if (scanf("%d", &got) != 1 || got > 2 * n || (n < 9 && got < 2 * n)) return 43;
                if (n > 9) SAY("score_multiplier.txt", "%f", got / 2.0 / n);
                SAY("judgemessage.txt", "reached %d", got);
                return 42;
                """))
        .file(
            "submissions/submissions.yaml",
            "some/four.c: {score: 32, message: reached 4}\nsome/same.c: {score: 0}");
    submit("accepted/a.c", DOUBLER);
    submit("some/four.c", c("puts(\"4\");"));
    submit("some/same.c", answering("printf(\"%d\", n);"));
    runOwnSubmissions();
    assertThat(summary("some/four.c")).isEqualTo("AC 32: ");
    assertThat(result("some/same.c").get("groups").findValuesAsText("verdict"))
        .startsWith("WA", "SKIPPED");
  }

  @Test
  void aTestlibCheckerWorksInBothFormats() {
    assumeInstalled("g++");
    String header =
        """
        #include <cstdio>
        #include <cstdlib>
        static FILE *inf, *ouf, *ans, *report = stderr;
        static void registerTestlibCmd(int argc, char **argv) {
          inf = fopen(argv[1], "r"), ouf = fopen(argv[2], "r"), ans = fopen(argv[3], "r");
          if (argc > 4) report = fopen(argv[4], "w");
        }
        static int readInt(FILE *file) { int n; if (fscanf(file, "%d", &n) != 1) exit(2); return n; }
        """;
    String checker =
        """
        #include "testlib.h"
        int main(int argc, char **argv) {
          registerTestlibCmd(argc, argv);
          int got = readInt(ouf);
          if (readInt(ans) != 100 + readInt(inf)) return 3;
          fprintf(report, "saw %d", got);
          return got;
        }
        """;
    problemFiles
        .file("problem.yaml", "validation: custom")
        .test("data/secret/1", 1, 101)
        .file("output_validators/check/testlib.h", header)
        .file("output_validators/check/check.cpp", checker);
    new FolderWriter(temp)
        .file("problems/own/problem.yaml", "")
        .file("problems/own/testlib.h", header)
        .file("problems/own/checker.cpp", checker)
        .test("testcases/own/1", 1, 101);
    for (int status = 0; status < 4; status++) {
      cli.write(status + ".c", c("puts(\"" + status + "\");"));
    }
    for (String problem : new String[] {"double", "problems/own"}) {
      run(3, problem, "0.c", "1.c", "2.c", "3.c");
      assertThat(summary("0.c")).isEqualTo("AC 100: ");
      assertThat(summary("1.c")).startsWith("WA 0").endsWith("saw 1");
      assertThat(summary("2.c")).startsWith("WA 0");
      assertThat(summary("3.c")).startsWith("JE -");
    }
  }
}
