package judge.worker.sender;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.TempFolder;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.Verdict;
import judge.model.Version;
import judge.problem.ProblemReader;
import judge.store.Hash;
import judge.store.Store;
import judge.testing.Cli;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The sequences in which answers can arrive, which a real broker gives only by chance. */
class ResultCollectorTest {
  private static final Path SOURCE = Cli.ROOT.resolve("solutions/cuts/accepted/CutTable.java");

  private final TempFolder tempFolder = TempFolder.create();
  private final Problem problem = ProblemReader.read(Cli.problem("cuts"), tempFolder).problem();
  private final OfferedFiles files = new OfferedFiles(tempFolder);
  private final Store cache = new Store(tempFolder.newPath("cache"), 1 << 20);
  private final List<String> settled = new ArrayList<>();
  private JobBacklog backlog;
  private ResultCollector collector;

  ResultCollectorTest() throws IOException {
    startSender();
  }

  @AfterEach
  void clearUp() {
    tempFolder.close();
  }

  private void startSender() {
    settled.clear();
    backlog = new JobBacklog();
    collector =
        new ResultCollector(
            backlog, files, Optional.of(cache), outgoing -> settled.add(outgoing.key()));
  }

  private OutgoingJob open(String key) throws IOException {
    var program = Submission.of(key, List.of(NamedFile.of(SOURCE)));
    var jobOptions = new Message.JobOptions(false, false, true);
    var description =
        new Message.JobDescription(files.describe(problem), program, List.of(), jobOptions);
    var outgoing =
        new OutgoingJob(key, Job.of(problem, program), new JobQueue(List.of("java")), description);
    collector.open(outgoing);
    return outgoing;
  }

  private List<JobBacklog.Sending> send() {
    return backlog.next(jobQueue -> 2);
  }

  private static Message.JobResult accepted(String sourceHash) {
    var made =
        new Result.Provenance("java", "17", Map.of("CutTable.java", sourceHash), true, List.of());
    return new Message.JobResult(
        Verdict.AC, Optional.of(BigDecimal.TEN), "", List.of(), List.of(), made);
  }

  private void answer(JobBacklog.Sending sending, Message message) {
    var properties =
        OutgoingMessage.storedProperties(sending.outgoing().key(), sending.sendingId());
    collector.collect(new Delivery(null, properties.build(), MessageCodec.write(message)));
  }

  private void giveBack(JobBacklog.Sending sending, String reason) {
    var properties =
        OutgoingMessage.storedProperties(sending.outgoing().key(), sending.sendingId());
    properties.headers(Map.of("x-first-death-reason", reason));
    collector.collect(new Delivery(null, properties.build(), new byte[0]));
  }

  @Test
  void aJobIsSettledOnceAndNotByTheFailureOfAnEarlierSending() throws IOException {
    OutgoingJob outgoing = open("a");
    JobBacklog.Sending early = send().get(0);
    giveBack(early, "expired");
    JobBacklog.Sending late = send().get(0);

    answer(early, new Message.Refusal("w", "the disk is full"));
    answer(early, accepted(Hash.of(SOURCE)));
    answer(late, accepted(Hash.of(SOURCE)));

    assertThat(settled).containsExactly("a");
    assertThat(collector.resultOf(outgoing).verdict()).isEqualTo(Verdict.AC);
  }

  @Test
  void aResultForOtherSourcesIsRefused() throws IOException {
    OutgoingJob outgoing = open("a");
    answer(send().get(0), accepted("0".repeat(64)));

    assertThat(collector.resultOf(outgoing).verdict()).isEqualTo(Verdict.JE);
  }

  @Test
  void suspectsAreSentOneByOneAfterAllOthers() throws IOException {
    OutgoingJob killer = open("killer");
    OutgoingJob neighbour = open("neighbour");
    OutgoingJob other = open("other");
    send().forEach(sending -> giveBack(sending, "delivery_limit"));

    answer(sendOnly(other), accepted(Hash.of(SOURCE)));
    giveBack(sendOnly(killer), "delivery_limit");
    answer(sendOnly(neighbour), accepted(Hash.of(SOURCE)));

    assertThat(collector.resultOf(killer).verdict()).isEqualTo(Verdict.JE);
    assertThat(collector.resultOf(neighbour).verdict()).isEqualTo(Verdict.AC);
  }

  private JobBacklog.Sending sendOnly(OutgoingJob expected) {
    List<JobBacklog.Sending> sent = send();
    assertThat(sent).extracting(JobBacklog.Sending::outgoing).containsExactly(expected);
    assertThat(send()).isEmpty();
    return sent.get(0);
  }

  @Test
  void aResultIsReusedUntilTheWorkersRuntimeChanges() throws IOException {
    open("a");
    answer(send().get(0), accepted(Hash.of(SOURCE)));

    for (String runtime : List.of("17", "25")) {
      startSender();
      open("a");
      KnownWorkers workers = new KnownWorkers();
      workers.add(new Message.Presence("w", Version.NUMBER, 1, Map.of("java", runtime), true));
      collector.settleCached(workers);
      assertThat(backlog.isEmpty()).isEqualTo(runtime.equals("17"));
    }
  }
}
