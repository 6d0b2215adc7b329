/**
 * Works off the stored tasks, taking the students in turn.
 *
 * <pre>{@code
 * TurnQueue queue = new TurnQueue(cores, task -> true, runner::run);
 * queue.add(tasks.all());
 * }</pre>
 */
package judge.course.queue;
