/**
 * {@code judge worker}: takes from a RabbitMQ broker the jobs that it has the languages for,
 * fetches their files and judges them as a local run would.
 *
 * <pre>{@code
 * Worker.run("amqp://localhost", JudgeOptions.defaults(), System.err::println);
 * }</pre>
 */
package judge.worker;
