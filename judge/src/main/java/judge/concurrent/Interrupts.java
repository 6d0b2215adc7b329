package judge.concurrent;

import java.util.concurrent.CancellationException;

/** Turns an interrupt into the exception that stops the judge's work. */
public final class Interrupts {
  private Interrupts() {}

  /** What to throw on catching an {@code InterruptedException}. The thread stays interrupted. */
  public static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  /** While the judge is stopping, files and processes vanish, and a result may be of that alone. */
  public static void checkNotStopping() {
    if (Thread.currentThread().isInterrupted() || Shutdown.hasBegun()) {
      throw new CancellationException("the judge is stopping");
    }
  }
}
