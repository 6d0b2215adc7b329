package judge.worker;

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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The orders in which answers can arrive, which a real broker gives only by chance. */
class LedgerTest {
  private static final Path SOURCE = Cli.ROOT.resolve("solutions/cuts/accepted/CutTable.java");

  private final TempFolder tempFolder = TempFolder.create();
  private final Problem problem = ProblemReader.read(Cli.problem("cuts"), tempFolder).problem();
  private final Catalogue files = new Catalogue(tempFolder);
  private final Store cache = new Store(tempFolder.newPath("cache"), 1 << 20);
  private final List<String> settled = new ArrayList<>();
  private Backlog backlog;
  private Ledger ledger;

  LedgerTest() throws IOException {
    startSender();
  }

  @AfterEach
  void clearUp() {
    tempFolder.close();
  }

  private void startSender() {
    settled.clear();
    backlog = new Backlog();
    ledger = new Ledger(backlog, files, Optional.of(cache), parcel -> settled.add(parcel.key()));
  }

  private Parcel open(String key) throws IOException {
    var program = Submission.of(key, List.of(NamedFile.of(SOURCE)));
    var wishes = new Message.Wishes(false, false, true);
    var task = new Message.Task(files.describe(problem), program, List.of(), wishes);
    var parcel = new Parcel(key, Job.of(problem, program), new Lane(List.of("java")), task);
    ledger.open(parcel);
    return parcel;
  }

  private List<Backlog.Sending> send() {
    return backlog.next(lane -> 2);
  }

  private static Message.Judged accepted(String sourceHash) {
    var made = new Result.Provenance("java", "17", Map.of("CutTable.java", sourceHash), true);
    return new Message.Judged(
        Verdict.AC, Optional.of(BigDecimal.TEN), "", List.of(), List.of(), made);
  }

  private void answer(Backlog.Sending sending, Message message) {
    var about = Letter.about(sending.parcel().key(), sending.ticket());
    ledger.enter(new Delivery(null, about.build(), Wire.write(message)));
  }

  private void giveBack(Backlog.Sending sending, String reason) {
    var about = Letter.about(sending.parcel().key(), sending.ticket());
    about.headers(Map.of("x-first-death-reason", reason));
    ledger.enter(new Delivery(null, about.build(), new byte[0]));
  }

  @Test
  void aJobIsSettledOnceAndNotByTheFailureOfAnEarlierSending() throws IOException {
    Parcel parcel = open("a");
    Backlog.Sending early = send().get(0);
    giveBack(early, "expired");
    Backlog.Sending late = send().get(0);

    answer(early, new Message.Refusal("w", "the disk is full"));
    answer(early, accepted(Hash.of(SOURCE)));
    answer(late, accepted(Hash.of(SOURCE)));

    assertThat(settled).containsExactly("a");
    assertThat(ledger.resultOf(parcel).verdict()).isEqualTo(Verdict.AC);
  }

  @Test
  void aResultForOtherSourcesIsRefused() throws IOException {
    Parcel parcel = open("a");
    answer(send().get(0), accepted("0".repeat(64)));

    assertThat(ledger.resultOf(parcel).verdict()).isEqualTo(Verdict.JE);
  }

  @Test
  void suspectsAreSentOneByOneAfterAllOthers() throws IOException {
    Parcel killer = open("killer");
    Parcel neighbour = open("neighbour");
    Parcel other = open("other");
    send().forEach(sending -> giveBack(sending, "delivery_limit"));

    answer(sendOnly(other), accepted(Hash.of(SOURCE)));
    giveBack(sendOnly(killer), "delivery_limit");
    answer(sendOnly(neighbour), accepted(Hash.of(SOURCE)));

    assertThat(ledger.resultOf(killer).verdict()).isEqualTo(Verdict.JE);
    assertThat(ledger.resultOf(neighbour).verdict()).isEqualTo(Verdict.AC);
  }

  private Backlog.Sending sendOnly(Parcel expected) {
    List<Backlog.Sending> sent = send();
    assertThat(sent).extracting(Backlog.Sending::parcel).containsExactly(expected);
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
      Roll roll = new Roll();
      roll.add(new Message.Presence("w", Version.NUMBER, 1, Map.of("java", runtime), true));
      ledger.recall(roll);
      assertThat(backlog.isEmpty()).isEqualTo(runtime.equals("17"));
    }
  }
}
