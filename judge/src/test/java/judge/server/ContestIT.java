package judge.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import judge.database.CourseStore;
import judge.database.TaskStore;
import judge.testing.RunningProcess;
import judge.testing.WebClient;
import org.junit.jupiter.api.Test;

class ContestIT extends ServerTestBase {
  private static final String API = "/api/contests/main/";
  private static final String ICPC = "opens: %s\ndue: %s\nscoreboard: icpc\nfreeze_minutes: 60";

  /** The contest started 280 minutes ago, and froze 40 minutes ago. */
  private void startContest() throws IOException {
    files
        .problem("other", "Other")
        .files()
        .file("roster.csv", "name\nAda Example\nBo Sample\nCy Madeup\nDee Fiction\nEd Nobody\n");
    files.terms(ICPC, -280, 20);
    server = new InProcessServer(files);
    Instant start = server.opening();
    Map<String, String> programs = Map.of("AC", RIGHT, "WA", HALF_RIGHT, "CE", "class {");
    for (String sent :
        "ada twice CE 1,ada twice WA 2,ada twice AC 10,ada twice WA 11,ada other WA 12,bo twice AC 30,cy twice WA 3,cy twice AC 10,dee other WA 239,dee other AC 240,dee twice AC 250"
            .split(",")) {
      String[] words = sent.split(" ");
      server.sentAt(
          words[0],
          words[1],
          programs.get(words[2]),
          start.plusSeconds(60 * Long.parseLong(words[3]) + (words[3].equals("240") ? 0 : 59)));
    }
    server.start();
  }

  private static List<String> board(WebClient reader) {
    return reader.get("/scoreboard").page().select("tbody tr").stream()
        .map(row -> String.join(" ", row.children().eachText().subList(0, 4)))
        .toList();
  }

  private static List<String> column(JsonNode objects, String pointer) {
    return StreamSupport.stream(objects.spliterator(), false)
        .map(it -> it.at(pointer).asText())
        .toList();
  }

  @Test
  void theBoardFollowsIcpcsRulesAndTheFreeze() throws IOException {
    startContest();
    WebClient ed = server.as("ed");
    WebClient teacher = server.as("teacher");
    List<String> whole =
        List.of(
            "1 Dee Fiction 2 510",
            "2 Ada Example 1 30",
            "2 Cy Madeup 1 30",
            "4 Bo Sample 1 30",
            "5 Ed Nobody 0 0");

    assertThat(board(ed))
        .containsExactly(
            "1 Ada Example 1 30",
            "1 Cy Madeup 1 30",
            "3 Bo Sample 1 30",
            "4 Dee Fiction 0 0",
            "4 Ed Nobody 0 0");
    assertThat(ed.get("/scoreboard").page().select("#team-4 small").eachText())
        .containsExactly("1 + 1 pending", "1 pending");
    assertThat(board(teacher)).isEqualTo(whole);
    JsonNode rows = ed.get(API + "scoreboard").json().get("rows");
    assertThat(column(rows, "/rank")).containsExactly("1", "1", "3", "4", "4");
    assertThat(rows.at("/0/score").toString())
        .isEqualTo("{\"num_solved\":1,\"total_time\":\"0:30:00.000\",\"time\":\"0:10:00.000\"}");
    assertThat(column(rows.at("/0/problems"), "/num_judged")).containsExactly("1", "3");
    assertThat(
            Stream.of(ed, server.as("dee"), teacher)
                .map(it -> it.get(API + "judgements").json().size()))
        .containsExactly(9, 11, 11);
    assertThat(column(ed.get(API + "submissions?team_id=4").json(), "/contest_time"))
        .containsExactly("3:59:59.000", "4:00:00.000", "4:10:59.000");
    assertThat(ed.get(API + "runs").json()).isEmpty();

    RunningProcess.until(
        () -> new CourseStore(server.database).read().frozen().isPresent(), () -> "");
    server.terms(
        ICPC.replaceFirst("%s", server.opening().toString().replace('T', ' ').replace(":00Z", "")),
        120);
    assertThat(board(ed)).contains("4 Dee Fiction 0 0");

    teacher.post("/scoreboard/thaw");
    assertThat(board(ed)).isEqualTo(whole);
    assertThat(ed.get(API + "judgements").json()).hasSize(11);
  }

  @Test
  void byPointsTheBestSubmissionCounts() throws IOException {
    startContest();
    server.terms("opens: %s\ndue: %s\nscoreboard: points", -300, -35);
    server.as("teacher").post("/scoreboard/thaw");

    JsonNode rows = server.as("ed").get(API + "scoreboard").json().get("rows");

    assertThat(column(rows, "/team_id")).containsExactly("1", "2", "3", "4", "5");
    assertThat(column(rows, "/score/score"))
        .map(Double::valueOf)
        .containsExactly(150.0, 100.0, 100.0, 100.0, 0.0);
    assertThat(column(rows, "/rank")).containsExactly("1", "2", "2", "2", "5");
  }

  @Test
  void theFeedComesToWhatTheEndpointsSay() throws IOException {
    startContest();
    String password =
        Base64.getEncoder().encodeToString(("ed:" + InProcessServer.PASSWORD).getBytes(UTF_8));
    WebClient ed = server.stranger().with("Authorization", "Basic " + password);
    WebClient teacher = server.as("teacher");
    Map<String, Map<String, JsonNode>> known = new HashMap<>();
    List<JsonNode> events = new ArrayList<>();

    try (BufferedReader feed = ed.follow(API + "event-feed")) {
      events.add(WebClient.parse(feed.readLine()));
      teacher.post("/messages", "text", "Ten minutes left.");
      teacher.post("/submissions/3/rejudge");
      server.awaitEmptyQueue();
      server.terms(ICPC, -280, -5);
      teacher.post("/scoreboard/thaw");
      feed.lines().filter(it -> !it.isEmpty()).map(WebClient::parse).forEach(events::add);
    }

    for (JsonNode event : events) {
      Map<String, JsonNode> objects =
          known.computeIfAbsent(event.get("type").asText(), it -> new HashMap<>());
      objects.compute(
          event.get("id").asText(),
          (id, old) -> event.get("data").isNull() ? null : event.get("data"));
      for (String named : List.of("team", "problem", "language", "submission", "judgement")) {
        if (event.get("data").hasNonNull(named + "_id")) {
          assertThat(known.get(named + "s"))
              .containsKey(event.get("data").get(named + "_id").asText());
        }
      }
    }
    for (String type :
        List.of("languages", "problems", "teams", "submissions", "judgements", "clarifications")) {
      assertThat(ed.get(API + type).json())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(known.get(type).values());
    }
    JsonNode state = events.get(events.size() - 1).get("data");
    assertThat(
            Stream.of("started", "frozen", "ended", "thawed", "end_of_updates")
                .map(it -> Instant.parse(state.get(it).asText())))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(ed.get(API + "event-feed?since_token=1").status()).isEqualTo(400);
  }

  @Test
  void aContestIsNotFinalWhileAResultMayChange() throws IOException {
    files.terms("opens: %s\ndue: %s\nscoreboard: icpc", -60, -5);
    server = new InProcessServer(files);
    server.sentEarlier("ada", "twice", RIGHT, 30);
    WebClient teacher = server.start().as("teacher");
    BooleanSupplier isFinal = () -> teacher.get(API + "state").json().hasNonNull("finalized");
    assertThat(isFinal.getAsBoolean()).isTrue();

    teacher.post("/teacher/students/2/decision", "due", "2999-01-01");
    assertThat(isFinal.getAsBoolean()).isFalse();
    teacher.post("/teacher/students/2/decision");
    assertThat(isFinal.getAsBoolean()).isTrue();
    new TaskStore(server.database).rejudge("twice", Optional.empty());
    assertThat(isFinal.getAsBoolean()).isFalse();
  }

  @Test
  void aScriptIsToldWhenItsSubmissionIsNotOnTheBoard() throws IOException {
    files.terms(ICPC, -100, 200);
    start();

    Object[] form = {"problem", "twice", "language", "java", "code", RIGHT, "script", "true"};

    assertThat(server.as("ada").post("/submit", form).text()).endsWith("ID: 1.\n");
    assertThat(server.as("teacher").post("/submit", form).text()).contains("not on the scoreboard");
  }

  @Test
  void aCourseHasNoBoardAndNoContest() throws IOException {
    start();
    WebClient ada = server.as("ada");

    assertThat(ada.get("/api/contests").json()).isEmpty();
    assertThat(
            Stream.of("/scoreboard", API + "teams", API + "event-feed")
                .map(it -> ada.get(it).status()))
        .containsOnly(404);
  }
}
