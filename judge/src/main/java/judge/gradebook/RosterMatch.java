package judge.gradebook;

import java.util.List;
import java.util.Map;
import judge.model.Notice;
import judge.model.Student;

/**
 * A roster, compared with the students of a download.
 *
 * @param absent those on the roster who handed in nothing
 * @param listedAs how the roster lists each student that it has; a team is listed as its members
 */
public record RosterMatch(
    List<Student> absent, Map<Student, List<Student>> listedAs, List<Notice> notices) {
  /** For a class with no roster. */
  public static final RosterMatch UNKNOWN = new RosterMatch(List.of(), Map.of(), List.of());

  public RosterMatch {
    absent = List.copyOf(absent);
    listedAs = Map.copyOf(listedAs);
    notices = List.copyOf(notices);
  }
}
