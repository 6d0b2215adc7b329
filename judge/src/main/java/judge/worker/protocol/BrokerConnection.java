package judge.worker.protocol;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.Delivery;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import judge.concurrent.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the broker, for any number of threads. Whatever goes wrong on it is a {@link
 * ConnectionLostException}, and the one remedy is to close it and open another.
 */
public final class BrokerConnection implements AutoCloseable {
  private static final int CLOSE_MILLIS = 2000;

  private final Connection amqp;
  private final Channel plain;
  private final Queue<Confirming> spare = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable ConnectionLostException> failure =
      new AtomicReference<>();

  /** A channel that one thread at a time waits on for the broker's confirmation. */
  private record Confirming(Channel channel, AtomicBoolean returned) {}

  /** A delivery that goes back to its queue unless it is acknowledged. */
  public record Unacknowledged(Delivery delivery, Runnable acknowledge) {}

  public interface Request<T> {
    T make(Channel channel) throws IOException;
  }

  private interface Step<T> {
    T take() throws IOException, TimeoutException, InterruptedException;
  }

  private BrokerConnection(Connection amqp) throws IOException {
    this.amqp = amqp;
    plain = watchedChannel();
  }

  public static BrokerConnection open(BrokerAddress broker, String role, Consumer<String> say) {
    try {
      Connection amqp = broker.connect(role);
      amqp.addBlockedListener(
          reason -> say.accept("waiting for the broker, which is " + reason), () -> {});
      return new BrokerConnection(amqp);
    } catch (IOException | TimeoutException | ShutdownSignalException e) {
      throw ConnectionLostException.of(e);
    }
  }

  private Channel watchedChannel() throws IOException {
    Channel channel = amqp.createChannel();
    channel.addShutdownListener(signal -> fail(ConnectionLostException.of(signal)));
    return channel;
  }

  public <T> T call(Request<T> request) {
    return attempt(() -> request.make(plain));
  }

  /** Takes what arrives at a queue that ends with this connection. */
  public void consumeInbox(String queue, Consumer<Delivery> receiver) {
    call(
        it ->
            it.basicConsume(
                queue, true, (tag, delivery) -> receiver.accept(delivery), this::cancelled));
  }

  /** Takes from a queue, holding at most {@code prefetch} deliveries at a time. */
  public void consume(String queue, int prefetch, Consumer<Unacknowledged> receiver) {
    attempt(() -> subscribe(watchedChannel(), queue, prefetch, false, receiver));
  }

  /** As {@link #consume}, and keeps all others out; false if another was there first. */
  public boolean consumeAlone(String queue, int prefetch, Consumer<Unacknowledged> receiver) {
    return attempt(
        () -> {
          Channel channel = amqp.createChannel();
          try {
            subscribe(channel, queue, prefetch, true, receiver);
          } catch (IOException e) {
            if (String.valueOf(ConnectionLostException.of(e).getMessage())
                .contains("in exclusive use")) {
              return false;
            }
            throw e;
          }
          channel.addShutdownListener(signal -> fail(ConnectionLostException.of(signal)));
          return true;
        });
  }

  private String subscribe(
      Channel channel,
      String queue,
      int prefetch,
      boolean exclusive,
      Consumer<Unacknowledged> receiver)
      throws IOException {
    channel.basicQos(prefetch);
    return channel.basicConsume(
        queue,
        false,
        "",
        false,
        exclusive,
        Map.of(),
        (tag, delivery) ->
            receiver.accept(new Unacknowledged(delivery, () -> acknowledge(channel, delivery))),
        this::cancelled);
  }

  private void acknowledge(Channel channel, Delivery delivery) {
    try {
      channel.basicAck(delivery.getEnvelope().getDeliveryTag(), false);
    } catch (IOException | ShutdownSignalException e) {
      fail(ConnectionLostException.of(e));
    }
  }

  /** The queue was deleted, or from RabbitMQ 4.3 on, an acknowledgement was overdue. */
  private void cancelled(String consumerTag) {
    fail(ConnectionLostException.because("it ended a subscription"));
  }

  /** Sends a message and does not wait. */
  public void post(OutgoingMessage outgoing) {
    attempt(
        () -> {
          outgoing.publish(plain, false);
          return true;
        });
  }

  /** Returns once the broker answers for the messages; false if any had no queue to go to. */
  public boolean send(List<OutgoingMessage> messages) {
    return attempt(
        () -> {
          Confirming free = spare.poll();
          Confirming out = free == null ? confirming() : free;
          for (OutgoingMessage outgoing : messages) {
            outgoing.publish(out.channel(), true);
          }
          if (!out.channel().waitForConfirms()) {
            throw new IOException("it could not store a message");
          }
          // A message is returned before it is confirmed.
          boolean returned = out.returned().getAndSet(false);
          spare.add(out);
          return !returned;
        });
  }

  private Confirming confirming() throws IOException {
    Confirming out = new Confirming(watchedChannel(), new AtomicBoolean());
    out.channel().confirmSelect();
    out.channel().addReturnListener(outgoing -> out.returned().set(true));
    return out;
  }

  private <T> T attempt(Step<T> step) {
    check();
    try {
      return step.take();
    } catch (IOException | TimeoutException | ShutdownSignalException e) {
      throw fail(ConnectionLostException.of(e));
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }

  /** Marks the connection as down, and returns the first reason that there was for it. */
  public ConnectionLostException fail(ConnectionLostException reason) {
    ConnectionLostException earlier = failure.compareAndExchange(null, reason);
    return earlier == null ? reason : earlier;
  }

  public boolean isUp() {
    return failure.get() == null;
  }

  public void check() {
    ConnectionLostException reason = failure.get();
    if (reason != null) {
      throw reason;
    }
  }

  @Override
  public void close() {
    amqp.abort(CLOSE_MILLIS);
  }
}
