package judge.worker.sender;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import judge.concurrent.Deadline;
import judge.concurrent.Interrupts;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import judge.model.Version;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.ConnectionLostException;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;
import judge.worker.protocol.Topology;

/**
 * A sender's work over one connection: asking which workers are there, sending jobs, supplying
 * files and collecting results. It all happens on the caller's thread; the client's threads only
 * queue what arrives.
 */
final class SenderSession {
  private static final Duration BETWEEN_CALLS = Duration.ofSeconds(1);
  private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(3);
  private static final int POLL_MILLIS = 100;
  private static final int RESULTS_AT_ONCE = 64;

  private final BrokerConnection connection;
  private final OutgoingBatch batch;
  private final Consumer<String> say;
  private final BlockingQueue<Runnable> arrivals = new LinkedBlockingQueue<>();
  private final KnownWorkers workers = new KnownWorkers();
  private final Map<JobQueue, String> lacking = new HashMap<>();
  private final Set<JobQueue> consumed = new HashSet<>();
  private final Deadline workersHaveAnswered = Deadline.in(TIME_TO_ANSWER);
  private final String inbox;
  private String sender = "";
  private int leftOver;
  private Deadline nextCall = Deadline.in(Duration.ZERO);

  /**
   * One batch of jobs, which outlasts any connection.
   *
   * @param name the same for the same jobs, so that a sender that is run again finds its results
   * @param run the same for all the batches of one command
   * @param waitsForWorkers if not, a job that no worker takes is an error
   */
  record OutgoingBatch(
      String name,
      String run,
      JobBacklog backlog,
      ResultCollector collector,
      OfferedFiles files,
      boolean waitsForWorkers) {}

  SenderSession(BrokerConnection connection, OutgoingBatch batch, Consumer<String> say) {
    this.connection = connection;
    this.batch = batch;
    this.say = say;
    inbox = Topology.declareInbox(connection);
  }

  /** Returns when every job is settled, or throws {@link ConnectionLostException}. */
  void run() throws IOException {
    Topology.declareExchanges(connection);
    batch.backlog().queues().keySet().forEach(jobQueue -> Topology.declare(connection, jobQueue));
    connection.consumeInbox(inbox, delivery -> arrivals.add(() -> answer(delivery)));
    claimResults();
    while (!workersHaveAnswered.hasPassed() && (leftOver > 0 || awaitsWorkersForCachedResults())) {
      handleArrivals();
    }
    batch.collector().settleCached(workers);
    // Workers drop the requests of an earlier connection, since its inbox is gone.
    batch.backlog().sendAllAgain();
    while (!batch.backlog().isEmpty()) {
      sendRequests();
      handleArrivals();
    }
    connection.call(it -> it.queueDelete(Topology.results(sender)));
  }

  private boolean awaitsWorkersForCachedResults() {
    return batch.collector().hasCached()
        && !batch.backlog().queues().keySet().stream().allMatch(workers::isServed);
  }

  /** Takes the first queue for these jobs that no other sender of the same jobs is using. */
  private void claimResults() {
    int number = 0;
    do {
      sender = batch.name() + "-" + number++;
      leftOver = Topology.declareResults(connection, sender);
    } while (!connection.consumeAlone(
        Topology.results(sender),
        RESULTS_AT_ONCE,
        pending -> arrivals.add(() -> collect(pending))));
  }

  private void handleArrivals() {
    connection.check();
    if (nextCall.hasPassed()) {
      callWorkers();
      nextCall = Deadline.in(BETWEEN_CALLS);
    }
    try {
      Runnable first = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      List<Runnable> due = new ArrayList<>(first == null ? List.of() : List.of(first));
      arrivals.drainTo(due);
      due.forEach(Runnable::run);
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }

  private void callWorkers() {
    Map<JobQueue, Integer> queues = batch.backlog().queues();
    var call = new Message.Call(inbox, Version.NUMBER, List.copyOf(queues.keySet()));
    connection.post(OutgoingMessage.unstored(Topology.CALLS, "", call));
    queues.forEach(
        (jobQueue, jobs) -> {
          // If the queue was deleted with requests in it, this fails, and they are sent again.
          int consumers =
              connection.call(it -> it.queueDeclarePassive(jobQueue.name())).getConsumerCount();
          if (consumers > 0 || workers.isServed(jobQueue)) {
            lacking.remove(jobQueue);
            consumed.add(jobQueue);
          } else if (workersHaveAnswered.hasPassed()) {
            sayWhatIsLacking(jobQueue, jobs);
          }
        });
  }

  private void sayWhatIsLacking(JobQueue jobQueue, int jobs) {
    String lack = workers.lack(jobQueue);
    if (!batch.waitsForWorkers()) {
      throw new JudgeException("it needs " + lack);
    } else if (!lack.equals(lacking.put(jobQueue, lack))) {
      say.accept((jobs == 1 ? "1 job is" : jobs + " jobs are") + " waiting for " + lack);
    }
  }

  /** A sender that gives up and tries again must not leave a request behind each time. */
  private long window(JobQueue jobQueue) {
    return batch.waitsForWorkers() || consumed.contains(jobQueue) || workers.isServed(jobQueue)
        ? workers.window(jobQueue)
        : 0;
  }

  private void sendRequests() throws IOException {
    List<OutgoingMessage> messages = new ArrayList<>();
    for (JobBacklog.Sending sending : batch.backlog().next(this::window)) {
      OutgoingJob outgoing = sending.outgoing();
      messages.add(
          new OutgoingMessage(
              Topology.JOBS,
              outgoing.jobQueue().routingWord() + "." + sender,
              OutgoingMessage.storedProperties(outgoing.key(), sending.sendingId())
                  .replyTo(Topology.results(sender)),
              MessageCodec.write(
                  new Message.JobRequest(inbox, batch.run(), outgoing.description()),
                  batch.files())));
    }
    if (!messages.isEmpty() && !connection.send(messages)) {
      throw ConnectionLostException.because("a queue of jobs was deleted");
    }
  }

  private void collect(BrokerConnection.Unacknowledged pending) {
    batch.collector().collect(pending.delivery());
    pending.acknowledge().run();
    leftOver--;
  }

  private void answer(Delivery delivery) {
    try {
      Message message = MessageCodec.read(delivery.getBody());
      if (message instanceof Message.Presence worker) {
        workers.add(worker);
      } else if (message instanceof Message.FileRequest fileRequest
          && !fileRequest.chunks().isEmpty()) {
        List<byte[]> chunks = fileRequest.chunks().stream().map(batch.files()::read).toList();
        var reply = new Message.FileReply(fileRequest.number(), chunks);
        connection.post(OutgoingMessage.unstored(Topology.DIRECT, fileRequest.inbox(), reply));
      }
    } catch (IOException e) {
      say.accept("ignored a message: " + ErrorMessages.describe(e));
    }
  }
}
