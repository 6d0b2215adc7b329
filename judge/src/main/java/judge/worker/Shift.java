package judge.worker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import judge.judging.ErrorMessages;

/** A worker's time on one line: it answers calls, and joins each lane that it can serve. */
final class Shift {
  private final Line line;
  private final Message.Presence self;
  private final Courier courier;
  private final Consumer<String> say;
  private final BlockingQueue<Message.Call> calls = new LinkedBlockingQueue<>();
  private final Set<Lane> joined = new HashSet<>();

  Shift(Line line, Message.Presence self, Shelf shelf, Consumer<String> say) {
    this.line = line;
    this.self = self;
    this.say = say;
    Topology.declareExchanges(line);
    String inbox = Topology.declareInbox(line);
    courier = new Courier(line, inbox, shelf);
    line.listen(inbox, this::receive);
    line.ask(it -> it.queueBind(inbox, Topology.CALLS, ""));
  }

  Courier courier() {
    return courier;
  }

  private void receive(Delivery mail) {
    try {
      Message message = Wire.read(mail.getBody());
      if (message instanceof Message.Call call) {
        calls.add(call);
      } else if (message instanceof Message.Supply supply) {
        courier.receive(supply);
      }
    } catch (IOException e) {
      say.accept("ignored a message: " + ErrorMessages.describe(e));
    }
  }

  /** Answers the next call, if one comes within a second. */
  void answerCall(Consumer<Line.Held> taker) {
    line.check();
    try {
      Message.Call call = calls.poll(1, TimeUnit.SECONDS);
      if (call == null) {
        return;
      }
      line.post(Letter.passing(Topology.DIRECT, call.inbox(), self));
      for (Lane lane : call.lanes()) {
        if (call.version().equals(self.version()) && self.serves(lane) && joined.add(lane)) {
          Topology.declare(line, lane);
          line.consume(lane.queue(), self.cores(), taker);
        }
      }
    } catch (InterruptedException e) {
      throw Deadline.interrupted();
    }
  }
}
