package judge.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.WRONG;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import judge.database.JudgementStore;
import judge.database.QueuedTask;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.database.TaskStore;
import judge.testing.Archives;
import judge.testing.MadeUpProblem;
import judge.testing.WebClient;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class SubmittingIT extends ServerTestBase {
  private static WebClient.Reply upload(
      WebClient student, String problem, String name, byte[] content) {
    return student.post(
        "/submit", "problem", problem, "sub_file[]", new WebClient.FilePart(name, content));
  }

  @Test
  void theBestCountsAfterLatenessByTheTimeItWasSent() throws IOException {
    long day = 24 * 60;
    files.terms("due: %s\ncloses: %s\nlate: {percent_per_day: 30}", -3 * day, -day / 2);
    server = new InProcessServer(files);
    server.sentEarlier("ada", "twice", HALF_RIGHT, 4 * day);
    server.sentEarlier("ada", "twice", RIGHT, day + day / 2);
    server.sentEarlier("bo", "twice", HALF_RIGHT, 4 * day);
    server.sentEarlier("bo", "twice", RIGHT, 3 * day - 60);
    server.sentEarlier("bo", "twice", WRONG, 3 * day - 90);
    server.start();
    WebClient cy = server.as("cy");

    assertThat(cy.verdictOf(cy.submit("twice", RIGHT))).isEqualTo("accepted");

    assertThat(Stream.of("ada", "bo", "cy").map(it -> totalOf(server.as(it))))
        .containsExactly("50.00 / 100", "70.00 / 100", "0.00 / 100");
    assertThat(
            server
                .as("bo")
                .get("/submissions")
                .page()
                .select("tbody td:last-child")
                .textNodes()
                .toString())
        .isEqualTo("[late, less 30%, counts · late, less 30%]");
    assertThat(cy.get("/submissions").page().text()).contains("after the closing");
  }

  @Test
  void aTrialRunsTheOpenTestsAndNeverCounts() throws IOException {
    start();
    WebClient ada = server.as("ada");
    String trial =
        WebClient.addressIn(
            ada.post(
                "/submit",
                "problem",
                "twice",
                "language",
                "java",
                "code",
                HALF_RIGHT,
                "trial",
                "true"));

    assertThat(ada.verdictOf(trial)).isEqualTo("accepted");
    assertThat(ada.get(trial).page().text()).contains("1 of 1 passed");
    assertThat(totalOf(ada)).isEqualTo("0.00 / 100");

    assertThat(ada.verdictOf(WebClient.addressIn(ada.post(trial + "/submit"))))
        .isEqualTo("wrong answer");
    assertThat(totalOf(ada)).isEqualTo("50.00 / 100");
  }

  @Test
  void aSourceIsJudgedAlikeHoweverItComes() throws IOException {
    start();
    WebClient ada = server.as("ada");
    String packaged = "package lab.one;\n// Žofie\n" + RIGHT;
    List<WebClient.Reply> replies =
        List.of(
            ada.post(
                "/submit",
                "problem",
                "twice",
                "language",
                "java",
                "code",
                packaged.replace("\n", "\r\n")),
            upload(ada, "TWICE", "Twice (1).java", RIGHT.getBytes(UTF_8)),
            upload(ada, "twice", "Twice.java", packaged.getBytes(StandardCharsets.UTF_16)),
            upload(ada, "twice", "../../Twice.java", RIGHT.getBytes(UTF_8)),
            upload(
                ada,
                "twice",
                "úkol.zip",
                Archives.zip(
                    "lab/src/lab/one/Twice.java",
                    packaged,
                    "__MACOSX/lab/._Twice.java",
                    "x",
                    "lab/notes.txt",
                    "hello")));

    assertThat(replies)
        .extracting(it -> ada.verdictOf(WebClient.addressIn(it)))
        .containsOnly("accepted");
  }

  @Test
  void whatCannotBeJudgedIsRefusedAtOnce() throws IOException {
    start();
    WebClient ada = server.as("ada");

    assertRefused(
        ada.post("/submit", "problem", "twice", "language", "java", "code", " "),
        400,
        "nothing to judge");
    assertRefused(
        ada.post("/submit", "problem", "twice", "language", "Cobol", "code", "x"),
        400,
        "\"Cobol\" is not supported");
    assertRefused(
        ada.post("/submit", "problem", "thrice", "language", "java", "code", RIGHT),
        400,
        "the problems are twice");
    assertRefused(upload(ada, "twice", "essay.docx", new byte[] {1, 2}), 400, "essay.docx");
    assertRefused(
        upload(ada, "twice", "cut.zip", Arrays.copyOf(Archives.zip("Twice.java", RIGHT), 60)),
        400,
        "cut.zip");
    assertRefused(upload(ada, "twice", "huge.zip", new byte[11 << 20]), 413, "at most 10 MiB");
    assertThat(ada.get("/submissions").page().text()).contains("Nothing has been sent yet");

    WebClient bo = server.as("bo");
    List<WebClient.Reply> replies =
        Stream.generate(() -> bo.post("/submit", "problem", "twice")).limit(21).toList();
    assertThat(replies.get(19).status()).isEqualTo(400);
    assertRefused(replies.get(20), 429, "20 submissions a minute");
    assertThat(replies.get(20).header("Retry-After")).matches("\\d+");
    assertThat(ada.verdictOf(ada.submit("twice", RIGHT))).isEqualTo("accepted");
  }

  @Test
  void cThatIsPastedAsJavaIsSentBack() throws IOException {
    start();
    WebClient ada = server.as("ada");

    assertRefused(
        ada.post("/submit", "problem", "twice", "language", "java", "code", "#include <stdio.h>"),
        400,
        "choose C or C++");
    assertThat(ada.verdictOf(ada.submit("twice", "/*\n#include <stdio.h>\n*/" + RIGHT)))
        .isEqualTo("accepted");
  }

  @Test
  void oneStudentCannotFillTheDisk() throws IOException {
    start();
    WebClient ada = server.as("ada");
    var large =
        new SubmissionSources(
            new TreeMap<>(Map.of("Old.java", new byte[101 << 20])),
            Optional.empty(),
            Optional.empty());
    new SubmissionStore(server.database)
        .add(
            new SentWork(0, 1, "old", SentWork.Kind.TRIAL, Instant.now(), "java", Optional.empty()),
            large);

    assertRefused(
        ada.post(
            "/submit", "problem", "twice", "language", "java", "code", RIGHT + " ".repeat(70_000)),
        400,
        "at most 64 KiB");
    assertThat(ada.verdictOf(ada.submit("twice", RIGHT))).isEqualTo("accepted");
    List<Integer> statuses =
        Stream.generate(() -> ada.post("/messages", "text", "Why?").status()).limit(11).toList();
    assertThat(statuses).endsWith(303, 400);
  }

  @Test
  void kattissClientFindsWhatItLooksFor() throws IOException {
    MadeUpProblem.needs("python3");
    start();
    WebClient ada = server.as("ada");
    assertThat(
            server
                .stranger()
                .post("/login", "user", "ada", "token", InProcessServer.PASSWORD, "script", "true")
                .status())
        .isEqualTo(200);

    var python =
        ada.post(
            "/submit",
            "problem",
            "twice",
            "language",
            "Python 3",
            "mainclass",
            "start.py",
            "script",
            "true",
            "sub_file[]",
            new WebClient.FilePart(
                "sums.py",
                "def twice(n): return 2 * n if n < 100 else 0\nif __name__ == '__main__': print(0)"),
            "sub_file[]",
            new WebClient.FilePart("start.py", "import sums\nprint(sums.twice(int(input())))"));
    ada.post(
        "/submit",
        "problem",
        "twice",
        "language",
        "Java",
        "mainclass",
        "Twice",
        "script",
        "true",
        "sub_file[]",
        new WebClient.FilePart("Twice.java", "package lab;\n" + RIGHT));
    ada.submit("twice", program("1 < 2 +"));
    server.awaitEmptyQueue();

    assertRefused(
        ada.with("User-Agent", "kattis-cli-submit").post("/submit", "problem", "B"),
        200,
        "Nothing was submitted. There is no problem");
    assertThat(python.text()).contains("Submission ID: 1.");
    List<JsonNode> states =
        Stream.of(1, 2, 3).map(it -> ada.get("/submissions/" + it + "?json").json()).toList();
    assertThat(states).extracting(it -> it.get("status_id").asInt()).containsExactly(14, 16, 8);
    assertThat(
            Jsoup.parse(states.get(0).get("row_html").asText()).select("i").stream()
                .map(Element::className))
        .containsExactlyInAnyOrder("", "accepted", "accepted", "rejected", "rejected");
    assertThat(states.get(2).get("feedback_html").asText())
        .startsWith("<pre>")
        .contains("1 &lt; 2");
  }

  @Test
  void aFailingInputIsShownOnlyWhileExplainIsOn() throws IOException {
    files.withGenerator();
    start();
    WebClient ada = server.as("ada");
    String submission = ada.judged("twice", HALF_RIGHT);

    ada.post(submission + "/explain");

    List<String> shown =
        ada.await(submission, "The smallest failing input found")
            .select(".counterexample .code")
            .eachText();
    int input = Integer.parseInt(shown.get(0));
    assertThat(input).isBetween(100, 1000);
    assertThat(shown).containsExactly("" + input, "" + 2 * input, "" + input);
    server.terms("explain: false");
    assertThat(ada.get(submission).page().text()).doesNotContain("failing input");
  }

  @Test
  void aSearchThatFoundNothingCanBeMadeAgain() throws IOException {
    files.withGenerator();
    start();
    WebClient ada = server.as("ada");
    String submission = ada.judged("twice", HALF_RIGHT);
    // As a busy server would have left it.
    new JudgementStore(server.database)
        .finish(
            new TaskStore(server.database).add(1, QueuedTask.Kind.EXPLAIN).orElseThrow(),
            new SubmissionStore(server.database).withId(1).orElseThrow().judgement().orElseThrow(),
            new JudgementStore.Explanation(Optional.empty(), ""));

    ada.post(ada.await(submission, "Search again").selectFirst("form.offer").attr("action"));

    assertThat(ada.await(submission, "The smallest failing input found").text())
        .doesNotContain("Search again");
  }
}
