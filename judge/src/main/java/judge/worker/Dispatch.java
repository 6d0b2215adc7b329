package judge.worker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import judge.judging.ErrorMessages;
import judge.model.Version;

/**
 * A sender's work over one line: calling the roll, sending orders, supplying files and collecting
 * results. It all happens on the caller's thread; the client's threads only queue what arrives.
 */
final class Dispatch {
  private static final Duration BETWEEN_CALLS = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int TURN_MILLIS = 100;
  private static final int RESULTS_AT_ONCE = 64;

  private final Line line;
  private final Consignment work;
  private final Consumer<String> say;
  private final BlockingQueue<Runnable> arrivals = new LinkedBlockingQueue<>();
  private final Roll roll = new Roll();
  private final Map<Lane, String> lacking = new HashMap<>();
  private final Deadline rollIsTaken = Deadline.in(PATIENCE);
  private final String inbox;
  private String sender = "";
  private int leftOver;
  private Deadline nextCall = Deadline.in(Duration.ZERO);

  /**
   * One batch of jobs, which outlasts any line.
   *
   * @param name the same for the same jobs, so that a sender that is run again finds its results
   * @param run the same for all the batches of one command
   */
  record Consignment(String name, String run, Backlog backlog, Ledger ledger, Catalogue files) {}

  Dispatch(Line line, Consignment work, Consumer<String> say) {
    this.line = line;
    this.work = work;
    this.say = say;
    inbox = Topology.declareInbox(line);
  }

  /** Returns when every job is settled, or throws {@link LineDown}. */
  void run() throws IOException {
    Topology.declareExchanges(line);
    work.backlog().lanes().keySet().forEach(lane -> Topology.declare(line, lane));
    line.listen(inbox, mail -> arrivals.add(() -> answer(mail)));
    claimResults();
    while (!rollIsTaken.hasPassed() && (leftOver > 0 || awaitsWorkersToRecall())) {
      turn();
    }
    work.ledger().recall(roll);
    // Workers drop the orders of an earlier line, since its inbox is gone.
    work.backlog().sendAllAgain();
    while (!work.backlog().isEmpty()) {
      sendOrders();
      turn();
    }
    line.ask(it -> it.queueDelete(Topology.results(sender)));
  }

  private boolean awaitsWorkersToRecall() {
    return work.ledger().remembersAny()
        && !work.backlog().lanes().keySet().stream().allMatch(roll::isServed);
  }

  /** Takes the first queue for these jobs that no other sender of the same jobs is using. */
  private void claimResults() {
    int seat = 0;
    do {
      sender = work.name() + "-" + seat++;
      leftOver = Topology.declareResults(line, sender);
    } while (!line.consumeAlone(
        Topology.results(sender), RESULTS_AT_ONCE, held -> arrivals.add(() -> collect(held))));
  }

  private void turn() {
    line.check();
    if (nextCall.hasPassed()) {
      callRoll();
      nextCall = Deadline.in(BETWEEN_CALLS);
    }
    try {
      Runnable first = arrivals.poll(TURN_MILLIS, TimeUnit.MILLISECONDS);
      List<Runnable> due = new ArrayList<>(first == null ? List.of() : List.of(first));
      arrivals.drainTo(due);
      due.forEach(Runnable::run);
    } catch (InterruptedException e) {
      throw Deadline.interrupted();
    }
  }

  private void callRoll() {
    Map<Lane, Integer> lanes = work.backlog().lanes();
    var call = new Message.Call(inbox, Version.NUMBER, List.copyOf(lanes.keySet()));
    line.post(Letter.passing(Topology.CALLS, "", call));
    lanes.forEach(
        (lane, jobs) -> {
          // If the queue was deleted with orders in it, this fails, and they are sent again.
          int takers = line.ask(it -> it.queueDeclarePassive(lane.queue())).getConsumerCount();
          if (takers > 0 || roll.isServed(lane)) {
            lacking.remove(lane);
          } else if (rollIsTaken.hasPassed()) {
            sayWhatIsLacking(lane, jobs);
          }
        });
  }

  private void sayWhatIsLacking(Lane lane, int jobs) {
    String lack = roll.lack(lane);
    if (!lack.equals(lacking.put(lane, lack))) {
      say.accept((jobs == 1 ? "1 job is" : jobs + " jobs are") + " waiting for " + lack);
    }
  }

  private void sendOrders() throws IOException {
    List<Letter> letters = new ArrayList<>();
    for (Backlog.Sending sending : work.backlog().next(roll::window)) {
      Parcel parcel = sending.parcel();
      letters.add(
          new Letter(
              Topology.JOBS,
              parcel.lane().word() + "." + sender,
              Letter.about(parcel.key(), sending.ticket()).replyTo(Topology.results(sender)),
              Wire.write(new Message.Order(inbox, work.run(), parcel.task()), work.files())));
    }
    if (!letters.isEmpty() && !line.send(letters)) {
      throw LineDown.because("a queue of jobs was deleted");
    }
  }

  private void collect(Line.Held held) {
    work.ledger().enter(held.delivery());
    held.acknowledge().run();
    leftOver--;
  }

  private void answer(Delivery mail) {
    try {
      Message message = Wire.read(mail.getBody());
      if (message instanceof Message.Presence worker) {
        roll.add(worker);
      } else if (message instanceof Message.Want want && !want.pieces().isEmpty()) {
        List<byte[]> pieces = want.pieces().stream().map(work.files()::read).toList();
        var supply = new Message.Supply(want.number(), pieces);
        line.post(Letter.passing(Topology.DIRECT, want.inbox(), supply));
      }
    } catch (IOException e) {
      say.accept("ignored a message: " + ErrorMessages.describe(e));
    }
  }
}
