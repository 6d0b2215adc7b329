package judge.worker;

import com.rabbitmq.client.AMQP;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import judge.files.Shutdown;
import judge.files.TempFolder;
import judge.judging.ErrorMessages;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.Version;
import org.jspecify.annotations.Nullable;

/** Judges the jobs that senders put on a broker. */
public final class Worker {
  private static final long SHELF_BYTES = 4L << 30;
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);
  private static final int TRIES_TO_ANSWER = 3;

  private final Broker broker;
  private final Message.Presence self;
  private final Shelf shelf;
  private final Bench bench;
  private final Consumer<String> say;
  private final ExecutorService threads;
  private volatile @Nullable Line latest;
  private volatile @Nullable Error fatal;
  private boolean refused;

  private Worker(
      Broker broker, Message.Presence self, Shelf shelf, Bench bench, Consumer<String> say) {
    this.broker = broker;
    this.self = self;
    this.shelf = shelf;
    this.bench = bench;
    this.say = say;
    threads = Executors.newFixedThreadPool(self.cores());
  }

  /**
   * Works until the thread is interrupted. A broker that cannot be reached at the start is an
   * error; one that goes away later is waited for.
   *
   * @param options the cores, cache and sandbox, which no message can widen
   * @param say told, from any thread, what the worker is doing
   */
  public static void run(String address, JudgeOptions options, Consumer<String> say)
      throws IOException {
    Broker broker = new Broker(address);
    try (SharedJudges judges = SharedJudges.open(options);
        TempFolder tempFolder = TempFolder.create();
        Bench bench = new Bench(judges, options)) {
      var self =
          new Message.Presence(
              name(), Version.NUMBER, options.jobs(), judges.runtimes(), judges.isSandboxed());
      new Worker(broker, self, new Shelf(tempFolder, SHELF_BYTES), bench, say).work();
    }
  }

  private static String name() {
    String process = "process " + ProcessHandle.current().pid();
    try {
      return InetAddress.getLocalHost().getHostName() + " (" + process + ")";
    } catch (UnknownHostException nameless) {
      return process;
    }
  }

  private void work() {
    try {
      while (true) {
        workOneShift();
        bench.dismissIdle();
        Deadline.in(BETWEEN_TRIES).await();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private void workOneShift() {
    boolean started = false;
    try (Line line = Line.open(broker, "worker " + self.name(), say)) {
      Shift shift = new Shift(line, self, shelf, say);
      Errand errand = new Errand(shift.courier(), shelf, bench, say);
      latest = line;
      started = true;
      say.accept("ready at " + broker + ": " + offer());
      while (fatal == null) {
        shift.answerCall(order -> threads.execute(() -> handle(order, errand, line)));
        bench.dismissIdle();
      }
      throw fatal;
    } catch (LineDown down) {
      if (latest == null) {
        throw down.fatal(broker);
      } else if (started || (down.isRefusal() && !refused)) {
        say.accept(down.inWords(broker));
      }
      refused = down.isRefusal();
    }
  }

  private String offer() {
    return Roll.describe(self.version(), List.copyOf(self.runtimes().keySet()))
        + (self.cores() == 1 ? "; 1 job" : "; " + self.cores() + " jobs")
        + (self.sandboxed() ? " at once, sandboxed" : " at once, with no sandbox");
  }

  /** An order that is not acknowledged goes to another worker when its line closes. */
  private void handle(Line.Held order, Errand errand, Line line) {
    AMQP.BasicProperties about = order.delivery().getProperties();
    try {
      line.check();
      if (about.getReplyTo() == null || !Topology.isResults(about.getReplyTo())) {
        say.accept("ignored a message: it names no queue of results");
      } else {
        answer(about, outcome(order.delivery().getBody(), errand));
      }
      order.acknowledge().run();
    } catch (Courier.SenderGone nobodyWantsIt) {
      order.acknowledge().run();
    } catch (LineDown | CancellationException unfinished) {
      line.fail(LineDown.of(unfinished));
    } catch (Error e) {
      fatal = e;
    }
  }

  private byte[] outcome(byte[] order, Errand errand) throws Courier.SenderGone {
    try {
      byte[] result = Wire.write(errand.carryOut(order));
      if (result.length > Letter.MOST_BYTES) {
        throw new IOException("the result is larger than the 15 MiB that a message may hold");
      }
      return result;
    } catch (LineDown | CancellationException notTheJobsFault) {
      throw notTheJobsFault;
    } catch (IOException | RuntimeException e) {
      if (Shutdown.hasBegun() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the worker is stopping");
      }
      say.accept("gave up on a job: " + ErrorMessages.describe(e));
      return Wire.write(new Message.Refusal(self.name(), ErrorMessages.describe(e)));
    }
  }

  /** A job goes on when its line is lost, so the answer takes whichever line is up by then. */
  private void answer(AMQP.BasicProperties order, byte[] body) {
    var about = Letter.about(order.getCorrelationId(), order.getMessageId());
    List<Letter> letter = List.of(new Letter(Topology.DIRECT, order.getReplyTo(), about, body));
    for (int tries = 1; ; tries++) {
      while (!Objects.requireNonNull(latest).isUp()) {
        Deadline.in(BETWEEN_TRIES).await();
      }
      try {
        Objects.requireNonNull(latest).send(letter);
        return;
      } catch (LineDown down) {
        if (tries == TRIES_TO_ANSWER) {
          throw down;
        }
      }
    }
  }
}
