package judge.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.model.Version;
import judge.testing.Cli;
import judge.testing.RunningProcess;
import judge.worker.protocol.BrokerAddress;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.FileId;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;
import judge.worker.protocol.Topology;
import org.junit.jupiter.api.Test;

/** What senders and workers do, say and refuse while nothing dies. */
class WorkersIT extends BrokerTestBase {
  private JsonNode withoutUsage(String report) {
    JsonNode json = setup.teacher.json(report);
    for (String figure : List.of("cpu_ms", "wall_ms", "memory_kib", "execution")) {
      json.findParents(figure).forEach(parent -> ((ObjectNode) parent).remove(figure));
    }
    return json;
  }

  private RunningProcess judge(Object... args) throws IOException {
    return setup.start(setup.teacher.command(args));
  }

  @Test
  void aClassGetsTheSameReportsAsOnOneMachine() throws IOException {
    Path problems = new Cli(setup.files.folder().resolve("course")).fewerTests();
    Path submissions = Cli.ROOT.resolve("examples/submissions");
    RunningProcess worker = setup.worker();
    assertEnds(
        judge("grade", problems, submissions, "--out", "far", "--broker", broker.address()), 0);
    assertEnds(judge("grade", problems, submissions, "--out", "near"), 0);

    assertThat(worker.lines("judged")).hasSizeGreaterThan(3);
    assertThat(withoutUsage("far/results.json")).isEqualTo(withoutUsage("near/results.json"));
    assertThat(setup.files.folder().resolve("far/scores.csv"))
        .hasSameBinaryContentAs(setup.files.folder().resolve("near/scores.csv"));
  }

  @Test
  void aFirstCourseGetsTheSameReportsAsOnOneMachine() throws IOException {
    Path problem = Cli.ROOT.resolve("examples/first-course/change");
    Path submissions = Cli.ROOT.resolve("examples/first-course/submissions");
    RunningProcess worker = setup.worker();
    assertEnds(
        judge("grade", problem, submissions, "--out", "far", "--broker", broker.address()), 0);
    assertEnds(judge("grade", problem, submissions, "--out", "near"), 0);

    assertThat(worker.lines("judged")).anyMatch(line -> line.contains("accepted/Change.java"));
    assertThat(withoutUsage("far/results.json")).isEqualTo(withoutUsage("near/results.json"));
    assertThat(setup.files.folder().resolve("far/students/ada-example-101.html"))
        .content()
        .contains("<kbd>");
  }

  @Test
  void aJUnitCourseGetsTheSameReportsAsOnOneMachine() throws IOException {
    Path problem = Cli.ROOT.resolve("examples/junit-course/stack");
    Path submissions = Cli.ROOT.resolve("examples/junit-course/submissions");
    RunningProcess worker = setup.worker();
    assertEnds(
        judge("grade", problem, submissions, "--out", "far", "--broker", broker.address()), 0);
    assertEnds(judge("grade", problem, submissions, "--out", "near"), 0);

    assertThat(worker.lines("judged")).anyMatch(line -> line.contains("stack-solution"));
    assertThat(withoutUsage("far/results.json")).isEqualTo(withoutUsage("near/results.json"));
  }

  @Test
  void aTestLargerThanAnyMessageTravelsOnce() throws IOException {
    setup.files.file("testcases/twice/official/large.in", "4\n" + "padding\n".repeat(2_500_000));
    setup.files.file("testcases/twice/official/large.ans", "8\n");
    RunningProcess worker = setup.worker("-j", 2);

    assertEnds(setup.send("out.csv", setup.solution("a", 0), setup.solution("b", 0)), 0);
    assertEnds(setup.send("out.csv", setup.solution("c", 0)), 0);
    assertThat(worker.lines("fetched")).containsExactly("fetched 20000010 bytes for twice");
  }

  @Test
  void optionsTravelButTheSandboxIsTheWorkersOwn() throws IOException {
    setup.files.file(
        "Main.java",
        "class Main { public static void main(String[] a) { System.out.println(42); } }");
    RunningProcess confined = setup.worker();
    assertEnds(setup.send("out.csv", "Main.java", "--json", "a.json", "--no-sandbox"), 0);
    assertEnds(setup.send("out.csv", "Main.java", "--json", "b.json", "--fresh-jvm"), 0);
    assertEnds(setup.send("out.csv", "Main.java", "--json", "c.json"), 0);
    assertThat(confined.lines("judged")).hasSize(2);
    confined.kill();
    setup.worker("--no-sandbox");
    RunningProcess last = setup.send("out.csv", "Main.java", "--json", "d.json", "--no-cache");
    assertEnds(last, 0);

    assertThat(setup.teacher.json("a.json").findValue("sandbox").asBoolean()).isTrue();
    assertThat(setup.teacher.json("a.json").toString()).containsIgnoringCase("\"warm\"");
    assertThat(setup.teacher.json("b.json").toString()).containsIgnoringCase("\"fresh\"");
    assertThat(setup.teacher.json("c.json")).isEqualTo(setup.teacher.json("a.json"));
    assertThat(setup.teacher.json("d.json").findValue("sandbox").asBoolean()).isFalse();
    assertThat(last.said()).contains("a worker that was started with --no-sandbox");
  }

  @Test
  void theSenderSaysWhatItIsWaitingFor() throws IOException {
    String release = "version=" + Version.NUMBER + "\nbuilt=elsewhere\n";
    Object[] args = {"run", "problems/twice", setup.solution("a", 0), "--broker", broker.address()};
    RunningProcess sender = setup.start(setup.ofAnotherBuild(setup.teacher.command(args), release));
    String wanted = "1 job is waiting for a worker of judge " + Version.NUMBER + " with python3 ";
    sender.await(wanted + "(no worker is connected)");

    ProcessBuilder older = setup.ofAnotherBuild(setup.workerCommand(), "version=0.0.1\n");
    older.environment().put("PATH", System.getenv("PATH"));
    RunningProcess wrongRelease = setup.start(older);
    sender.await(wanted + "(connected: judge 0.0.1 with ");
    RunningProcess javaOnly = setup.start(setup.ofAnotherBuild(setup.workerCommand(), release));
    sender.await("; judge " + Version.NUMBER + " with java)");

    setup.worker();
    assertEnds(sender, 0);
    assertThat(wrongRelease.said() + javaOnly.said()).doesNotContain("judging");
  }

  @Test
  void aFileThatDoesNotMatchItsHashIsRefused() throws IOException {
    RunningProcess sender =
        setup.send("out.csv", setup.solution("a", 0)).await("waiting for a worker");
    setup.files.file("testcases/twice/official/one.ans", "43\n");
    setup.worker();

    assertEnds(sender, 3);
    assertThat(setup.verdicts("out.csv")).containsExactly("a.py JE");
    assertThat(Files.readString(setup.files.folder().resolve("out.csv")))
        .contains("one.ans does not match its hash");
  }

  @Test
  void aWorkerRefusesMalformedRequestsAndGoesOn() throws IOException {
    RunningProcess worker = setup.worker("-j", 1);
    assertEnds(setup.send("out.csv", setup.solution("first", 0)), 0);
    try (BrokerConnection connection =
        BrokerConnection.open(new BrokerAddress(broker.address()), "test", text -> {})) {
      BlockingQueue<Delivery> answers = new LinkedBlockingQueue<>();
      Topology.declareResults(connection, "0");
      connection.consumeInbox(Topology.results("0"), answers::add);
      FileId file = new FileId("a".repeat(64), 1);
      var program = Submission.of("x", List.of(new NamedFile("x.py", Path.of("x"))));
      var description =
          new Message.JobDescription(
              file, program, List.of(), new Message.JobOptions(true, true, true));
      var valid = new Message.JobRequest(Topology.declareInbox(connection), "run", description);
      String request = new String(MessageCodec.write(valid, path -> file), UTF_8);
      Map<String, String> reasons =
          Map.of(
              request.replace("x.py", "../x.py"),
              "is not a file name inside a folder",
              request.replace("a".repeat(64), "../x"),
              "not a SHA-256 hash",
              request.replace("\"pypy\"", "\"sandbox\":false,\"pypy\""),
              "sandbox",
              "not JSON",
              "the message is not valid");

      for (var bad : reasons.entrySet()) {
        var properties =
            OutgoingMessage.storedProperties("key", "sending").replyTo(Topology.results("0"));
        String queue = new JobQueue(List.of("python3")).routingWord() + ".0";
        connection.send(
            List.of(
                new OutgoingMessage(
                    Topology.JOBS, queue, properties, bad.getKey().getBytes(UTF_8))));
        RunningProcess.until(() -> !answers.isEmpty(), worker::said);
        var refusal = (Message.Refusal) MessageCodec.read(answers.remove().getBody());
        assertThat(refusal.reason()).contains(bad.getValue());
      }
    }
    assertEnds(setup.send("out.csv", setup.solution("second", 0)), 0);
  }

  @Test
  void tlsVerifiesTheAuthorityAndTheHostName() throws IOException {
    String savedOnWindows = "\uFEFF" + Files.readString(broker.certificate()).replace("\n", "\r\n");
    String trust = "?cacertfile=" + setup.teacher.write("authority.pem", savedOnWindows);
    String good = broker.tlsAddress("127.0.0.1") + trust;
    RunningProcess wrongName = setup.worker("--broker", broker.tlsAddress("localhost") + trust);
    RunningProcess untrusted = setup.worker("--broker", broker.tlsAddress("127.0.0.1"));
    setup.worker("--broker", good);

    assertEnds(judge("run", "problems/twice", setup.solution("a", 0), "--broker", good), 0);
    assertEnds(wrongName, 3);
    assertThat(wrongName.said()).contains("TLS failed", "matching localhost");
    assertEnds(untrusted, 3);
    assertThat(untrusted.said()).contains("TLS failed", "certification path");
  }

  @Test
  void aBrokerThatCannotBeUsedIsAClearError() throws IOException {
    String closed = "127.0.0.1:" + PrivateBroker.freePort();
    String nobody = "amqp://judge:" + PrivateBroker.PASSWORD + "@" + closed;
    RunningProcess unreachable =
        judge("run", "problems/twice", setup.solution("a", 0), "--broker", nobody, "-v");
    RunningProcess refused = setup.worker("--broker", broker.address().replace("%40", "x"), "-v");
    RunningProcess noSuchHost = setup.worker("--broker", broker.address() + "/absent");

    assertEnds(unreachable, 3);
    assertThat(unreachable.said())
        .contains("judge: cannot reach the broker at amqp://" + closed + ": Connection refused");
    assertEnds(refused, 2);
    assertThat(refused.said()).contains("it refused the user name or password");
    assertEnds(noSuchHost, 2);
    assertThat(noSuchHost.said()).contains("vhost absent not found");
  }
}
