package judge.server;

import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.WRONG;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.database.TaskStore;
import judge.testing.FolderWriter;
import judge.testing.WebClient;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TeachingIT extends ServerTestBase {
  @Test
  void judgingAgainShowsWhichScoresChanged() throws IOException {
    files.changeProblem("\"1000\"", "\"500\"");
    start();
    WebClient teacher = server.as("teacher");
    server.as("ada").judged("twice", RIGHT);
    server.as("bo").judged("twice", HALF_RIGHT);
    server.as("cy").judged("twice", WRONG);

    files.changeProblem("answer: \"500\"", "answer: \"1000\"");
    teacher.await("/teacher/problems", "has changed since it judged 3");
    assertThat(totalOf(server.as("ada"))).isEqualTo("75.00 / 100");
    assertThat(server.as("ada").get("/").text()).contains("has changed since this was judged");
    Document changes =
        teacher.await(
            WebClient.addressIn(teacher.post("/teacher/problems/twice/rejudge")), "Finished");

    assertThat(changes.select("#changed-scores tbody tr").eachText())
        .containsExactly("Ada Example 75.00 100.00", "Bo Sample 75.00 50.00");
    assertThat(teacher.get("/teacher/problems").page().text()).doesNotContain("has changed since");
  }

  @Test
  void aPackageFollowsItsHiddenTimeLimitAndShowsEachPartOnce() throws IOException {
    new FolderWriter(files.path("problems/pack"))
        .file("problem.yaml", "name: Pack\ntype: scoring")
        .file(".timelimit", "2")
        .file("data/sample/1.interaction", "<a dialogue")
        .test("data/sample/1", 1, 2)
        .test("data/secret/1", 2, 4);
    start();
    WebClient ada = server.as("ada");
    assertThat(ada.get(ada.judged("pack", RIGHT)).page().select("td").eachText())
        .contains("All tests")
        .doesNotContain("Group");

    files.files().file("problems/pack/.timelimit", "7");

    assertThat(ada.await("/problems/pack", "7 s").text()).containsOnlyOnce("a dialogue");
  }

  @Test
  void judgingAllAgainFindsAChangeThatWentUnnoticed() throws IOException {
    start();
    WebClient teacher = server.as("teacher");
    server.as("ada").judged("twice", RIGHT);
    Path yaml = files.path("problems/twice/problem.yaml");
    FileTime saved = Files.getLastModifiedTime(yaml);
    files.changeProblem("\"1000\"", "\"1001\"");
    Files.setLastModifiedTime(yaml, saved);

    teacher.await(WebClient.addressIn(teacher.post("/teacher/problems/twice/rejudge")), "Finished");

    assertThat(totalOf(server.as("ada"))).isEqualTo("75.00 / 100");
  }

  @Test
  void aBrokenProblemKeepsItsSubmissionsAndTakesNothingElseDown() throws IOException {
    files.problem("other", "Other").files().file("problems/never/problem.yaml", "pionts: 3");
    start();
    WebClient teacher = server.as("teacher");
    WebClient ada = server.as("ada");

    String earlier = ada.judged("twice", HALF_RIGHT);
    server.awaitOutlines(2);
    files.changeProblem("points: 100", "points: many");
    assertThat(teacher.await("/teacher", "twice/problem.yaml").text()).contains("pionts");
    String waiting = ada.submit("twice", RIGHT);

    assertThat(ada.verdictOf(ada.submit("other", RIGHT))).isEqualTo("accepted");
    assertThat(ada.get(waiting).page().text())
        .contains("once the teacher has mended a fault")
        .doesNotContain("problem.yaml");
    assertRefused(teacher.post("/teacher/problems/twice/rejudge"), 400, "the problem is broken");
    assertRefused(teacher.post("/teacher/download"), 400, "pionts");
    server.restart();
    assertThat(totalOf(ada)).isEqualTo("150.00 / 200");
    assertThat(ada.get(earlier).page().text() + ada.get("/problems/twice").page().text())
        .contains("2 of 4 passed", "Print");
    String afterRestart = ada.submit("twice", WRONG);
    files.changeProblem("points: many", "points: 100");
    assertThat(List.of(ada.verdictOf(waiting), ada.verdictOf(afterRestart)))
        .containsExactly("accepted", "wrong answer");
  }

  @Test
  void aProblemIsBrokenWithoutItsSettingsAndGoneWithoutItsFolder() throws IOException {
    files.problem("other", "Other");
    start();
    WebClient ada = server.as("ada");
    ada.judged("twice", HALF_RIGHT);
    server.awaitOutlines(2);

    Files.delete(files.path("problems/twice/problem.yaml"));
    server.readFilesNow();
    assertThat(totalOf(ada)).isEqualTo("50.00 / 200");
    server.restart();
    assertThat(totalOf(ada)).isEqualTo("50.00 / 200");
    assertThat(ada.submit("twice", RIGHT)).isEqualTo("/submissions/2");
    assertRefused(server.as("teacher").post("/teacher/download"), 400, "has no problem.yaml");

    Files.move(files.path("problems/twice"), files.path("elsewhere"));
    server.readFilesNow();
    assertThat(totalOf(ada)).isEqualTo("0.00 / 100");
    assertThat(server.warnings).anyMatch(it -> it.startsWith("twice is gone"));
  }

  @Test
  void whatIsHandedOutNamesNoUnopenedProblemAndHoldsNoNote() throws IOException {
    files
        .problem("exam", "Final Exam")
        .terms("problems: {exam: {opens: %s}}", 600)
        .files()
        .file("problems/twice/statement.md", "Double it. <!-- ![](overflow.svg) -->")
        .file("problems/twice/overflow.svg", "<svg/>")
        .file("problems/twice/statement.cs.md", "Zdvojte.\n\n[//]: # (overflow)");
    start();

    Map<String, String> results = server.as("teacher").post("/teacher/download").unzipped();

    assertThat(results.get("index.html")).contains("it has not opened yet");
    assertThat(results.values().toString()).contains("Twice").doesNotContain("Final Exam");
    assertThat(server.as("ada").get("/problems/twice/kit.zip").unzipped().toString())
        .contains("problem.yaml")
        .doesNotContain("overflow");
  }

  @Test
  void aSecondRejudgingTakesOverWhatTheFirstHasLeft() throws IOException {
    server = new InProcessServer(files);
    server.sentEarlier("ada", "twice", RIGHT, 1);
    server.start();
    TaskStore tasks = new TaskStore(server.database);

    long first = tasks.rejudge("twice", Optional.empty()).rejudging().id();
    TaskStore.Order second = tasks.rejudge("twice", Optional.empty());

    assertThat(second.added()).isEmpty();
    WebClient teacher = server.as("teacher");
    assertRefused(teacher.post("/submissions/1/rejudge"), 400, "in the queue already");
    assertThat(teacher.post("/teacher/download").unzipped().get("index.html"))
        .contains("it is being judged again");
    assertThat(
            List.of(second.rejudging().left(), tasks.rejudging(first).orElseThrow().submissions()))
        .containsExactly(1L, 0L);
  }

  @Test
  void brokenTermsOpenNoProblem() throws IOException {
    files.terms("opens: %s", 600);
    start();
    for (String text : List.of("opens: [", "", "\n", "# to do\n")) {
      files.files().file("problems/assignment.yaml", text);
      server.readFilesNow();

      assertThat(server.as("ada").get("/problems/twice").status()).isEqualTo(404);
      assertThat(server.as("teacher").get("/teacher").page().select("#news").text())
          .contains("assignment.yaml");
    }
  }

  @Test
  void decisionsReachTheStudentAndTheGradebook() throws IOException {
    files.terms("due: %s", -60);
    start();
    WebClient teacher = server.as("teacher");
    WebClient ada = server.as("ada");
    ada.judged("twice", HALF_RIGHT);
    String broken = server.as("bo").judged("twice", RIGHT.replace("nextLong();", "nextLong()"));
    assertThat(totalOf(ada)).isEqualTo("0.00 / 100");
    assertRefused(
        teacher.post(
            "/teacher/students/1/decision",
            "problem",
            "twice",
            "submission",
            "1",
            "choose",
            "true"),
        400,
        "came after the closing");

    teacher.post(
        "/teacher/students/1/decision",
        "problem",
        "twice",
        "due",
        "2999-01-01 10:00",
        "add",
        "2,5",
        "comment",
        "Well tried.");
    String copy =
        WebClient.addressIn(
            teacher.post(
                broken + "/correction", "sub_file[]", new WebClient.FilePart("Twice.java", RIGHT)));
    teacher.verdictOf(copy);
    teacher.post(
        "/teacher/students/2/decision",
        "problem",
        "twice",
        "due",
        "2999-01-01",
        "submission",
        copy.replaceAll("\\D", ""),
        "add",
        "-10");
    teacher.post("/teacher/students/3/decision", "problem", "", "score", "EX");

    server.awaitEmptyQueue();
    assertRefused(teacher.post("/teacher/students/3/removal"), 400, "so it is kept");
    assertThat(ada.get("/").page().text()).contains("52.50 / 100", "Well tried.", "as extended");
    assertThat(teacher.get("/teacher").page().select("tbody b").eachText())
        .containsExactly("52.50", "90.00", "EX*");
    String worksheet =
        "Identifier,Full name,Email address,Status,Grade,Maximum Grade\nParticipant 1,Ada Example,ada@example.edu,,,100.00\nParticipant 2,Bo Sample,bo@example.edu,,,100.00\n";
    Map<String, String> results =
        teacher
            .post("/teacher/download", "gradebook", new WebClient.FilePart("grades.csv", worksheet))
            .unzipped();
    assertThat(results)
        .containsKeys(
            "index.html",
            "scores.csv",
            "submissions.csv",
            "results.json",
            "feedback.zip",
            "similarity.csv");
    assertThat(results.get("gradebook.csv"))
        .contains("ada@example.edu,,52.50,", "bo@example.edu,,90.00,");
    assertThat(results.get("feedback.zip"))
        .contains("Bo Sample_2_assignsubmission_file_feedback.html");
    assertRefused(
        teacher.post("/teacher/students/1/decision", "score", "lots"), 400, "points are a number");
    assertRefused(
        teacher.post("/teacher/students/1/decision", "problem", "twice", "submission", "2"),
        400,
        "this student has no submission");
  }

  @Test
  void aSubmissionsPageShowsWhatGradeWritesForTheStudent() throws IOException {
    start();
    WebClient ada = server.as("ada");
    String submission = ada.judged("twice", program("n == 7 ? 14 : n / (n == 2 ? 0 : 1)"));
    server.as("bo").judged("twice", program("n == 7 ? 14 : n / (n != 2 ? 1 : 0)"));
    WebClient teacher = server.as("teacher");

    server.awaitEmptyQueue();
    String handedBack =
        teacher.post("/teacher/download").unzipped().entrySet().stream()
            .filter(it -> it.getKey().startsWith("students/ada"))
            .findFirst()
            .orElseThrow()
            .getValue();

    assertThat(ada.get(submission).page().selectFirst("section.answer").outerHtml())
        .isEqualTo(Jsoup.parse(handedBack).selectFirst("section.answer").outerHtml())
        .contains("ArithmeticException");
    assertThat(teacher.get("/teacher/mistakes").page().select(".names a").eachAttr("href"))
        .containsExactly("/submissions/1", "/submissions/2");
  }

  @Test
  void anAnswerIsPrivateUnlessTheTeacherSaysSo() throws IOException {
    start();
    WebClient teacher = server.as("teacher");
    WebClient bo = server.as("bo");
    server.as("ada").post("/messages", "problem", "twice", "text", "May n be 0?");

    teacher.post("/messages/1/answer", "text", "Never.");
    assertThat(server.as("ada").get("/").page().text()).contains("Never.");
    assertThat(bo.get("/messages").page().text()).doesNotContain("May n be 0?", "Never.");

    teacher.post("/messages/1/answer", "text", "It may.", "public", "on");
    assertThat(bo.get("/messages").page().text())
        .contains("May n be 0?", "It may.")
        .doesNotContain("Ada");
  }
}
