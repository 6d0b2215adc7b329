package judge.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.testing.MadeUpCourse;
import judge.testing.WebClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tries every route as a stranger, another student, the owner and the teacher, in a frozen contest.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteAccessIT {
  private static final String SOURCE = "adasOwnWord";
  private static final String QUESTION = "adas-private-question";
  private static final List<String> ROLES = List.of("stranger", "bo", "ada", "teacher");

  /** A route, a request for it with its form, and the status that each of the roles gets. */
  private static final String TABLE =
      """
      GET /assets/<file> | /assets/server.css | 200 200 200 200
      GET /assets/<file> | /assets/..%2Fx.css | 404 404 404 404
      GET /login | /login | 200 303 303 303
      POST /login | /login user=nobody password=x | 403 403 403 403
      POST /logout | /logout | 403 303 303 303
      GET /account | /account | 403 200 200 200
      POST /account | /account current=made-up-password new=a again=b | 403 400 400 400
      GET / | / | 403 200 200 303
      GET /changes | /changes?since=0 | 403 200 200 200
      GET /problems/{problem} | /problems/twice?from=1 | 403 200 200 200
      GET /problems/{problem} | /problems/unopened | 403 404 404 200
      GET /problems/{problem}/kit.zip | /problems/twice/kit.zip | 403 200 200 200
      GET /problems/{problem}/kit.zip | /problems/unopened/kit.zip | 403 404 404 200
      GET /problems/{problem}/statements/{file} | /problems/twice/statements/statement.pdf | 403 200 200 200
      GET /problems/{problem}/statements/{file} | /problems/twice/statements/problem.yaml | 403 404 404 404
      GET /problems/{problem}/statements/{file} | /problems/unopened/statements/statement.pdf | 403 404 404 200
      GET /problems/{problem}/pictures/{file} | PICTURE-twice | 403 200 200 200
      GET /problems/{problem}/pictures/{file} | PICTURE-unopened | 403 404 404 200
      GET /problems/{problem}/pictures/{file} | /problems/twice/pictures/problem.yaml | 403 404 404 404
      POST /submit | /submit problem=twice language=java code=x trial=1 | 403 303 303 303
      POST /submit | /submit problem=Unopened language=java code=x trial=1 | 403 400 400 303
      GET /submissions | /submissions | 403 200 200 200
      GET /submissions/{submission} | /submissions/1 | 403 404 200 200
      GET /submissions/{submission} | /submissions/1?json | 403 404 200 200
      GET /submissions/{submission} | /submissions/1?view=teacher | 403 404 200 200
      GET /submissions/{submission}/sources.zip | /submissions/1/sources.zip | 403 404 200 200
      POST /submissions/{submission}/submit | /submissions/2/submit | 403 404 303 400
      POST /submissions/{submission}/explain | /submissions/1/explain | 403 404 403 303
      GET /messages | /messages?all=true | 403 200 200 200
      POST /messages | /messages text=x problem=unopened | 403 404 404 303
      GET /scoreboard | /scoreboard | 403 200 200 200
      GET /teacher | /teacher | 403 403 403 200
      GET /teacher/students/{student} | /teacher/students/1 | 403 403 403 200
      POST /teacher/students/{student}/decision | /teacher/students/1/decision comment=x | 403 403 403 303
      POST /teacher/students/{student}/password | /teacher/students/3/password | 403 403 403 200
      POST /teacher/students/{student}/removal | /teacher/students/1/removal | 403 403 403 400
      GET /teacher/accounts | /teacher/accounts | 403 403 403 200
      POST /teacher/accounts | /teacher/accounts name=Dee | 403 403 403 200
      GET /teacher/mistakes | /teacher/mistakes | 403 403 403 200
      GET /teacher/similar | /teacher/similar | 403 403 403 200
      GET /teacher/queue | /teacher/queue | 403 403 403 200
      GET /teacher/problems | /teacher/problems | 403 403 403 200
      POST /teacher/problems/{problem}/rejudge | /teacher/problems/unopened/rejudge | 403 403 403 303
      GET /teacher/rejudgings/{rejudging} | /teacher/rejudgings/1 | 403 403 403 200
      POST /submissions/{submission}/rejudge | /submissions/1/rejudge | 403 403 403 303
      POST /submissions/{submission}/correction | /submissions/1/correction language=java code=x | 403 403 403 303
      POST /messages/{message}/answer | /messages/1/answer text=x | 403 403 403 303
      POST /scoreboard/thaw | /scoreboard/thaw undo=1 | 403 403 403 303
      GET /teacher/download | /teacher/download | 403 403 403 200
      POST /teacher/download | /teacher/download | 403 403 403 200
      GET /api | /api/ | 200 200 200 200
      GET /api/contests | /api/contests | 401 200 200 200
      GET /api/contests/{contest} | /api/contests/main | 401 200 200 200
      GET /api/contests/{contest}/access | /api/contests/main/access | 401 200 200 200
      GET /api/contests/{contest}/state | /api/contests/main/state | 401 200 200 200
      GET /api/contests/{contest}/scoreboard | /api/contests/main/scoreboard | 401 200 200 200
      GET /api/contests/{contest}/event-feed | /api/contests/main/event-feed?stream=false | 401 200 200 200
      GET /api/contests/{contest}/{collection} | /api/contests/main/problems | 401 200 200 200
      GET /api/contests/{contest}/{collection} | /api/contests/main/submissions | 401 200 200 200
      GET /api/contests/{contest}/{collection} | /api/contests/main/judgements | 401 200 200 200
      GET /api/contests/{contest}/{collection} | /api/contests/main/runs | 401 200 200 200
      GET /api/contests/{contest}/{collection} | /api/contests/main/clarifications | 401 200 200 200
      GET /api/contests/{contest}/{collection}/{id} | /api/contests/main/problems/unopened | 401 404 404 200
      GET /api/contests/{contest}/{collection}/{id} | /api/contests/main/clarifications/q1 | 401 404 200 200
      """;

  /** What must not get out, with the first of the roles that may have it. */
  private static final Map<String, String> SECRETS =
      Map.of(
          MadeUpCourse.SECRET_INPUT,
          "teacher",
          MadeUpCourse.SECRET_ANSWER,
          "teacher",
          "hidden-name",
          "teacher",
          "unopened",
          "teacher",
          "Later Title",
          "teacher",
          "about-the-later-one",
          "teacher",
          SOURCE,
          "ada",
          QUESTION,
          "ada",
          "\"judgement_type_id\":\"WA\"",
          "ada",
          "cell failed",
          "teacher");

  private InProcessServer server;
  private final Map<String, String> pictures = new HashMap<>();

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    var files = MadeUpCourse.in(folder).withGenerator().problem("unopened", "Later Title");
    for (String problem : List.of("twice", "unopened")) {
      files
          .files()
          .file("problems/" + problem + "/statement.md", "![](a.svg)")
          .file("problems/" + problem + "/a.svg", "<svg/>")
          .file("problems/" + problem + "/statement.pdf", "%PDF-1.4");
    }
    files.terms(
        "opens: %s\ndue: %s\nscoreboard: icpc\nfreeze_minutes: 200\nproblems: {unopened: {opens: %s}}",
        -300, 100, 90);
    server = new InProcessServer(files).start();
    WebClient ada = server.as("ada");
    ada.judged("twice", MadeUpCourse.HALF_RIGHT + "// " + SOURCE);
    ada.post(
        "/submit",
        "problem",
        "twice",
        "language",
        "java",
        "code",
        MadeUpCourse.WRONG,
        "trial",
        "1");
    ada.post("/messages", "text", QUESTION);
    WebClient teacher = server.as("teacher");
    teacher.post("/messages", "text", "about-the-later-one", "problem", "unopened");
    teacher.post("/submissions/1/rejudge");
    for (String problem : List.of("twice", "unopened")) {
      pictures.put(
          "PICTURE-" + problem,
          teacher.get("/problems/" + problem).page().selectFirst(".statement img").attr("src"));
    }
    server.awaitEmptyQueue();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  static Stream<List<String>> rows() {
    return TABLE.lines().map(line -> List.of(line.split(" \\| ")));
  }

  @Test
  void theTableListsEveryRoute() {
    assertThat(rows().map(it -> it.get(0)).distinct())
        .containsExactlyInAnyOrderElementsOf(
            RouteTable.create().stream().map(it -> it.method().name() + " " + it.path()).toList());
  }

  private WebClient.Reply request(List<String> row, WebClient client) {
    String[] words = row.get(1).split(" ");
    String path = pictures.getOrDefault(words[0], words[0]);
    return row.get(0).startsWith("GET")
        ? client.get(path)
        : client.post(
            path, Stream.of(words).skip(1).flatMap(it -> Stream.of(it.split("="))).toArray());
  }

  private static String contentOf(WebClient.Reply reply) throws IOException {
    return reply.text() + reply.unzipped() + reply.headers();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachRoleGetsItsStatusAndNoSecret(List<String> row) throws IOException {
    List<String> statuses = new ArrayList<>();
    for (String role : ROLES) {
      WebClient.Reply reply =
          request(row, role.equals("stranger") ? server.stranger() : server.as(role));
      statuses.add("" + reply.status());
      server.awaitEmptyQueue();
      for (var secret : SECRETS.entrySet()) {
        if (ROLES.indexOf(role) < ROLES.indexOf(secret.getValue())) {
          assertThat(contentOf(reply)).as(role).doesNotContain(secret.getKey());
        }
      }
      assertThat(reply.header("Content-Security-Policy"))
          .containsAnyOf("default-src 'none'", "script-src 'none'");
      assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }
    assertThat(String.join(" ", statuses)).isEqualTo(row.get(2));
  }

  /** Or the test above could pass for want of anything to find. */
  @Test
  void theTeacherDoesGetEverySecret() throws IOException {
    WebClient teacher = server.as("teacher");
    StringBuilder all = new StringBuilder();
    for (List<String> row : rows().filter(it -> it.get(0).startsWith("GET")).toList()) {
      all.append(contentOf(request(row, teacher)));
    }
    assertThat(all).contains(SECRETS.keySet());
  }

  @Test
  void noRouteServesAnotherSite() {
    WebClient teacher = server.as("teacher");
    for (List<String> row : rows().filter(it -> !it.get(1).contains("%2F")).toList()) {
      for (WebClient foreign :
          List.of(
              teacher.with("Origin", "http://other.example"),
              teacher.with("Origin", "null"),
              teacher.with("Sec-Fetch-Site", "cross-site"),
              teacher.with("Sec-Fetch-Site", "same-site"))) {
        assertThat(request(row, foreign).text())
            .as(row.get(1))
            .containsIgnoringCase("this request came from another site");
      }
    }
    assertThat(
            teacher
                .with("Sec-Fetch-Site", "cross-site")
                .with("Sec-Fetch-Dest", "document")
                .get("/teacher")
                .status())
        .isEqualTo(200);
  }
}
