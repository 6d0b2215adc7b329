/**
 * Waiting and stopping, done in one way everywhere. An interrupted wait becomes a {@code
 * CancellationException}, which no code takes for a verdict.
 *
 * <pre>{@code
 * Optional<Result> inTime = Deadline.in(Duration.ofSeconds(5)).runWithin(() -> judge(job));
 * }</pre>
 */
package judge.concurrent;
