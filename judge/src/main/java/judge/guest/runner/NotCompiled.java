package judge.guest.runner;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;

/** Thrown in place of a method of the suite that does not compile against this student's code. */
public final class NotCompiled extends Error {
  private static final long serialVersionUID = 1;
  private static final int NONE = -1;

  /** A test may catch whatever is thrown, and must still not pass. */
  private static final AtomicInteger REACHED = new AtomicInteger(NONE);

  /** Says the same for a second copy of this class, in a library's class loader. */
  private static final String REACHED_PROPERTY = "judge.notCompiled";

  private NotCompiled() {}

  /** Called by the body that the compiler puts in place of such a method's. */
  public static NotCompiled reached(int fault) {
    REACHED.compareAndSet(NONE, fault);
    System.getProperties().putIfAbsent(REACHED_PROPERTY, Integer.toString(fault));
    return new NotCompiled();
  }

  /** The first fault that was reached since the last call. */
  static OptionalInt takeReached() {
    int fault = REACHED.getAndSet(NONE);
    fault = fault == NONE ? Integer.getInteger(REACHED_PROPERTY, NONE) : fault;
    System.clearProperty(REACHED_PROPERTY);
    return fault == NONE ? OptionalInt.empty() : OptionalInt.of(fault);
  }
}
