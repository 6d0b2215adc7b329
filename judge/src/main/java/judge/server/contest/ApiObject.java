package judge.server.contest;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import judge.course.standing.ContestClock;
import judge.store.Hash;
import org.jspecify.annotations.Nullable;

/** One JSON object, with its properties in the order in which they were given. */
record ApiObject(@JsonValue Map<String, @Nullable Object> properties) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  static ApiObject empty() {
    return new ApiObject(new LinkedHashMap<>());
  }

  static ApiObject withId(Object id) {
    return empty().put("id", id.toString());
  }

  /** An absent value becomes null, and times are written as the API wants them. */
  ApiObject put(String name, Object value) {
    Object bare = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    properties.put(
        name,
        bare instanceof Instant time
            ? TIME.format(time)
            : bare instanceof Duration span ? clockText(span) : bare);
    return this;
  }

  /** Leaves the property out if there is no value. */
  ApiObject putIfAny(String name, Optional<?> value) {
    return value.isPresent() ? put(name, value) : this;
  }

  /** A time, and how far into the contest that is. */
  ApiObject putTimes(String prefix, Instant time, ContestClock clock) {
    return put(prefix + "time", time).put(prefix + "contest_time", clock.elapsed(time));
  }

  /** "" for a null. */
  String text(String name) {
    return Objects.toString(properties.get(name), "");
  }

  private static String clockText(Duration span) {
    Duration length = span.abs();
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d.%03d",
        span.isNegative() ? "-" : "",
        length.toHours(),
        length.toMinutesPart(),
        length.toSecondsPart(),
        length.toMillisPart());
  }

  /** A folder may have any name, and an id may not. */
  static String idOf(String problem) {
    return problem.matches("\\w([\\w.-]{0,34}[\\w-])?")
        ? problem
        : "p-" + new Hash().add(problem).hex().substring(0, 16);
  }
}
