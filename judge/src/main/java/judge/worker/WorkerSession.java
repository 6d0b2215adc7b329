package judge.worker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import judge.concurrent.Interrupts;
import judge.model.ErrorMessages;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;
import judge.worker.protocol.Topology;

/**
 * A worker's work over one connection: it answers senders' calls, and takes from each queue that it
 * can serve.
 */
final class WorkerSession {
  private final BrokerConnection connection;
  private final Message.Presence self;
  private final FileFetcher fetcher;
  private final Consumer<String> say;
  private final BlockingQueue<Message.Call> calls = new LinkedBlockingQueue<>();
  private final Set<JobQueue> joined = new HashSet<>();

  WorkerSession(
      BrokerConnection connection,
      Message.Presence self,
      FileCache fileCache,
      Consumer<String> say) {
    this.connection = connection;
    this.self = self;
    this.say = say;
    Topology.declareExchanges(connection);
    String inbox = Topology.declareInbox(connection);
    fetcher = new FileFetcher(connection, inbox, fileCache);
    connection.consumeInbox(inbox, this::receive);
    connection.call(it -> it.queueBind(inbox, Topology.CALLS, ""));
  }

  FileFetcher fetcher() {
    return fetcher;
  }

  private void receive(Delivery delivery) {
    try {
      Message message = MessageCodec.read(delivery.getBody());
      if (message instanceof Message.Call call) {
        calls.add(call);
      } else if (message instanceof Message.FileReply reply) {
        fetcher.receive(reply);
      }
    } catch (IOException e) {
      say.accept("ignored a message: " + ErrorMessages.describe(e));
    }
  }

  /** Answers the next call, if one comes within a second. */
  void answerCall(Consumer<BrokerConnection.Unacknowledged> receiver) {
    connection.check();
    try {
      Message.Call call = calls.poll(1, TimeUnit.SECONDS);
      if (call == null) {
        return;
      }
      connection.post(OutgoingMessage.unstored(Topology.DIRECT, call.inbox(), self));
      for (JobQueue jobQueue : call.queues()) {
        if (call.version().equals(self.version())
            && self.serves(jobQueue)
            && joined.add(jobQueue)) {
          Topology.declare(connection, jobQueue);
          connection.consume(jobQueue.name(), self.cores(), receiver);
        }
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }
}
