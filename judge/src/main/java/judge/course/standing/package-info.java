/**
 * From a student's submissions to their scores, and from those to the scoreboard.
 *
 * <pre>{@code
 * List<RankedRow> board = standings.scoreboard(frozen);
 * }</pre>
 */
package judge.course.standing;
