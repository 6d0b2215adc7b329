/**
 * What senders and workers share: the messages, the queues, and the connection to the broker.
 * docs/scaling.md describes what passes between the two.
 *
 * <pre>{@code
 * try (BrokerConnection connection = BrokerConnection.open(address, "sender", say)) {
 *   connection.post(OutgoingMessage.unstored(Topology.CALLS, "", call));
 * }
 * }</pre>
 */
package judge.worker.protocol;
