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
import judge.concurrent.Deadline;
import judge.concurrent.Shutdown;
import judge.files.TempFolder;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.ErrorMessages;
import judge.model.Version;
import judge.worker.protocol.BrokerAddress;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.ConnectionLostException;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;
import judge.worker.protocol.Topology;
import org.jspecify.annotations.Nullable;

/** Judges the jobs that senders put on a broker. */
public final class Worker {
  private static final long FILE_CACHE_BYTES = 4L << 30;
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);
  private static final int TRIES_TO_ANSWER = 3;

  private final BrokerAddress broker;
  private final Message.Presence self;
  private final FileCache fileCache;
  private final JudgePool judgePool;
  private final Consumer<String> say;
  private final ExecutorService threads;
  private volatile @Nullable BrokerConnection latest;
  private volatile @Nullable Error fatal;
  private boolean refused;

  private Worker(
      BrokerAddress broker,
      Message.Presence self,
      FileCache fileCache,
      JudgePool judgePool,
      Consumer<String> say) {
    this.broker = broker;
    this.self = self;
    this.fileCache = fileCache;
    this.judgePool = judgePool;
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
    BrokerAddress broker = new BrokerAddress(address);
    try (SharedJudges judges = SharedJudges.open(options);
        TempFolder tempFolder = TempFolder.create();
        JudgePool judgePool = new JudgePool(judges, options)) {
      var self =
          new Message.Presence(
              name(), Version.NUMBER, options.jobs(), judges.runtimes(), judges.isSandboxed());
      new Worker(broker, self, new FileCache(tempFolder, FILE_CACHE_BYTES), judgePool, say).work();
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
        workOneSession();
        judgePool.closeIdle();
        Deadline.in(BETWEEN_TRIES).await();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private void workOneSession() {
    boolean started = false;
    try (BrokerConnection connection =
        BrokerConnection.open(broker, "worker " + self.name(), say)) {
      WorkerSession session = new WorkerSession(connection, self, fileCache, say);
      JobHandler handler = new JobHandler(session.fetcher(), fileCache, judgePool, say);
      latest = connection;
      started = true;
      say.accept("ready at " + broker + ": " + describeSelf());
      while (fatal == null) {
        session.answerCall(request -> threads.execute(() -> handle(request, handler, connection)));
        judgePool.closeIdle();
      }
      throw fatal;
    } catch (ConnectionLostException down) {
      if (latest == null) {
        throw down.fatal(broker);
      } else if (started || (down.isRefusal() && !refused)) {
        say.accept(down.inWords(broker));
      }
      refused = down.isRefusal();
    }
  }

  private String describeSelf() {
    return Message.Presence.describe(self.version(), List.copyOf(self.runtimes().keySet()))
        + (self.cores() == 1 ? "; 1 job" : "; " + self.cores() + " jobs")
        + (self.sandboxed() ? " at once, sandboxed" : " at once, with no sandbox");
  }

  /** A request that is not acknowledged goes to another worker when its connection closes. */
  private void handle(
      BrokerConnection.Unacknowledged request, JobHandler handler, BrokerConnection connection) {
    AMQP.BasicProperties properties = request.delivery().getProperties();
    try {
      connection.check();
      if (properties.getReplyTo() == null || !Topology.isResults(properties.getReplyTo())) {
        say.accept("ignored a message: it names no queue of results");
      } else {
        answer(properties, outcome(request.delivery().getBody(), handler));
      }
      request.acknowledge().run();
    } catch (FileFetcher.SenderGoneException nobodyWantsIt) {
      request.acknowledge().run();
    } catch (ConnectionLostException | CancellationException unfinished) {
      connection.fail(ConnectionLostException.of(unfinished));
    } catch (Error e) {
      fatal = e;
    }
  }

  private byte[] outcome(byte[] request, JobHandler handler)
      throws FileFetcher.SenderGoneException {
    try {
      byte[] result = MessageCodec.write(handler.handle(request));
      if (result.length > OutgoingMessage.MOST_BYTES) {
        throw new IOException("the result is larger than the 15 MiB that a message may hold");
      }
      return result;
    } catch (ConnectionLostException | CancellationException notTheJobsFault) {
      throw notTheJobsFault;
    } catch (IOException | RuntimeException e) {
      if (Shutdown.hasBegun() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the worker is stopping");
      }
      say.accept("gave up on a job: " + ErrorMessages.describe(e));
      return MessageCodec.write(new Message.Refusal(self.name(), ErrorMessages.describe(e)));
    }
  }

  /**
   * A job goes on when its connection is lost, so the answer takes whichever connection is up by
   * then.
   */
  private void answer(AMQP.BasicProperties request, byte[] body) {
    var properties =
        OutgoingMessage.storedProperties(request.getCorrelationId(), request.getMessageId());
    List<OutgoingMessage> outgoing =
        List.of(new OutgoingMessage(Topology.DIRECT, request.getReplyTo(), properties, body));
    for (int tries = 1; ; tries++) {
      while (!Objects.requireNonNull(latest).isUp()) {
        Deadline.in(BETWEEN_TRIES).await();
      }
      try {
        Objects.requireNonNull(latest).send(outgoing);
        return;
      } catch (ConnectionLostException down) {
        if (tries == TRIES_TO_ANSWER) {
          throw down;
        }
      }
    }
  }
}
