package judge.worker.sender;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import judge.concurrent.Deadline;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Result;
import judge.store.Hash;
import judge.worker.protocol.BrokerAddress;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.ConnectionLostException;
import judge.worker.protocol.Message;
import judge.worker.protocol.Message.JobResult;

/** Has jobs judged by the workers of a broker. It runs no program itself. */
public final class RemoteJobRunner implements JobRunner {
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(10);
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

  private final BrokerAddress broker;
  private final SharedJudges judges;
  private final Message.JobOptions jobOptions;
  private final Consumer<String> say;
  private final Absence absence;
  private final String run = UUID.randomUUID().toString();

  /** What to do while the broker or a fitting worker is missing. */
  public enum Absence {
    WAIT,
    /** For a server, which has other work to do and tries again by itself. */
    FAIL
  }

  private RemoteJobRunner(
      BrokerAddress broker, JudgeOptions options, Absence absence, Consumer<String> say)
      throws IOException {
    this.broker = broker;
    this.say = say;
    this.absence = absence;
    judges = SharedJudges.open(options.withConfinement(JudgeOptions.Confinement.OFF));
    jobOptions =
        new Message.JobOptions(options.freshJvm(), options.pypy(), options.cache().isPresent());
  }

  /**
   * Checks the address; each {@code judgeAll} makes its own connection.
   *
   * @param options of which workers follow {@code freshJvm}, {@code pypy} and the lack of a cache
   * @param say told, from any thread, what the jobs are waiting for
   */
  public static JobRunner open(
      String address, JudgeOptions options, Absence absence, Consumer<String> say) {
    try {
      return new RemoteJobRunner(new BrokerAddress(address), options, absence, say);
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  @Override
  public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
    try (TempFolder tempFolder = TempFolder.create()) {
      List<Result> results = judgeAll(jobs, progress, new OfferedFiles(tempFolder));
      if (results.stream().anyMatch(result -> !result.provenance().sandboxed())) {
        say.accept("warning: a worker that was started with --no-sandbox judged some of the jobs");
      }
      return results;
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  private List<Result> judgeAll(List<Job> jobs, IntConsumer progress, OfferedFiles files)
      throws IOException {
    JobBacklog backlog = new JobBacklog();
    Map<String, Integer> testsByKey = new HashMap<>();
    Hash name = new Hash().add(jobOptions.cache() ? "" : run);
    ResultCollector collector =
        new ResultCollector(
            backlog,
            files,
            judges.cache(),
            outgoing -> progress.accept(testsByKey.getOrDefault(outgoing.key(), 0)));
    List<Supplier<Result>> results = new ArrayList<>();
    for (Job job : jobs) {
      int tests = job.problem().tests().cases().size();
      try {
        OutgoingJob outgoing = OutgoingJob.of(job, jobOptions, files, judges);
        collector.open(outgoing);
        name.add(outgoing.key());
        testsByKey.merge(outgoing.key(), tests, Integer::sum);
        results.add(() -> collector.resultOf(outgoing).resultOf(job));
      } catch (IOException unreadable) {
        progress.accept(tests);
        results.add(() -> JobResult.judgeError(ErrorMessages.describe(unreadable)).resultOf(job));
      }
    }
    deliver(
        new SenderSession.OutgoingBatch(
            name.hex(), run, backlog, collector, files, absence == Absence.WAIT));
    return results.stream().map(Supplier::get).toList();
  }

  /** A broker that was never reached is an error at once; one that went away is waited for. */
  private void deliver(SenderSession.OutgoingBatch batch) throws IOException {
    Deadline giveUp = Deadline.in(Duration.ZERO);
    while (!batch.backlog().isEmpty()) {
      boolean connected = false;
      try (BrokerConnection connection = BrokerConnection.open(broker, "sender", say)) {
        connected = true;
        new SenderSession(connection, batch, say).run();
      } catch (ConnectionLostException down) {
        if (absence == Absence.FAIL || (connected ? down.isRefusal() : giveUp.hasPassed())) {
          throw down.fatal(broker);
        } else if (connected) {
          say.accept(down.inWords(broker));
          giveUp = Deadline.in(LONGEST_OUTAGE);
        }
        Deadline.in(BETWEEN_TRIES).await();
      }
    }
  }

  @Override
  public void close() {
    judges.close();
  }
}
