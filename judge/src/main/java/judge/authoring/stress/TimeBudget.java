package judge.authoring.stress;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import judge.judging.ErrorMessages;
import judge.model.JudgeException;

/** The end of a budget of wall-clock time that starts now. */
final class TimeBudget {
  private final long end;

  TimeBudget(Duration budget) {
    end = System.nanoTime() + budget.toNanos();
  }

  boolean hasTimeLeft() {
    return end - System.nanoTime() > 0;
  }

  /** The work's result, or nothing if it had to be interrupted. Either way it has stopped. */
  <T> Optional<T> runWithin(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "stress");
    thread.start();
    try {
      try {
        return Optional.of(task.get(end - System.nanoTime(), NANOSECONDS));
      } finally {
        task.cancel(true);
        thread.join();
      }
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new JudgeException(ErrorMessages.describe(cause), cause);
    }
  }
}
