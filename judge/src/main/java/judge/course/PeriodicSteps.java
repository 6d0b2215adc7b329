package judge.course;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import judge.concurrent.Shutdown;
import judge.model.ErrorMessages;

/** Repeats steps for as long as a server runs, whether or not they fail. */
final class PeriodicSteps implements AutoCloseable {
  /** Two, so that a problem that is slow to read does not stop the clock. */
  private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2);

  private final Consumer<String> warnings;

  interface Step {
    void run() throws IOException;
  }

  PeriodicSteps(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Starts at once. A failure that repeats itself is reported once. */
  @SuppressWarnings("FutureReturnValueIgnored") // It never ends, as each failure is caught.
  void repeat(Duration pause, Step step) {
    AtomicReference<String> reported = new AtomicReference<>("");
    Runnable guarded =
        () -> {
          try {
            step.run();
          } catch (IOException | RuntimeException | Error failure) {
            String cause = ErrorMessages.describe(failure);
            if (!timers.isShutdown()
                && !Shutdown.hasBegun()
                && !cause.equals(reported.getAndSet(cause))) {
              warnings.accept("the server cannot keep up with its files and its clock: " + cause);
            }
          }
        };
    timers.scheduleWithFixedDelay(guarded, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    timers.shutdownNow();
  }
}
