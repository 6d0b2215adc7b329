package judge.server;

import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.SECRET_ANSWER;
import static judge.testing.MadeUpCourse.WRONG;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.testing.Cli;
import judge.testing.WebClient;
import org.junit.jupiter.api.Test;

/** The grades that leave the server, by the download and by {@code judge export}. */
class ExportIT extends ServerTestBase {
  private Cli.Finished export(String problems, String... more) {
    return new Cli(files.path(""))
        .run(
            Stream.concat(
                    Stream.of("export", problems, "--data", "data", "--out", "out"),
                    Stream.of(more))
                .toArray());
  }

  private List<String> exportedTotals() throws IOException {
    return Files.readAllLines(files.path("out/scores.csv")).stream()
        .skip(1)
        .map(it -> it.replaceFirst(".*,", ""))
        .toList();
  }

  @Test
  void verdictsOfEarlierTestsAreReportedAsTheyWereJudged() throws IOException {
    start();
    WebClient teacher = server.as("teacher");
    server.as("ada").judged("twice", HALF_RIGHT);
    server.as("bo").judged("twice", HALF_RIGHT);
    server.awaitEmptyQueue();

    // The test on which both fail first is gone, and the other's name is now a visible one's.
    files.changeProblem("  large:", "  added: {input: \"1\", answer: \"2\"}\n  renamed:");
    files.changeProblem(
        "  hidden-name:", "  hidden-name: {input: \"3\", answer: \"6\", visible: true}\n  moved:");
    server.readFilesNow();
    Map<String, String> results = teacher.post("/teacher/download").unzipped();

    assertThat(results.get("index.html")).contains("it has changed since it judged 2 submissions");
    assertThat(results.get("students/ada-example.html"))
        .contains("2 of 4 passed")
        .doesNotContain(SECRET_ANSWER);
    assertThat(teacher.get("/teacher/mistakes").page().text())
        .contains("On large", "no longer has this test");
  }

  @Test
  void aJudgeErrorLeavesTheGradeEmptyUnlessItCouldNotHaveBeenBetter() throws IOException {
    files
        .terms("scoreboard: icpc")
        .files()
        .file(
            "problems/twice/Checker.java",
            """
            import judge.api.*;
            public class Checker implements OutputChecker {
              public void check(Tokens input, Tokens output, Tokens answer) {
                long found = output.nextInt("a number");
                if (found == 13) throw new IllegalStateException("unlucky");
                if (found != answer.nextInt("the answer")) throw output.reject("wrong");
              }
            }
            """);
    start();
    WebClient ada = server.as("ada");
    for (String user : List.of("ada", "bo", "cy")) {
      server.as(user).judged("twice", user.equals("bo") ? RIGHT : HALF_RIGHT);
      server.as(user).judged("twice", program("13"));
    }
    server
        .as("teacher")
        .post("/teacher/students/3/decision", "problem", "twice", "submission", "5");

    assertThat(totalOf(ada)).isEqualTo("No score yet");
    assertThat(ada.get("/scoreboard").page().select("#team-1 .cell").text())
        .isEqualTo("?1 + 1 pending");
    Cli.Finished export = export("problems");
    assertThat(export.status()).as(export.err()).isEqualTo(3);
    assertThat(exportedTotals()).containsExactly("", "100.00", "50.00");
    assertThat(files.path("out/index.html"))
        .content()
        .contains("submission 2 could not be judged, and may be better than submission 1")
        .doesNotContain("submission 4 could", "submission 6 could");
  }

  @Test
  void oneWeeksExportGetsNoPointsOfTheWholeCourse() throws IOException {
    files.problem("other", "Other").terms("due: 2998-01-01\nproblems: {twice: {due: 2999-01-01}}");
    start();
    server.awaitOutlines(2);
    WebClient teacher = server.as("teacher");
    server.as("ada").judged("twice", WRONG);
    server.as("ada").judged("twice", HALF_RIGHT);
    teacher.post("/teacher/students/1/decision", "problem", "twice", "submission", "1");
    teacher.post("/teacher/students/1/decision", "problem", "", "add", "5", "comment", "Bonus.");
    teacher.post("/teacher/students/2/decision", "problem", "", "score", "180");
    files.files().file("decisions.csv", "student,problem,file,add\nada,twice,1,\ncy,,,7\n");

    Cli.Finished week = export("problems/twice", "--decisions", "decisions.csv");

    assertThat(week.status()).as(week.err()).isZero();
    assertThat(exportedTotals()).containsExactly("0.00", "0.00", "7.00");
    assertThat(files.path("out/index.html"))
        .content()
        .contains("are left out, as this is only one of its problems. Who: Ada Example; Bo Sample");
    assertThat(files.path("out/students/ada-example.html"))
        .content()
        .doesNotContain("you entered", "Bonus.");
    assertThat(week.out()).contains("due 2999-01-01");
    assertThat(teacher.post("/teacher/download").unzipped().get("scores.csv"))
        .containsPattern("Ada Example.*,5.00\\s+Bo Sample.*,180.00");
  }

  @Test
  void noTotalCountsAProblemThatHasNotOpened() throws IOException {
    files.problem("other", "Other").problem("exam", "Exam").terms("opens: %s", 600);
    start();
    WebClient teacher = server.as("teacher");
    assertThat(teacher.get("/teacher").page().select("tbody b").eachText()).containsOnly("0.00");
    server.terms("opens: %s\nscoreboard: points\nproblems: {exam: {opens: %s}}", -60, 600);
    WebClient ada = server.as("ada");
    ada.judged("twice", HALF_RIGHT);

    teacher.post("/teacher/students/1/decision", "problem", "other", "score", "EX");

    assertThat(totalOf(ada)).isEqualTo("100.00 / 200");
    assertThat(teacher.get("/teacher").page().selectFirst("tbody b").text()).isEqualTo("100.00*");
    assertThat(ada.get("/scoreboard").page().selectFirst("#team-1 b").text()).isEqualTo("100");
    assertThat(teacher.post("/teacher/download").unzipped().get("scores.csv"))
        .containsPattern("Ada Example.*,100.00");
  }
}
