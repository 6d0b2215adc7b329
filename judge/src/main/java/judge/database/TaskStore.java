package judge.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import judge.model.BadInputException;
import org.jdbi.v3.core.Handle;

/** The queue as it outlasts the server, and the rejudgings that have filled it. */
public record TaskStore(Database database) {
  /**
   * One order to judge again.
   *
   * @param left how many of its submissions are still waiting
   */
  public record Rejudging(
      long id, String problem, Instant started, boolean isOfOne, long submissions, long left) {}

  /** A new rejudging, and those of its tasks that were not in the queue before. */
  public record Order(Rejudging rejudging, List<QueuedTask> added) {}

  /** Oldest first. */
  public List<QueuedTask> all() {
    return database.read(db -> select(db, "ORDER BY task.id"));
  }

  /** The ids of the submissions that are to be judged, for the first time or again. */
  public Set<Long> unfinishedSubmissions() {
    return all().stream()
        .filter(it -> it.kind() == QueuedTask.Kind.JUDGE)
        .map(QueuedTask::submissionId)
        .collect(Collectors.toSet());
  }

  public List<QueuedTask> of(long submissionId) {
    return database.read(db -> select(db, "WHERE submission_id = ?", submissionId));
  }

  /** Absent if it is waiting already. */
  public Optional<QueuedTask> add(long submissionId, QueuedTask.Kind kind) {
    return database.write(db -> add(db, submissionId, kind));
  }

  static Optional<QueuedTask> add(Handle db, long submissionId, QueuedTask.Kind kind) {
    int added =
        db.execute(
            "INSERT OR IGNORE INTO task (submission_id, kind) VALUES (?, ?)",
            submissionId,
            kind.name());
    return select(db, "WHERE submission_id = ? AND task.kind = ?", submissionId, kind.name())
        .stream()
        .filter(it -> added > 0)
        .findFirst();
  }

  /** Returns false if it was done already, so that no outcome is stored twice. */
  static boolean remove(Handle db, QueuedTask task) {
    return db.execute("DELETE FROM task WHERE id = ?", task.id()) > 0;
  }

  /**
   * Queues one submission, or else all to the problem that can count. Those that wait keep their
   * place; if that is for an earlier rejudging, an order for all takes them over.
   */
  public Order rejudge(String problem, Optional<Long> submissionId) {
    List<QueuedTask> added = new ArrayList<>();
    long id =
        database.write(
            db -> {
              long rejudging =
                  db.select(
                          "INSERT INTO rejudging (problem, started_at, submissions, is_of_one) VALUES (?, ?, 0, ?) RETURNING id",
                          problem,
                          System.currentTimeMillis(),
                          submissionId.isPresent())
                      .mapTo(Long.class)
                      .one();
              int count =
                  db.execute(
                      """
          INSERT OR IGNORE INTO task (submission_id, kind, rejudging_id)
          SELECT id, 'JUDGE', ? FROM submission WHERE problem = ? AND coalesce(id = ?, kind != 'TRIAL') ORDER BY id""",
                      rejudging,
                      problem,
                      submissionId);
              if (submissionId.isPresent() && count == 0) {
                throw new BadInputException(
                    "it is in the queue already; wait for that result first");
              }
              added.addAll(select(db, "WHERE rejudging_id = ? ORDER BY task.id", rejudging));
              count += submissionId.isPresent() ? 0 : takeOver(db, problem, rejudging);
              db.execute("UPDATE rejudging SET submissions = ? WHERE id = ?", count, rejudging);
              return rejudging;
            });
    return new Order(rejudging(id).orElseThrow(), added);
  }

  private static int takeOver(Handle db, String problem, long rejudging) {
    String earlier = "(SELECT id FROM rejudging WHERE problem = ? AND id < ? AND NOT is_of_one)";
    db.execute(
        "UPDATE rejudging SET submissions = submissions - (SELECT count(*) FROM task WHERE rejudging_id = rejudging.id) WHERE id IN "
            + earlier,
        problem,
        rejudging);
    return db.execute(
        "UPDATE task SET rejudging_id = ? WHERE rejudging_id IN " + earlier,
        rejudging,
        problem,
        rejudging);
  }

  public Optional<Rejudging> rejudging(long id) {
    return rejudgings("WHERE id = ?", id).stream().findFirst();
  }

  public List<Rejudging> latestRejudgings(int most) {
    return rejudgings("ORDER BY id DESC LIMIT ?", most);
  }

  private List<Rejudging> rejudgings(String condition, long argument) {
    return database.read(
        db ->
            db.select(
                    "SELECT *, (SELECT count(*) FROM task WHERE rejudging_id = r.id) AS waiting FROM rejudging r "
                        + condition,
                    argument)
                .map(
                    (row, context) ->
                        new Rejudging(
                            row.getLong("id"),
                            row.getString("problem"),
                            Cells.time(row, "started_at"),
                            row.getBoolean("is_of_one"),
                            row.getLong("submissions"),
                            row.getLong("waiting")))
                .list());
  }

  private static List<QueuedTask> select(Handle db, String condition, Object... arguments) {
    return db.select(
            "SELECT task.*, account_id, problem FROM task JOIN submission ON submission.id = submission_id "
                + condition,
            arguments)
        .map((row, context) -> taskIn(row))
        .list();
  }

  private static QueuedTask taskIn(ResultSet row) throws SQLException {
    return new QueuedTask(
        row.getLong("id"),
        QueuedTask.Kind.valueOf(row.getString("kind")),
        row.getLong("submission_id"),
        row.getLong("account_id"),
        row.getString("problem"),
        Cells.numberIfAny(row, "rejudging_id"));
  }
}
