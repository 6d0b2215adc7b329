package judge.database;

import java.math.BigDecimal;
import java.util.List;

/** The little that is kept of each problem. */
public record OutlineStore(Database database) {
  /** Enough to show its scores and to take its submissions in. */
  public record ProblemOutline(
      String name,
      String title,
      BigDecimal points,
      long timeMillis,
      long memoryBytes,
      boolean isJUnit,
      List<String> languages,
      String version) {}

  public List<ProblemOutline> all() {
    return database.read(
        db ->
            db.select("SELECT * FROM problem_outline")
                .map(
                    (row, context) ->
                        new ProblemOutline(
                            row.getString("name"),
                            row.getString("title"),
                            new BigDecimal(row.getString("points")),
                            row.getLong("time_millis"),
                            row.getLong("memory_bytes"),
                            row.getBoolean("is_junit"),
                            row.getString("languages").lines().toList(),
                            row.getString("version")))
                .list());
  }

  public void put(ProblemOutline it) {
    database.write(
        db ->
            db.execute(
                "INSERT OR REPLACE INTO problem_outline VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                it.name(),
                it.title(),
                it.points().toPlainString(),
                it.timeMillis(),
                it.memoryBytes(),
                it.isJUnit(),
                String.join("\n", it.languages()),
                it.version()));
  }
}
