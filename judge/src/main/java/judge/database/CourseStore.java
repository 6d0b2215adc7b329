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
  public record Facts(String token, Instant created, Optional<Instant> thawed) {}

  public Facts read() {
    return database.read(
        db ->
            db.select("SELECT * FROM course")
                .map(
                    (row, context) ->
                        new Facts(
                            row.getString("token"),
                            Cells.time(row, "created_at"),
                            Cells.timeIfAny(row, "thawed_at")))
                .one());
  }

  /** Absent freezes the scoreboard again. */
  public void setThawed(Optional<Instant> time) {
    database.write(
        db -> db.execute("UPDATE course SET thawed_at = ?", time.map(Instant::toEpochMilli)));
  }
}
