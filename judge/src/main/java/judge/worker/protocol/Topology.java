package judge.worker.protocol;

import com.rabbitmq.client.BuiltinExchangeType;
import com.rabbitmq.client.Delivery;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The exchanges and queues. Whatever nobody comes back for expires. */
public final class Topology {
  /** The exchange through which a message goes straight to the queue that it names. */
  public static final String DIRECT = "";

  /** Senders' calls, which ask who is there, to every worker of every release. */
  public static final String CALLS = "judge.calls";

  /** Job requests, routed by {@code QUEUE.SENDER} to a queue of jobs. */
  public static final String JOBS = "judge.jobs";

  /** How often the broker hands out a request that is never acknowledged. */
  public static final int DELIVERIES = 3;

  /** Job requests that the broker gives up on, routed by the same key back to their sender. */
  private static final String RETURNS = "judge.returns";

  private static final String INBOX = "judge.inbox.";
  private static final String RESULTS = "judge.results.";
  private static final String ID = "[-0-9a-f]{1,80}";

  private Topology() {}

  public static void declareExchanges(BrokerConnection connection) {
    connection.call(it -> it.exchangeDeclare(CALLS, BuiltinExchangeType.FANOUT, true));
    connection.call(it -> it.exchangeDeclare(JOBS, BuiltinExchangeType.TOPIC, true));
    connection.call(it -> it.exchangeDeclare(RETURNS, BuiltinExchangeType.TOPIC, true));
  }

  public static void declare(BrokerConnection connection, JobQueue jobQueue) {
    Map<String, Object> settings =
        Map.ofEntries(
            // No other kind of queue counts deliveries.
            Map.entry("x-queue-type", "quorum"),
            Map.entry("x-delivery-limit", DELIVERIES - 1),
            Map.entry("x-dead-letter-exchange", RETURNS),
            Map.entry("x-message-ttl", Duration.ofHours(1).toMillis()),
            Map.entry("x-expires", Duration.ofDays(7).toMillis()));
    connection.call(it -> it.queueDeclare(jobQueue.name(), true, false, false, settings));
    connection.call(it -> it.queueBind(jobQueue.name(), JOBS, jobQueue.routingWord() + ".*"));
  }

  /**
   * A queue that exists for exactly as long as the connection does, so others can tell if it is up.
   */
  public static String declareInbox(BrokerConnection connection) {
    String name = INBOX + UUID.randomUUID();
    connection.call(it -> it.queueDeclare(name, false, true, false, Map.of()));
    return name;
  }

  /** Declares a sender's queue of results, and returns how many are waiting in it. */
  public static int declareResults(BrokerConnection connection, String sender) {
    Map<String, Object> settings =
        Map.of("x-queue-type", "classic", "x-expires", Duration.ofDays(1).toMillis());
    String queue = results(sender);
    int waiting =
        connection
            .call(it -> it.queueDeclare(queue, true, false, false, settings))
            .getMessageCount();
    connection.call(it -> it.queueBind(queue, RETURNS, "*." + sender));
    return waiting;
  }

  public static String results(String sender) {
    return RESULTS + sender;
  }

  public static boolean isResults(String queue) {
    return queue.matches(RESULTS.replace(".", "\\.") + ID);
  }

  /** So that no message can have another sent to a queue that is not the judge's. */
  static void checkInbox(String queue) {
    if (!queue.matches(INBOX.replace(".", "\\.") + ID)) {
      throw new IllegalArgumentException("not the name of an inbox");
    }
  }

  /** The broker's reason, if this is a request that it has given up on. */
  public static Optional<String> whyReturned(Delivery delivery) {
    return Optional.ofNullable(delivery.getProperties().getHeaders())
        .map(headers -> headers.get("x-first-death-reason"))
        .map(Object::toString);
  }
}
