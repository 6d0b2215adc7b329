/**
 * The same jobs, judged on other machines through RabbitMQ. A {@link judge.worker.RemoteGrader}
 * sends them, and each {@link judge.worker.Worker} takes those that it has the languages for.
 * docs/scaling.md describes what passes between the two.
 *
 * <pre>{@code
 * try (JobRunner runner = RemoteGrader.open("amqp://localhost", options, System.err::println)) {
 *   List<Result> results = runner.judgeAll(jobs);
 * }
 * }</pre>
 */
package judge.worker;
