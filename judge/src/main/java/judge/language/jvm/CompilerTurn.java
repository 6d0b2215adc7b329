package judge.language.jvm;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import judge.concurrent.Interrupts;

/** A second compiler costs a second to warm up, so it is started only when the first is stuck. */
public final class CompilerTurn {
  private static final int LONGEST_WAIT_SECONDS = 3;

  private final Semaphore turn = new Semaphore(1, true);

  /** What is done with a compiler. */
  public interface Use<T> {
    T run() throws IOException;
  }

  /** Waits a while for the user before, and then goes ahead in any case. */
  public <T> T take(Use<T> use) throws IOException {
    boolean myTurn;
    try {
      myTurn = turn.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
    try {
      return use.run();
    } finally {
      turn.release(myTurn ? 1 : 0);
    }
  }
}
