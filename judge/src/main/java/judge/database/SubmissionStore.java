package judge.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The submissions and their files. */
public record SubmissionStore(Database database) {
  private static final String SELECT =
      "SELECT s.*, "
          + JudgementStore.COLUMNS
          + " FROM submission s LEFT JOIN judgement j ON j.id = s.judgement_id ";

  /** Stores a submission, whose id is ignored, together with the task of judging it. */
  public QueuedTask add(SentWork work, SubmissionSources sources) {
    return database.write(
        db -> {
          long id =
              db.select(
                      "INSERT INTO submission (account_id, problem, kind, sent_at, language, given_language, entry_point) VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING id",
                      work.accountId(),
                      work.problem(),
                      work.kind().name(),
                      work.sent().toEpochMilli(),
                      work.language(),
                      sources.language(),
                      sources.entryPoint())
                  .mapTo(Long.class)
                  .one();
          sources
              .files()
              .forEach(
                  (name, content) ->
                      db.execute("INSERT INTO source_file VALUES (?, ?, ?)", id, name, content));
          return TaskStore.add(db, id, QueuedTask.Kind.JUDGE).orElseThrow();
        });
  }

  public Optional<SentWork> withId(long id) {
    return select("WHERE s.id = ?", id).stream().findFirst();
  }

  /** In the order in which they were sent. */
  public List<SentWork> of(long accountId) {
    return select("WHERE account_id = ? ORDER BY sent_at, s.id", accountId);
  }

  /** Everybody's, newest first. */
  public List<SentWork> before(long id, int most) {
    return select("WHERE s.id < ? ORDER BY s.id DESC LIMIT ?", id, most);
  }

  /** The size of all the files that this account has sent. */
  public long bytesOf(long accountId) {
    return database.read(
        db ->
            db.select(
                    "SELECT coalesce(sum(length(content)), 0) FROM source_file JOIN submission ON submission.id = submission_id WHERE account_id = ?",
                    accountId)
                .mapTo(Long.class)
                .one());
  }

  public SubmissionSources sourcesOf(long id) {
    return database.read(
        db -> {
          SortedMap<String, byte[]> files = new TreeMap<>();
          db.select("SELECT * FROM source_file WHERE submission_id = ?", id)
              .map(
                  (row, context) ->
                      Map.entry(
                          row.getString("name"),
                          Objects.requireNonNullElse(row.getBytes("content"), new byte[0])))
              .forEach(file -> files.put(file.getKey(), file.getValue()));
          return db.select("SELECT * FROM submission WHERE id = ?", id)
              .map(
                  (row, context) ->
                      new SubmissionSources(
                          files,
                          Cells.textIfAny(row, "given_language"),
                          Cells.textIfAny(row, "entry_point")))
              .one();
        });
  }

  private List<SentWork> select(String condition, Object... arguments) {
    return database.read(
        db -> db.select(SELECT + condition, arguments).map((row, context) -> workIn(row)).list());
  }

  /** Many thousands stay in memory, so the texts that they have in common are shared. */
  private static SentWork workIn(ResultSet row) throws SQLException {
    Optional<Long> judgementId = Cells.numberIfAny(row, "judgement_id");
    return new SentWork(
        row.getLong("id"),
        row.getLong("account_id"),
        row.getString("problem").intern(),
        SentWork.Kind.valueOf(row.getString("kind")),
        Cells.time(row, "sent_at"),
        row.getString("language").intern(),
        judgementId.isEmpty()
            ? Optional.empty()
            : Optional.of(JudgementStore.judgementIn(row, judgementId.get())));
  }
}
