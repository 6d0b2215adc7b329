package judge.model;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Map;

/**
 * The terms of assignment.yaml.
 *
 * @param title or ""
 * @param zone that of its times, and of those in a download
 * @param ownSchedules by the name of a problem that has one
 * @param explain whether students of a server may ask for a small failing input
 */
public record Assignment(
    String title,
    ZoneId zone,
    Schedule schedule,
    Map<String, Schedule> ownSchedules,
    LatePenalty late,
    Scoreboard scoreboard,
    int freezeMinutes,
    boolean explain) {
  /** Where there is no such file. */
  public static final Assignment NONE =
      new Assignment(
          "",
          ZoneId.systemDefault(),
          Schedule.NONE,
          Map.of(),
          LatePenalty.NONE,
          Scoreboard.NONE,
          0,
          true);

  public Assignment {
    ownSchedules = Map.copyOf(ownSchedules);
  }

  /** A share of the score earned, for each day begun since the deadline, once the grace is over. */
  public record LatePenalty(BigDecimal percentPerDay, int graceMinutes) {
    public static final LatePenalty NONE = new LatePenalty(BigDecimal.ZERO, 0);

    /** At most 100. */
    public BigDecimal percentAfter(long days) {
      return percentPerDay.multiply(BigDecimal.valueOf(days)).min(BigDecimal.valueOf(100));
    }
  }

  public enum Scoreboard {
    NONE,
    POINTS,
    ICPC
  }

  public Schedule scheduleOf(Problem problem) {
    return scheduleOf(problem.name());
  }

  public Schedule scheduleOf(String problemName) {
    return ownSchedules.getOrDefault(problemName, schedule);
  }
}
