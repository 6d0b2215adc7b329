package judge.concurrent;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A moment on a clock that nobody can set. */
public record Deadline(long nanos) {
  public static Deadline in(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  public boolean hasPassed() {
    return System.nanoTime() - nanos >= 0;
  }

  public void await() {
    try {
      TimeUnit.NANOSECONDS.sleep(nanos - System.nanoTime());
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }

  /** The work's result, or nothing if it had to be interrupted. Either way it has stopped. */
  public <T> Optional<T> runWithin(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "before-deadline");
    thread.start();
    try {
      try {
        return Optional.of(task.get(nanos - System.nanoTime(), TimeUnit.NANOSECONDS));
      } finally {
        task.cancel(true);
        thread.join();
      }
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    } catch (ExecutionException e) {
      throw Futures.failureOf(e);
    }
  }
}
