package judge.course.account;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import judge.database.UserAccount;

/** Lets each student do something only so often in any stretch of time. */
public final class RateLimit {
  private final int most;
  private final Duration stretch;
  private final String inWords;
  private final Map<Long, Deque<Long>> timesByAccount = new HashMap<>();

  /** {@code inWords} is a format for the number, such as "%s questions an hour". */
  public RateLimit(int most, Duration stretch, String inWords) {
    this.most = most;
    this.stretch = stretch;
    this.inWords = "the limit is " + inWords.formatted(most);
  }

  /** Counts one more time, or throws {@link TooOftenException}. The teacher has no limit. */
  public synchronized void count(UserAccount account) {
    long now = System.nanoTime();
    Deque<Long> times = timesByAccount.computeIfAbsent(account.id(), it -> new ArrayDeque<>());
    times.removeIf(time -> now - time >= stretch.toNanos());
    if (times.size() >= most && !account.teacher()) {
      throw new TooOftenException(inWords, stretch.minusNanos(now - times.getFirst()));
    }
    times.add(now);
  }
}
