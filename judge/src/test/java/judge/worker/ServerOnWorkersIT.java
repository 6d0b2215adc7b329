package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.model.Version;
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

  @Test
  void aKitThatNoWorkerCanTryIsStillHandedOut(@TempDir Path folder) throws IOException {
    MadeUpCourse files = MadeUpCourse.in(folder).withExampleSuite();
    RunningProcess worker = setup.worker();
    try (ServerProcess server = new ServerProcess(files)) {
      server.start(server.command("--data", "data", "--broker", broker.address()));
      worker.process().destroy();
      worker.finish();

      Path settings = files.path("problems/stack/judge.yaml");
      Files.writeString(settings, Files.readString(settings).replace("weight: 3", "visible: true"));

      server.as("teacher").await("/teacher/problems", "could not be tried on it");
      assertThat(server.as("ada").get("/problems/stack/kit.zip").unzipped().toString())
          .contains("grows");
    }
  }

  @Test
  void aLanguageThatNoWorkerHasHoldsUpNothingElse(@TempDir Path folder) throws IOException {
    setup.start(
        setup.ofAnotherBuild(
            setup.workerCommand(), "version=" + Version.NUMBER + "\nbuilt=elsewhere\n"));
    try (ServerProcess server = new ServerProcess(MadeUpCourse.in(folder))) {
      server.start(server.command("--data", "data", "--broker", broker.address()));
      WebClient ada = server.as("ada");
      String python =
          WebClient.addressIn(
              ada.post(
                  "/submit",
                  "problem",
                  "twice",
                  "language",
                  "python3",
                  "code",
                  "print(2 * int(input()))"));

      assertThat(ada.verdictOf(ada.submit("twice", MadeUpCourse.RIGHT))).isEqualTo("accepted");
      assertThat(server.as("teacher").await("/teacher/queue", "it needs a worker").text())
          .contains("python3");
      setup.worker();
      assertThat(ada.verdictOf(python)).isEqualTo("accepted");
    }
  }
}
