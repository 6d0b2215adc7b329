package judge.database;

import java.util.Optional;

/**
 * Something that is still to be done for a submission.
 *
 * @param rejudgingId present if the teacher has asked for it
 */
public record QueuedTask(
    long id,
    Kind kind,
    long submissionId,
    long accountId,
    String problem,
    Optional<Long> rejudgingId) {
  /** The database holds these names. */
  public enum Kind {
    JUDGE,
    EXPLAIN
  }
}
