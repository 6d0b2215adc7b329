package judge.database;

import java.util.List;
import java.util.Optional;

/** Questions, answers and announcements. */
public record ClarificationStore(Database database) {
  private static final String INSERT =
      "INSERT INTO clarification (asker_id, problem, question, asked_at, answer, changed_at, is_public) VALUES (?, ?, ?, ?, ?, ?, ?)";

  public void ask(UserAccount asker, String problem, String question) {
    long now = System.currentTimeMillis();
    database.write(db -> db.execute(INSERT, asker.id(), problem, question, now, "", now, false));
  }

  public void announce(String problem, String text) {
    long now = System.currentTimeMillis();
    database.write(db -> db.execute(INSERT, Optional.empty(), problem, "", now, text, now, true));
  }

  /** Replaces any earlier answer. Returns false if there is no such question. */
  public boolean answer(long id, String answer, boolean isPublic) {
    return database.write(
        db ->
            db.execute(
                    "UPDATE clarification SET answer = ?, changed_at = ?, is_public = ? WHERE id = ?",
                    answer,
                    System.currentTimeMillis(),
                    isPublic,
                    id)
                > 0);
  }

  /** The one that changed last comes first. */
  public List<Clarification> all() {
    return database.read(
        db ->
            db.select("SELECT * FROM clarification ORDER BY changed_at DESC, id DESC")
                .map(
                    (row, context) ->
                        new Clarification(
                            row.getLong("id"),
                            Cells.numberIfAny(row, "asker_id"),
                            row.getString("problem"),
                            row.getString("question"),
                            Cells.time(row, "asked_at"),
                            row.getString("answer"),
                            Cells.time(row, "changed_at"),
                            row.getBoolean("is_public")))
                .list());
  }
}
