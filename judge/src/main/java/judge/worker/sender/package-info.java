/**
 * What {@code run} and {@code grade} do with {@code --broker}: send each job, supply its files, and
 * collect exactly one result for it.
 *
 * <pre>{@code
 * try (JobRunner runner =
 *     RemoteJobRunner.open("amqp://localhost", options, Absence.WAIT, System.err::println)) {
 *   List<Result> results = runner.judgeAll(jobs);
 * }
 * }</pre>
 */
package judge.worker.sender;
