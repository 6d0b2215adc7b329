package judge.course.standing;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.course.catalog.Syllabus;
import judge.database.CourseStore;
import judge.model.Assignment;
import judge.model.Schedule;

/**
 * The times of a scoreboard. Unlike a deadline, its end does not include the minute that it names.
 *
 * @param end absent if some problem never closes
 * @param freeze what is sent from then on is hidden until the thaw
 */
public record ContestClock(Instant start, Optional<Instant> end, Optional<Instant> freeze) {
  /**
   * With no {@code opens}, it started when the server's data was created. A freeze that has begun
   * stays until the thaw, whatever becomes of the end.
   */
  public static ContestClock of(Syllabus syllabus, CourseStore.Facts facts) {
    Instant created = facts.created();
    Assignment assignment = syllabus.assignment();
    List<Schedule> schedules =
        syllabus.plainProblems().stream().map(assignment::scheduleOf).toList();
    Instant start =
        schedules.stream()
            .map(it -> it.opens().map(ZonedDateTime::toInstant).orElse(created))
            .min(Comparator.naturalOrder())
            .orElse(created);
    Optional<Instant> end =
        latest(schedules.stream().map(Schedule::closes))
            .filter(it -> schedules.stream().allMatch(own -> own.closes().isPresent()));
    Optional<Instant> planned =
        end.or(() -> latest(schedules.stream().map(Schedule::due)))
            .filter(it -> assignment.freezeMinutes() > 0)
            .map(it -> it.minus(Duration.ofMinutes(assignment.freezeMinutes())));
    Optional<Instant> freeze =
        Stream.of(planned, facts.frozen().filter(it -> !it.isBefore(start)))
            .flatMap(Optional::stream)
            .min(Comparator.naturalOrder());
    return new ContestClock(
        start,
        end.map(it -> it.isBefore(start) ? start : it),
        freeze.map(it -> it.isBefore(start) ? start : it));
  }

  private static Optional<Instant> latest(Stream<Optional<ZonedDateTime>> times) {
    return times
        .flatMap(Optional::stream)
        .map(ZonedDateTime::toInstant)
        .max(Comparator.naturalOrder());
  }

  public boolean isAfterFreeze(Instant time) {
    return freeze.filter(it -> !time.isBefore(it)).isPresent();
  }

  public boolean hasEnded(Instant now) {
    return end.filter(it -> !now.isBefore(it)).isPresent();
  }

  /** A thaw from before the freeze belongs to earlier terms, such as a rehearsal's. */
  public boolean isFrozen(Instant now, Optional<Instant> thawed) {
    return isAfterFreeze(now) && thawed.filter(this::isAfterFreeze).isEmpty();
  }

  public Duration elapsed(Instant time) {
    return Duration.between(start, time);
  }
}
