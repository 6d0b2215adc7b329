package judge.worker;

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
import judge.files.TempFolder;
import judge.judging.ErrorMessages;
import judge.judging.JobRunner;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Result;
import judge.store.Hash;
import judge.worker.Message.Judged;

/** Has jobs judged by the workers of a broker. It runs no program itself. */
public final class RemoteGrader implements JobRunner {
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(10);
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

  private final Broker broker;
  private final SharedJudges judges;
  private final Message.Wishes wishes;
  private final Consumer<String> say;
  private final String run = UUID.randomUUID().toString();

  private RemoteGrader(Broker broker, JudgeOptions options, Consumer<String> say)
      throws IOException {
    this.broker = broker;
    this.say = say;
    judges = SharedJudges.open(options.withConfinement(JudgeOptions.Confinement.OFF));
    wishes = new Message.Wishes(options.freshJvm(), options.pypy(), options.cache().isPresent());
  }

  /**
   * Checks the address; each {@code judgeAll} makes its own connection.
   *
   * @param options of which workers follow {@code freshJvm}, {@code pypy} and the lack of a cache
   * @param say told, from any thread, what the jobs are waiting for
   */
  public static JobRunner open(String address, JudgeOptions options, Consumer<String> say) {
    try {
      return new RemoteGrader(new Broker(address), options, say);
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  @Override
  public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
    try (TempFolder tempFolder = TempFolder.create()) {
      List<Result> results = judgeAll(jobs, progress, new Catalogue(tempFolder));
      if (results.stream().anyMatch(result -> !result.provenance().sandboxed())) {
        say.accept("warning: a worker that was started with --no-sandbox judged some of the jobs");
      }
      return results;
    } catch (IOException e) {
      throw new JudgeException(ErrorMessages.describe(e), e);
    }
  }

  private List<Result> judgeAll(List<Job> jobs, IntConsumer progress, Catalogue files)
      throws IOException {
    Backlog backlog = new Backlog();
    Map<String, Integer> testsByKey = new HashMap<>();
    Hash name = new Hash().add(wishes.cache() ? "" : run);
    Ledger ledger =
        new Ledger(
            backlog,
            files,
            judges.cache(),
            parcel -> progress.accept(testsByKey.getOrDefault(parcel.key(), 0)));
    List<Supplier<Result>> results = new ArrayList<>();
    for (Job job : jobs) {
      int tests = job.problem().tests().cases().size();
      try {
        Parcel parcel = Parcel.of(job, wishes, files, judges);
        ledger.open(parcel);
        name.add(parcel.key());
        testsByKey.merge(parcel.key(), tests, Integer::sum);
        results.add(() -> ledger.resultOf(parcel).resultOf(job));
      } catch (IOException unreadable) {
        progress.accept(tests);
        results.add(() -> Judged.judgeError(ErrorMessages.describe(unreadable)).resultOf(job));
      }
    }
    deliver(new Dispatch.Consignment(name.hex(), run, backlog, ledger, files));
    return results.stream().map(Supplier::get).toList();
  }

  /** A broker that was never reached is an error at once; one that went away is waited for. */
  private void deliver(Dispatch.Consignment work) throws IOException {
    Deadline giveUp = Deadline.in(Duration.ZERO);
    while (!work.backlog().isEmpty()) {
      boolean connected = false;
      try (Line line = Line.open(broker, "sender", say)) {
        connected = true;
        new Dispatch(line, work, say).run();
      } catch (LineDown down) {
        if (connected ? down.isRefusal() : giveUp.hasPassed()) {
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
