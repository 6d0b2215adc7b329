package judge.gradebook;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.CourseSite;
import judge.model.PersonNames;
import judge.model.Student;

/** Tells a row whose student handed in nothing, and scores 0, from one whose work may be there. */
final class Absences {
  private final StudentMatcher matcher;
  private final List<StudentRow> rows;
  private final List<Student> unclaimed;
  private final boolean nobodyMatched;
  private final Map<String, Set<Student>> workByGroup = new HashMap<>();
  private final boolean hasTeamOfUnknownMembers;

  /** Takes what the matcher was given. */
  Absences(StudentMatcher matcher, List<StudentRow> rows, Collection<Student> students) {
    this.matcher = matcher;
    this.rows = rows;
    this.unclaimed = students.stream().filter(it -> !matcher.hasRow(it)).toList();
    this.nobodyMatched = unclaimed.size() == students.size();
    boolean team =
        unclaimed.stream()
            .anyMatch(it -> !it.submitters().isEmpty() || PersonNames.isTeamName(it.name()));
    for (StudentRow row : rows) {
      Optional<Student> student = matcher.studentOf(row);
      if (student.isPresent() && !groupOf(row).isEmpty()) {
        workByGroup.computeIfAbsent(groupOf(row), it -> new HashSet<>()).add(student.get());
      }
      team |= student.filter(it -> handedInForATeam(row, it)).isPresent();
    }
    this.hasTeamOfUnknownMembers = team;
  }

  /** Why a row that matches no work may not be given 0. */
  Optional<String> doubtAbout(StudentRow row) {
    if (nobodyMatched) {
      return Optional.of("no row does, so the names or ids may be of another kind");
    }
    return unclaimed.stream()
        .filter(it -> PersonNames.overlap(row.name(), it.name()) && !matcher.isNamesake(row, it))
        .findFirst()
        .map(it -> "it may be " + Roster.describe(it))
        .or(() -> teamDoubtAbout(row));
  }

  Optional<String> teamDoubtAbout(StudentRow row) {
    Set<Student> groupsWork = workByGroup.getOrDefault(groupOf(row), Set.of());
    // In a tutorial group many hand in; in a team, one.
    long ofOne = workByGroup.values().stream().filter(work -> work.size() == 1).count();
    if (!groupsWork.isEmpty() && ofOne * 2 >= workByGroup.size()) {
      return Optional.of("another member may have handed in for the group " + row.group());
    }
    return hasTeamOfUnknownMembers
        ? Optional.of(
            "teams handed in, and their members are not known; give a roster whose Group column names them")
        : Optional.empty();
  }

  boolean mayComeFromEncoding() {
    return !unclaimed.isEmpty()
        && rows.stream().anyMatch(it -> it.dependsOnEncoding() && matcher.studentOf(it).isEmpty());
  }

  /** Canvas files a team's work under the team's name and one member's id. */
  private boolean handedInForATeam(StudentRow row, Student student) {
    if (matcher.isTeam(student)) {
      return !student.submitters().isEmpty() && groupOf(row).isEmpty();
    }
    String asciiName = row.name().replaceAll("\\P{ASCII}", "");
    return PersonNames.isTeamName(student.name())
        || (row.site().equals(Optional.of(CourseSite.CANVAS))
            && row.ids().get(0).equals(student.id())
            && !row.name().isEmpty()
            && !List.of("", "anon").contains(student.name())
            && !PersonNames.areAlike(asciiName, student.name())
            && !PersonNames.areAlike(row.name(), student.name()));
  }

  private static String groupOf(StudentRow row) {
    return PersonNames.squashed(row.group());
  }
}
