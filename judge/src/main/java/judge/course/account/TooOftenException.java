package judge.course.account;

import java.time.Duration;
import judge.files.PlainText;

/** Something was tried more often than its limit allows. The message states the limit. */
public final class TooOftenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long seconds;

  /** {@code wait} is how long it will go on being refused. */
  public TooOftenException(String limit, Duration wait) {
    super(limit + "; try again in " + inWords(wait.toSeconds() + 1));
    seconds = wait.toSeconds() + 1;
  }

  private static String inWords(long seconds) {
    return seconds < 120
        ? PlainText.count(seconds, "second")
        : PlainText.count(seconds / 60 + 1, "minute");
  }

  public long secondsToWait() {
    return seconds;
  }
}
