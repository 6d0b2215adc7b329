package judge.judging;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import judge.concurrent.Interrupts;

/** Shares out the right to run programs, and can clear the machine for one of them. */
public final class CorePermits {
  private final int count;
  private final Semaphore free;

  public interface Work<T, E extends Exception> {
    T run() throws IOException, E;
  }

  CorePermits(int count) {
    this.count = count;
    this.free = new Semaphore(count, true);
  }

  public <T, E extends Exception> T onOne(Work<T, E> work) throws IOException, E {
    return holding(1, work);
  }

  public <T, E extends Exception> T alone(Work<T, E> work) throws IOException, E {
    return holding(count, work);
  }

  private <T, E extends Exception> T holding(int cores, Work<T, E> work) throws IOException, E {
    try {
      free.acquire(cores);
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
    try {
      return work.run();
    } finally {
      free.release(cores);
    }
  }
}
