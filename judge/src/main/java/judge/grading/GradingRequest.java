package judge.grading;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import judge.judging.JudgeOptions;

/**
 * What {@code judge grade} is asked to do.
 *
 * @param submissions the download's path as typed
 * @param column the gradebook's assignment, or "" if it has only one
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
    OptionalLong timeLimitMillis,
    boolean reveal,
    Optional<JudgeOptions> explainWith) {}
