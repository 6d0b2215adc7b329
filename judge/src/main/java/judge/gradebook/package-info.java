/**
 * The teacher's own lists: a roster, which adds the students who handed in nothing, and the course
 * site's gradebook, which is copied with the totals filled in. A row that fits no student, or more
 * than one, gets a {@link judge.model.Notice} and never a guess.
 *
 * <pre>{@code
 * RosterMatch rosterMatch = Roster.read(Path.of("roster.csv")).check(download, students);
 * Gradebook.Filled copy = Gradebook.read(Path.of("worksheet.csv"), "").fill(graded, rosterMatch);
 * }</pre>
 */
package judge.gradebook;
