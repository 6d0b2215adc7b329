package judge.course;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Tells waiting pages that something has changed, and never what. A page then loads itself again,
 * under the usual checks, so live updates can give nothing away.
 */
public final class ChangeSignals {
  /** Everybody's pages. */
  public static final String ALL = "all";

  /** The teacher's, which show every change. */
  public static final String CLASS = "class";

  /** The scoreboard that students see. */
  public static final String BOARD = "board";

  private static final long GATHERING_MILLIS = 400;

  private final Set<String> due = ConcurrentHashMap.newKeySet();
  private final long startedAt = System.currentTimeMillis();
  private final Map<String, Long> counts = new ConcurrentHashMap<>();
  private final Map<Object, Waiter> waiting = new ConcurrentHashMap<>();

  private record Waiter(CompletableFuture<String> page, List<String> topics) {}

  /** One student's own pages. */
  public static String of(long accountId) {
    return "account " + accountId;
  }

  /** Differs after any change to one of these topics, and after a restart. */
  public String version(List<String> topics) {
    return startedAt
        + topics.stream()
            .map(it -> "." + counts.getOrDefault(it, 0L))
            .collect(Collectors.joining());
  }

  /**
   * Completes with the version once that is no longer {@code known}, or else after {@code
   * patience}.
   */
  public CompletableFuture<String> await(List<String> topics, String known, Duration patience) {
    CompletableFuture<String> changed = new CompletableFuture<>();
    Object key = new Object();
    waiting.put(key, new Waiter(changed, topics));
    if (!version(topics).equals(known)) {
      changed.complete(version(topics));
    }
    // On another thread, so that no judging waits for a browser.
    return changed
        .completeOnTimeout(known, patience.toMillis(), TimeUnit.MILLISECONDS)
        .whenCompleteAsync((version, failure) -> waiting.remove(key));
  }

  /**
   * Gathers small changes into one signal, as loading a page for each test would slow the judging.
   */
  public void signalSoon(String topic) {
    if (due.add(topic)) {
      CompletableFuture.delayedExecutor(GATHERING_MILLIS, TimeUnit.MILLISECONDS)
          .execute(
              () -> {
                due.remove(topic);
                signal(topic);
              });
    }
  }

  public void signal(String topic) {
    counts.merge(topic, 1L, Long::sum);
    counts.merge(CLASS, 1L, Long::sum);
    for (Waiter waiter : waiting.values()) {
      if (waiter.topics().contains(topic) || waiter.topics().contains(CLASS)) {
        waiter.page().complete(version(waiter.topics()));
      }
    }
  }
}
