package judge.guest.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The threads that tests have started and left behind. */
final class StrayThreads {
  private final Set<Thread> atStart = new HashSet<>(all());

  boolean anyAlive() {
    return !strays().isEmpty();
  }

  boolean anyComputing() {
    for (Thread thread : strays()) {
      if (thread.getState() == Thread.State.RUNNABLE) {
        return true;
      }
    }
    return false;
  }

  private List<Thread> strays() {
    List<Thread> strays = new ArrayList<>();
    for (Thread thread : all()) {
      if (!atStart.contains(thread)
          && !thread.equals(Thread.currentThread())
          && !thread.getName().equals("junit-jupiter-timeout-watcher")) {
        strays.add(thread);
      }
    }
    return strays;
  }

  private static List<Thread> all() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] threads = new Thread[root.activeCount() + 16];
    return Arrays.asList(threads).subList(0, root.enumerate(threads));
  }
}
