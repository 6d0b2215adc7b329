package judge.database;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import judge.model.Counterexample;
import judge.model.Verdict;

/** What came of the tasks: every judgement that a submission has had, and its failing input. */
public record JudgementStore(Database database) {
  static final String COLUMNS =
      "verdict, score, marks, cpu_millis, problem_version, started_at, finished_at";

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .build();

  /**
   * What a search for a failing input came to.
   *
   * @param failure why it could not be made, for the teacher; or ""
   */
  public record Explanation(Optional<Counterexample> counterexample, String failure) {}

  /** A submission to which a rejudging gave another verdict or score. */
  public record Change(long submissionId, long accountId, Judgement before, Judgement after) {}

  /** Makes this the submission's judgement, and takes its task off the queue. */
  public void finish(QueuedTask task, Judgement judgement, StoredResult result) throws IOException {
    ByteArrayOutputStream detail = new ByteArrayOutputStream();
    JSON.writeValue(new GZIPOutputStream(detail), result);
    database.write(
        db -> {
          // A later rejudging may have taken the task over.
          Optional<Long> rejudgingId =
              db.select("SELECT rejudging_id FROM task WHERE id = ?", task.id())
                  .mapTo(Long.class)
                  .findOne();
          if (!TaskStore.remove(db, task)) {
            return 0;
          }
          long id =
              db.select(
                      "INSERT INTO judgement (submission_id, "
                          + COLUMNS
                          + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                      task.submissionId(),
                      judgement.verdict().name(),
                      judgement.score().map(BigDecimal::toPlainString),
                      judgement.marks(),
                      judgement.cpuMillis(),
                      judgement.problemVersion(),
                      judgement.started().toEpochMilli(),
                      judgement.finished().toEpochMilli())
                  .mapTo(Long.class)
                  .one();
          db.execute("INSERT INTO judgement_detail VALUES (?, ?)", id, detail.toByteArray());
          if (rejudgingId.isPresent()) {
            db.execute(
                """
                INSERT INTO judgement_change SELECT ?, earlier.id, later.id
                FROM judgement later JOIN submission s ON s.id = later.submission_id
                JOIN judgement earlier ON earlier.id = s.judgement_id
                WHERE later.id = ? AND (earlier.verdict != later.verdict OR earlier.score IS NOT later.score)""",
                rejudgingId,
                id);
          }
          return db.execute(
              "UPDATE submission SET judgement_id = ? WHERE id = ?", id, task.submissionId());
        });
  }

  /** Keeps what was found for this judgement, and takes the task off the queue. */
  public void finish(QueuedTask task, Judgement explained, Explanation explanation)
      throws IOException {
    Optional<String> json =
        explanation.counterexample().isEmpty()
            ? Optional.empty()
            : Optional.of(JSON.writeValueAsString(explanation.counterexample().get()));
    database.write(
        db ->
            TaskStore.remove(db, task)
                ? db.execute(
                    "INSERT OR REPLACE INTO explanation VALUES (?, ?, ?)",
                    explained.id(),
                    json,
                    explanation.failure())
                : 0);
  }

  public StoredResult resultOf(Judgement judgement) throws IOException {
    byte[] detail =
        database.read(
            db ->
                db.select(
                        "SELECT gzipped_json FROM judgement_detail WHERE judgement_id = ?",
                        judgement.id())
                    .mapTo(byte[].class)
                    .one());
    return JSON.readValue(
        new GZIPInputStream(new ByteArrayInputStream(detail)), StoredResult.class);
  }

  public Optional<Explanation> explanationOf(Judgement judgement) throws IOException {
    record Row(Optional<String> json, String failure) {}
    Optional<Row> found =
        database.read(
            db ->
                db.select("SELECT * FROM explanation WHERE judgement_id = ?", judgement.id())
                    .map(
                        (row, context) ->
                            new Row(
                                Cells.textIfAny(row, "counterexample_json"),
                                row.getString("failure")))
                    .findOne());
    Optional<String> json = found.flatMap(Row::json);
    Optional<Counterexample> counterexample =
        json.isEmpty()
            ? Optional.empty()
            : Optional.of(JSON.readValue(json.get(), Counterexample.class));
    return found.map(it -> new Explanation(counterexample, it.failure()));
  }

  /** By the submissions' ids. */
  public List<Change> changesIn(TaskStore.Rejudging rejudging) {
    record Row(long submissionId, long accountId, Judgement judgement) {}
    List<Row> rows =
        database.read(
            db ->
                db.select(
                        """
                        SELECT j.*, account_id FROM judgement_change
                        JOIN judgement j ON j.id IN (old_judgement_id, new_judgement_id)
                        JOIN submission s ON s.id = j.submission_id
                        WHERE rejudging_id = ? ORDER BY s.id, j.id""",
                        rejudging.id())
                    .map(
                        (row, context) ->
                            new Row(
                                row.getLong("submission_id"),
                                row.getLong("account_id"),
                                judgementIn(row, row.getLong("id"))))
                    .list());
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += 2) {
      Row before = rows.get(i);
      changes.add(
          new Change(
              before.submissionId(),
              before.accountId(),
              before.judgement(),
              rows.get(i + 1).judgement()));
    }
    return changes;
  }

  static Judgement judgementIn(ResultSet row, long id) throws SQLException {
    return new Judgement(
        id,
        Verdict.valueOf(row.getString("verdict")),
        Cells.pointsIfAny(row, "score"),
        row.getString("marks"),
        row.getLong("cpu_millis"),
        row.getString("problem_version").intern(),
        Cells.time(row, "started_at"),
        Cells.time(row, "finished_at"));
  }
}
