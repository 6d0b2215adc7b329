package judge.database;

import java.time.Instant;
import java.util.Optional;

/**
 * A student's question with its answer, or an announcement.
 *
 * @param askerId absent for an announcement, whose text is its answer
 * @param problem or "" if it is about none
 * @param answer or "" while there is none
 * @param changed when it was answered, or else asked
 */
public record Clarification(
    long id,
    Optional<Long> askerId,
    String problem,
    String question,
    Instant asked,
    String answer,
    Instant changed,
    boolean isPublic) {
  public boolean isAskedBy(UserAccount account) {
    return askerId.equals(Optional.of(account.id()));
  }

  public boolean isAnswered() {
    return !answer.isEmpty();
  }
}
