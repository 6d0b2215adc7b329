package judge.database;

import java.time.Instant;
import java.util.Optional;

/** The one row about the course as a whole. */
public record CourseStore(Database database) {
  /**
   * That row.
   *
   * @param token tells this course from another on the same host; it is no secret
   */
  public record Facts(
      String token, Instant created, Optional<Instant> frozen, Optional<Instant> thawed) {}

  public Facts read() {
    return database.read(
        db ->
            db.select("SELECT * FROM course")
                .map(
                    (row, context) ->
                        new Facts(
                            row.getString("token"),
                            Cells.time(row, "created_at"),
                            Cells.timeIfAny(row, "frozen_at"),
                            Cells.timeIfAny(row, "thawed_at")))
                .one());
  }

  /** An absent {@code thawed} freezes the scoreboard again. */
  public void setFreeze(Optional<Instant> frozen, Optional<Instant> thawed) {
    database.write(
        db ->
            db.execute(
                "UPDATE course SET frozen_at = ?, thawed_at = ?",
                frozen.map(Instant::toEpochMilli),
                thawed.map(Instant::toEpochMilli)));
  }
}
