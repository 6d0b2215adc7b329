package judge.server.contest;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import judge.course.ChangeSignals;
import judge.course.account.TooOftenException;
import judge.database.AccountStore;
import judge.database.UserAccount;
import judge.server.http.HttpRefusal;
import judge.server.http.Visit;

/** The event feeds that are open. Each has a thread, so their number is limited. */
public final class EventFeeds {
  private static final int MOST = 50;
  private static final int MOST_PER_ACCOUNT = 4;

  /** Only a failed write shows that a reader has gone. */
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);

  private static final Duration BETWEEN_UPDATES = Duration.ofMillis(500);

  private final List<Long> readers = new ArrayList<>();

  public void send(Visit visit) throws IOException {
    ContestApi.viewFor(visit);
    if (!visit.query("since_token").isEmpty() || !visit.query("since_id").isEmpty()) {
      throw new HttpRefusal(400, "the feed cannot be resumed; read it from its start");
    }
    admit(visit.account());
    try {
      follow(visit, new FeedWriter(visit.sendPiecemeal("application/x-ndjson")));
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } finally {
      release(visit.account());
    }
  }

  /** Students cannot use up the teacher's feeds. */
  private synchronized void admit(UserAccount account) {
    if (Collections.frequency(readers, account.id()) >= MOST_PER_ACCOUNT
        || (readers.size() >= MOST && !account.teacher())) {
      throw new TooOftenException(
          "at most %d feeds may be open, and %d for one account".formatted(MOST, MOST_PER_ACCOUNT),
          KEEP_ALIVE.multipliedBy(2));
    }
    readers.add(account.id());
  }

  private synchronized void release(UserAccount account) {
    readers.remove(Long.valueOf(account.id()));
  }

  /** A new password ends the feed, as it ends a session. */
  private static void follow(Visit visit, FeedWriter feed)
      throws IOException, InterruptedException {
    UserAccount account = visit.account();
    ChangeSignals signals = visit.course().signals();
    List<String> topics =
        account.teacher()
            ? List.of(ChangeSignals.CLASS)
            : List.of(ChangeSignals.ALL, ChangeSignals.BOARD, ChangeSignals.of(account.id()));
    AccountStore accounts = new AccountStore(visit.database());
    String passwordHash = accounts.passwordHash(account);
    String sent = "";
    while (accounts.passwordHash(account).equals(passwordHash)) {
      String version = signals.await(topics, sent, KEEP_ALIVE).join();
      // After the end, the contest becomes final with the time alone.
      if (version.equals(sent) && !visit.course().clock().hasEnded(Instant.now())) {
        feed.keepAlive();
        continue;
      }
      Optional<ContestView> view = ContestView.of(visit.course(), account);
      if (view.isEmpty()
          || !feed.catchUpWith(view.get())
          || visit.query("stream").equals("false")) {
        return;
      }
      sent = version;
      feed.keepAlive();
      Thread.sleep(BETWEEN_UPDATES.toMillis());
    }
  }
}
