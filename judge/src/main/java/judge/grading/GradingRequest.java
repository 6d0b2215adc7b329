package judge.grading;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import judge.judging.JudgeOptions;

/**
 * What {@code judge grade} is asked to do.
 *
 * @param submissions the download's path as typed, or a server's data folder
 * @param column the gradebook's assignment, or "" if it has only one
 * @param comments whether the gradebook's column for feedback is filled too
 * @param assignment in place of the assignment.yaml beside the problems
 * @param timeLimitMillis in place of the problems' own
 * @param reveal whether the students' pages show every test
 * @param explainWith how to judge on this machine, if failing inputs are to be looked for
 */
public record GradingRequest(
    Path problems,
    String submissions,
    Path out,
    Optional<Path> roster,
    Optional<Path> gradebook,
    String column,
    boolean comments,
    Optional<Path> assignment,
    Optional<Path> decisions,
    OptionalLong timeLimitMillis,
    boolean reveal,
    Optional<JudgeOptions> explainWith) {}
