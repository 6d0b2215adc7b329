package judge.concurrent;

/** Clean-up that must also happen on Ctrl-C. */
public final class Shutdown {
  private static final Thread NO_HOOK = new Thread(() -> {});

  private Shutdown() {}

  /** Runs {@code cleanUp} when the returned action is run, or else when the JVM shuts down. */
  public static Runnable guard(Runnable cleanUp) {
    Thread hook = new Thread(cleanUp);
    Runtime.getRuntime().addShutdownHook(hook);
    return () -> {
      cleanUp.run();
      withdraw(hook);
    };
  }

  /** Whether files and processes may be vanishing, so that no result can be trusted. */
  public static boolean hasBegun() {
    return !withdraw(NO_HOOK);
  }

  private static boolean withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
