package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import judge.testing.RunningProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** A broker for each class of tests, and a teacher with workers for each test. */
@Tag("broker")
abstract class BrokerTestBase {
  static PrivateBroker broker;
  TeacherAndWorkers setup;

  @BeforeAll
  static void startBroker(@TempDir Path folder) throws IOException {
    broker = new PrivateBroker(folder);
  }

  @AfterAll
  static void stopBroker() {
    if (broker != null) {
      broker.close();
    }
  }

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    setup = new TeacherAndWorkers(folder, broker.address());
  }

  @AfterEach
  void stopAll() {
    setup.close();
    assertThat(setup.allSaid()).doesNotContain(PrivateBroker.PASSWORD);
  }

  static void assertEnds(RunningProcess command, int status) {
    assertThat(command.finish()).as(command.said()).isEqualTo(status);
  }
}
