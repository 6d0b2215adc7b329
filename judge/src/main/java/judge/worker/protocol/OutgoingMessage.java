package judge.worker.protocol;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.Channel;
import java.io.IOException;

/** A message with its address. */
public final class OutgoingMessage {
  /** Below the 16 MiB that RabbitMQ 4 accepts by default. */
  public static final int MOST_BYTES = 15 << 20;

  private static final int PERSISTENT = 2;

  private final String exchange;
  private final String routingKey;
  private final AMQP.BasicProperties properties;
  private final byte[] body;

  public OutgoingMessage(
      String exchange, String routingKey, AMQP.BasicProperties.Builder properties, byte[] body) {
    this.exchange = exchange;
    this.routingKey = routingKey;
    this.properties = properties.contentType("application/json").build();
    this.body = body;
  }

  /** One that matters only while both ends stay connected. */
  public static OutgoingMessage unstored(String exchange, String routingKey, Message message) {
    return new OutgoingMessage(
        exchange, routingKey, new AMQP.BasicProperties.Builder(), MessageCodec.write(message));
  }

  /**
   * The properties of a request or its answer, which the broker keeps on disk.
   *
   * @param key names the job by its content
   * @param sendingId names one sending of that job
   */
  public static AMQP.BasicProperties.Builder storedProperties(String key, String sendingId) {
    return new AMQP.BasicProperties.Builder()
        .deliveryMode(PERSISTENT)
        .correlationId(key)
        .messageId(sendingId);
  }

  /** If {@code mandatory}, the broker returns a message that no queue takes. */
  void publish(Channel channel, boolean mandatory) throws IOException {
    channel.basicPublish(exchange, routingKey, mandatory, properties, body);
  }
}
