package judge.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import judge.testing.MadeUpCourse;
import judge.testing.WebClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a course and a server of its own. */
abstract class ServerTestBase {
  MadeUpCourse files;
  InProcessServer server;

  @BeforeEach
  void writeCourse(@TempDir Path folder) {
    files = MadeUpCourse.in(folder);
  }

  void start() throws IOException {
    server = new InProcessServer(files).start();
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  static void assertRefused(WebClient.Reply reply, int status, String cause) {
    assertThat(reply.text()).containsIgnoringCase(cause);
    assertThat(reply.status()).isEqualTo(status);
  }

  String totalOf(WebClient student) {
    server.awaitNothingUnderWay();
    return student.get("/").page().selectFirst(".total").text();
  }
}
