package judge.server;

import static judge.testing.MadeUpCourse.HALF_RIGHT;
import static judge.testing.MadeUpCourse.RIGHT;
import static judge.testing.MadeUpCourse.WRONG;
import static judge.testing.MadeUpCourse.program;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import judge.testing.Cli;
import judge.testing.MadeUpCourse;
import judge.testing.ServerProcess;
import judge.testing.WebClient;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class ServeCommandIT {
  @TempDir Path folder;

  private String query(String file, String sql) throws SQLException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(file));
        var statement = database.createStatement()) {
      return statement.execute(sql) ? statement.getResultSet().getString(1) : "";
    }
  }

  @Test
  void whatWasAcknowledgedSurvivesAKillAndIsJudgedOnce() throws Exception {
    MadeUpCourse files = MadeUpCourse.in(folder);
    try (ServerProcess server = new ServerProcess(files).start()) {
      WebClient ada = server.as("ada");
      WebClient bo = server.as("bo");
      var second = Cli.finish(server.command("--data", "data"));
      assertThat(second.err()).contains("another server is using this data");
      assertThat(second.status()).isEqualTo(2);
      ada.judged("twice", HALF_RIGHT);
      String slow = bo.submit("twice", RIGHT.replace("long n", "Thread.sleep(700); long n"));
      // Nothing is stored while the problem is broken, so the kill cannot come too late.
      files.files().file("problems/twice/problem.yaml", "points: many");
      String last = bo.submit("twice", WRONG);
      query(
          "data/judge.db",
          "VACUUM INTO '"
              + files.files().file("restored/.keep", "").folder().resolve("restored/judge.db")
              + "'");

      server.process().kill();
      assertThat(query("data/judge.db", "SELECT count(*) FROM task")).isNotEqualTo("0");
      assertThat(server.process().said())
          .doesNotContain(server.passwordOf("ada"), server.passwordOf("teacher"));
      files.problem("twice", "Twice");
      server.start();

      assertThat(List.of(bo.verdictOf(slow), bo.verdictOf(last)))
          .containsExactly("accepted", "wrong answer");
      assertThat(query("data/judge.db", "SELECT group_concat(submission_id) FROM judgement"))
          .isEqualTo("1,2,3");
      assertThat(
              query(
                  "data/judge.db",
                  "SELECT count(*) FROM account WHERE password_hash LIKE '$2a$10$%'"))
          .isEqualTo("4");
      for (String data : List.of("data", "restored")) {
        var export =
            server.cli().run("export", "problems", "--data", data, "--out", data + "-results");
        assertThat(export.status()).as(export.err()).isZero();
        assertThat(folder.resolve(data + "-results/scores.csv"))
            .content()
            .containsPattern("Ada Example.*,50.00\\s+Bo Sample.*,100.00\\s+Cy Madeup.*,0.00");
      }
    }
  }

  @Test
  void aSubmissionCannotReadTheData() throws IOException {
    try (ServerProcess server = new ServerProcess(MadeUpCourse.in(folder))) {
      server.start(server.command("--data", "data", "--verbose"));
      WebClient ada = server.as("ada");
      for (String file : List.of("judge.db", "teacher-password.txt")) {
        Path path = folder.resolve("data").resolve(file);
        String submission =
            ada.judged("twice", program("new java.io.FileInputStream(\"" + path + "\").read()"));

        assertThat(path).isNotEmptyFile();
        assertThat(ada.get(submission).page().text())
            .contains("run-time error", "Permission denied");
      }
      assertThat(server.process().said())
          .doesNotContain(server.passwordOf("ada"), server.passwordOf("teacher"));

      var reset = server.cli().run("accounts", "--reset", "teacher", "--data", "data");
      new WebClient(server::address)
          .loggedIn("teacher", reset.out().strip().replaceFirst("(?s).*,", ""));
      assertThat(folder.resolve("data/teacher-password.txt")).doesNotExist();
      assertThat(server.cli().run("accounts", "roster.csv", "--data", "data").out())
          .isEqualTo("username,name,password\n");
      assertThat(Cli.finish(server.command("--data", "problems/twice/data")).err())
          .contains("give a --data outside problems");
    }
  }

  @Test
  void oneSubmissionIsJudgedAgainPastTheCache() throws IOException {
    try (ServerProcess server = new ServerProcess(MadeUpCourse.in(folder)).start()) {
      WebClient teacher = server.as("teacher");
      String submission = teacher.judged("twice", program("n == 2 ? System.nanoTime() : 2 * n"));
      List<String> outputs = new ArrayList<>();
      for (String order :
          List.of("/teacher/problems/twice", submission, "/teacher/problems/twice")) {
        teacher.await(WebClient.addressIn(teacher.post(order + "/rejudge")), "Finished");
        outputs.add(teacher.get(submission).page().select(".differs").text());
      }

      assertThat(outputs.get(1)).isNotEqualTo(outputs.get(0)).isEqualTo(outputs.get(2));
    }
  }

  /** The disk is a small one in memory, which only the server's own process has mounted. */
  @Test
  void aFullDiskIsAClearRefusalAndPasses() throws IOException {
    Assumptions.assumeTrue(
        Cli.finish(new ProcessBuilder("sh", "-c", "unshare -rm true")).status() == 0,
        "no user namespaces");
    try (ServerProcess server = new ServerProcess(MadeUpCourse.in(folder))) {
      ProcessBuilder command = server.command("--data", "small");
      command
          .command()
          .addAll(
              0,
              List.of(
                  "unshare",
                  "-rm",
                  "sh",
                  "-c",
                  "mkdir small && mount -t tmpfs -o size=20m none small && cp data/judge.db small && exec \"$@\"",
                  "sh"));
      server.start(command);
      WebClient ada = server.as("ada");
      Path filler = Path.of("/proc/" + server.process().process().pid() + "/cwd/small/filler");

      assertThatThrownBy(() -> Files.write(filler, new byte[20 << 20]))
          .hasMessageContaining("No space");

      for (var reply :
          List.of(
              ada.post("/submit", "problem", "twice", "language", "java", "code", RIGHT),
              ada.post("/messages", "text", "x".repeat(10_000)))) {
        assertThat(reply.text()).contains("disk is full, so this was not saved");
        assertThat(reply.status()).isEqualTo(507);
      }
      assertThat(ada.get("/submissions").page().text()).contains("Nothing has been sent yet");
      Files.delete(filler);
      assertThat(ada.verdictOf(ada.submit("twice", RIGHT))).isEqualTo("accepted");
    }
  }
}
