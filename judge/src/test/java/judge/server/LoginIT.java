package judge.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.testing.WebClient;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class LoginIT extends ServerTestBase {
  private WebClient.Reply logIn(String user, String password) {
    return server.stranger().post("/login", "user", user, "password", password);
  }

  @Test
  void guessingIsSlowedForThatAccountAlone() throws IOException {
    start();
    WebClient loggedIn = server.as("ada");
    for (String user : List.of("ada", "nobody")) {
      List<Integer> statuses =
          Stream.generate(() -> logIn(user, "a guess").status()).limit(20).toList();
      assertThat(statuses).startsWith(403, 403, 403, 403, 403).contains(429);
    }

    assertThat(logIn("bo", InProcessServer.PASSWORD).status()).isEqualTo(200);
    assertThat(loggedIn.get("/").status()).isEqualTo(200);
    String fresh =
        server
            .as("teacher")
            .post("/teacher/students/1/password")
            .page()
            .selectFirst(".password")
            .text();
    assertThat(loggedIn.get("/").status()).isEqualTo(403);
    assertThat(logIn(" Ada ", fresh).status()).isEqualTo(200);
  }

  @Test
  void aNewPasswordEndsTheOtherLogins() throws IOException {
    start();
    WebClient here = server.as("ada");
    WebClient elsewhere = server.as("ada");
    String old = InProcessServer.PASSWORD;
    assertRefused(
        here.post("/account", "current", "not this", "new", "long enough", "again", "long enough"),
        400,
        "current password is wrong");
    assertRefused(
        here.post("/account", "current", old, "new", "short", "again", "short"), 400, "at least 8");
    assertRefused(
        here.post("/account", "current", old, "new", "é".repeat(37), "again", "é".repeat(37)),
        400,
        "at most 72 bytes");

    assertThat(
            here.post("/account", "current", old, "new", "mot de passé", "again", "mot de passé")
                .status())
        .isEqualTo(303);

    assertThat(elsewhere.get("/").status()).isEqualTo(403);
    assertThat(logIn("ada", old).status()).isEqualTo(403);
    assertThat(logIn("ada", Normalizer.normalize("mot de passé", Normalizer.Form.NFD)).status())
        .isEqualTo(200);
  }

  @Test
  void theCookieIsGuardedAndTheLoginLeadsNowhereElse() throws IOException {
    start();
    WebClient browser = server.stranger().with("Accept", "text/html");
    assertThat(browser.get("/problems/twice").header("Location"))
        .isEqualTo("/login?next=%2Fproblems%2Ftwice");
    for (var next :
        Map.of(
                "/problems/twice",
                "/problems/twice",
                "//other.example",
                "/",
                "/\\other.example",
                "/",
                "https://other.example",
                "/")
            .entrySet()) {
      var reply =
          browser.post(
              "/login", "user", "ada", "password", InProcessServer.PASSWORD, "next", next.getKey());
      assertThat(reply.header("Location")).isEqualTo(next.getValue());
      assertThat(reply.header("Set-Cookie")).endsWith("; HttpOnly; SameSite=Lax");
    }
    var proxied =
        browser
            .with("X-Forwarded-Proto", "https")
            .with("X-Forwarded-Host", "judge.example")
            .with("Origin", "https://judge.example");
    assertThat(
            proxied
                .post("/login", "user", "ada", "password", InProcessServer.PASSWORD)
                .header("Set-Cookie"))
        .endsWith("; Secure");

    WebClient ada = server.as("ada");
    ada.post("/logout");
    assertThat(ada.get("/").status()).isEqualTo(403);
  }

  @Test
  void aRosterAddsOnlyWhoIsMissingHoweverItWasSaved() throws IOException {
    start();
    WebClient teacher = server.as("teacher");
    String rows =
        "Name;Email\r\nExample, Ada;ADA@example.edu\r\nŽofie Ukázková;zofie@example.edu\r\n";
    var roster =
        new WebClient.FilePart("třída.csv", ("\uFEFF" + rows).getBytes(StandardCharsets.UTF_16LE));

    Document made = teacher.post("/teacher/accounts", "roster", roster).page();

    assertThat(made.select("tbody th").eachText()).containsExactly("Žofie Ukázková");
    assertThat(logIn("zofie", made.selectFirst(".password").text()).status()).isEqualTo(200);
    assertThat(teacher.post("/teacher/accounts", "roster", roster).page().text())
        .contains("Nobody was added");
    assertThat(teacher.post("/teacher/students/5/removal").status()).isEqualTo(303);
    assertThat(teacher.get("/teacher").page().text())
        .contains("3 students")
        .doesNotContain("Žofie");
    assertRefused(
        teacher.post(
            "/teacher/accounts",
            "roster",
            new WebClient.FilePart("twins.csv", "name\nDee Twin\nDee Twin\n")),
        400,
        "twins.csv");
    assertRefused(
        teacher.post(
            "/teacher/accounts",
            "roster",
            new WebClient.FilePart(
                "kin.csv",
                "name,email\nAnn Twin,a.twin@example.edu\nAida Twin,a.twin@example.edu\n")),
        400,
        "kin.csv:3");
  }
}
