package judge.server.http;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import judge.dates.Times;
import judge.files.PlainText;

/** Times as pages show them, in the assignment's zone. */
public record PageTimes(ZoneId zone, Instant now) {
  private static final DateTimeFormatter EXACT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  public String exact(Instant time) {
    return EXACT.format(time.atZone(zone));
  }

  /** With the time that is left, such as "2027-03-08 23:59 (in 3 days)". */
  public String deadline(ZonedDateTime time) {
    long minutes = Duration.between(now, time.toInstant()).toMinutes();
    String left =
        minutes < 120
            ? PlainText.count(minutes, "minute")
            : minutes < 48 * 60
                ? PlainText.count(minutes / 60, "hour")
                : PlainText.count(minutes / (24 * 60), "day");
    return Times.inWords(time.withZoneSameInstant(zone).truncatedTo(ChronoUnit.MINUTES))
        + (minutes > 0 ? " (in " + left + ")" : "");
  }

  public String deadline(Instant time) {
    return deadline(time.atZone(zone));
  }
}
