package judge.database;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.model.Decision;

/** The decisions that the teacher has entered. A decision's file is the name of a submission. */
public record DecisionStore(Database database) {
  /** By problem name, and under {@link StudentResult#TOTAL}. */
  public Map<String, Decision> of(long accountId, ZoneId zone) {
    return database.read(
        db ->
            db.select("SELECT * FROM decision WHERE account_id = ?", accountId)
                .map((row, context) -> Map.entry(row.getString("problem"), decisionIn(row, zone)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /** Replaces what was decided about this student's problem. */
  public void put(long accountId, String problem, Decision decision) {
    database.write(
        db ->
            decision.equals(Decision.NONE)
                ? db.execute(
                    "DELETE FROM decision WHERE account_id = ? AND problem = ?", accountId, problem)
                : db.execute(
                    "INSERT OR REPLACE INTO decision VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    accountId,
                    problem,
                    decision.score().map(BigDecimal::toPlainString),
                    decision.excused(),
                    decision.add().map(BigDecimal::toPlainString),
                    decision.due().map(it -> it.toInstant().toEpochMilli()),
                    decision.file().flatMap(it -> SentWork.idIn(it.name())),
                    String.join("\n", decision.comments())));
  }

  /** What a decision holds to make this submission count. */
  public static Decision.AnswerFile choiceOf(long submissionId) {
    return new Decision.AnswerFile(SentWork.nameOf(submissionId), Optional.empty(), "");
  }

  private static Decision decisionIn(ResultSet row, ZoneId zone) throws SQLException {
    return new Decision(
        Cells.pointsIfAny(row, "score"),
        row.getBoolean("is_excused"),
        Cells.pointsIfAny(row, "points_added"),
        Cells.timeIfAny(row, "due_at").map(it -> it.atZone(zone)),
        Cells.numberIfAny(row, "submission_id").map(DecisionStore::choiceOf),
        Stream.of(row.getString("comment")).filter(it -> !it.isEmpty()).toList());
  }
}
