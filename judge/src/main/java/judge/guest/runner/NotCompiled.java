package judge.guest.runner;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;

/** Thrown in place of a method of the suite that does not compile against this student's code. */
public final class NotCompiled extends Error {
  private static final long serialVersionUID = 1;
  private static final int NONE = -1;

  /** A test may catch whatever is thrown, and must still not pass. */
  private static final AtomicInteger REACHED = new AtomicInteger(NONE);

  private NotCompiled() {}

  /** Called by the body that the compiler puts in place of such a method's. */
  public static NotCompiled reached(int fault) {
    REACHED.compareAndSet(NONE, fault);
    return new NotCompiled();
  }

  /** The first fault that was reached since the last call. */
  static OptionalInt takeReached() {
    int fault = REACHED.getAndSet(NONE);
    return fault == NONE ? OptionalInt.empty() : OptionalInt.of(fault);
  }
}
