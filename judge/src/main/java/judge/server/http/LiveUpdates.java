package judge.server.http;

import java.time.Duration;
import java.util.List;
import judge.course.ChangeSignals;
import judge.database.UserAccount;

/** Holds a page's request until what the page shows may have changed. */
public final class LiveUpdates {
  /** Proxies usually give up after a minute, and Jetty after half of one. */
  private static final Duration PATIENCE = Duration.ofSeconds(25);

  private LiveUpdates() {}

  static List<String> topicsOf(UserAccount account, String page) {
    return account.teacher()
        ? List.of(ChangeSignals.CLASS)
        : List.of(
            ChangeSignals.ALL,
            page.equals("/scoreboard") ? ChangeSignals.BOARD : ChangeSignals.of(account.id()));
  }

  public static void await(Visit visit) {
    List<String> topics = topicsOf(visit.account(), visit.query("page"));
    visit
        .http()
        .future(
            () ->
                visit
                    .course()
                    .signals()
                    .await(topics, visit.query("since"), PATIENCE)
                    .thenAccept(visit::sendText));
  }
}
