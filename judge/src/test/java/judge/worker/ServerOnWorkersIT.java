package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import judge.testing.MadeUpCourse;
import judge.testing.RunningProcess;
import judge.testing.ServerProcess;
import judge.testing.WebClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerOnWorkersIT extends BrokerTestBase {
  @Test
  void aServersSubmissionsWaitForAWorkerAndAreJudgedThere(@TempDir Path folder) throws IOException {
    try (ServerProcess server = new ServerProcess(MadeUpCourse.in(folder))) {
      server.start(server.command("--data", "data", "--broker", broker.address()));
      WebClient ada = server.as("ada");
      String early = ada.submit("twice", MadeUpCourse.HALF_RIGHT);
      RunningProcess worker = setup.worker();

      assertThat(ada.verdictOf(early)).isEqualTo("wrong answer");
      assertThat(ada.verdictOf(ada.submit("twice", MadeUpCourse.RIGHT))).isEqualTo("accepted");
      worker.await("submission 2");
      assertThat(ada.get(early).page().text())
          .contains("2 of 4 passed")
          .doesNotContain(MadeUpCourse.SECRET_INPUT);
      assertThat(server.process().said()).doesNotContain(PrivateBroker.PASSWORD);
    }
  }
}
