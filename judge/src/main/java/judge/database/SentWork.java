package judge.database;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import judge.model.Verdict;

/**
 * What lists show of one submission.
 *
 * @param language its code
 * @param judgement absent until it is judged for the first time
 */
public record SentWork(
    long id,
    long accountId,
    String problem,
    Kind kind,
    Instant sent,
    String language,
    Optional<Judgement> judgement) {
  /** The database holds these names. */
  public enum Kind {
    ANSWER,
    /** Run on the open tests only; it never counts. */
    TRIAL,
    /** The teacher's copy of an answer, whose time it has. It counts only if they choose it. */
    CORRECTION
  }

  /** What reports and decisions call a submission. */
  public static String nameOf(long id) {
    return "submission " + id;
  }

  /** The id in such a name, or in a bare number. */
  public static Optional<Long> idIn(String name) {
    return Optional.of(name.replaceFirst("^(?i:submission |#)", ""))
        .filter(it -> it.matches("\\d{1,15}"))
        .map(Long::valueOf);
  }

  /** Absent while it waits, and after a judge error. */
  public Optional<BigDecimal> score() {
    return judgement.flatMap(Judgement::score);
  }

  public boolean isAccepted() {
    return judgement.filter(it -> it.verdict() == Verdict.AC).isPresent();
  }

  public SentWork withJudgement(Judgement other) {
    return new SentWork(id, accountId, problem, kind, sent, language, Optional.of(other));
  }
}
