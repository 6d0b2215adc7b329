package judge.gradebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Student;

/**
 * Pairs rows with students in rounds, surest evidence first. A number alone is weak evidence: a
 * site's, a school's and a group's numbers are all small integers, and collide.
 */
final class StudentMatcher {

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{4,}");

  private final DownloadKind download;
  private final Set<StudentRow> rows;
  private final Set<Student> students;
  private final Map<StudentRow, Student> pairs = new HashMap<>();
  private final Set<Student> paired = new HashSet<>();
  private final Set<StudentRow> ambiguous = new HashSet<>();

  /**
   * @param download where the students' ids come from
   */
  StudentMatcher(
      Collection<StudentRow> studentRows, Collection<Student> known, DownloadKind download) {
    this.download = download;
    this.rows = new LinkedHashSet<>(studentRows);
    this.students = new LinkedHashSet<>(known);
    Function<StudentRow, Collection<String>> rowKeys =
        studentRow -> normal(studentRow.keys().stream());
    Function<Student, Collection<String>> keys = student -> normal(keysOf(student));
    round(rowKeys, keys, (row, student) -> shareAName(row, student) && !haveOtherIds(row, student));
    round(row -> words(rowKeys.apply(row)), keys, (row, student) -> true);
    round(row -> mailboxes(row.logins()), keys, (row, student) -> !haveOtherIds(row, student));
    round(
        row -> PersonNames.spellings(row.name()),
        StudentMatcher::spellings,
        (row, student) -> !haveOtherIds(row, student));
    teams();
    round(rowKeys, keys, this::numberIsEnough);
  }

  Optional<Student> studentOf(StudentRow row) {
    return Optional.ofNullable(pairs.get(row));
  }

  boolean hasRow(Student student) {
    return paired.contains(student);
  }

  /** Whether it fits several students, or fits one that other rows fit as well. */
  boolean isAmbiguous(StudentRow row) {
    return ambiguous.contains(row);
  }

  private void round(
      Function<StudentRow, Collection<String>> rowTokens,
      Function<Student, Collection<String>> studentTokens,
      BiPredicate<StudentRow, Student> plausible) {
    Map<String, List<Student>> index = index(studentTokens);
    Map<StudentRow, List<Student>> fits = new HashMap<>();
    Map<Student, Set<Object>> fittingRows = new HashMap<>();
    for (StudentRow row : rows) {
      List<Student> found =
          rowTokens.apply(row).stream()
              .flatMap(token -> index.getOrDefault(token, List.of()).stream())
              .distinct()
              .filter(student -> plausible.test(row, student))
              .toList();
      if (!found.isEmpty()) {
        fits.put(row, found);
      }
      // Rows with the same keys are one person listed twice; rows with only a name may not be.
      Object identity = row.keys().isEmpty() ? row : List.of(row.name(), row.keys());
      found.forEach(it -> fittingRows.computeIfAbsent(it, key -> new HashSet<>()).add(identity));
    }
    fits.forEach(
        (row, found) -> {
          if (found.size() == 1 && fittingRows.getOrDefault(found.get(0), Set.of()).size() == 1) {
            pair(row, found.get(0));
          } else {
            ambiguous.add(row);
            rows.remove(row);
            found.forEach(students::remove);
          }
        });
  }

  /** A team hands in once, and every member's row gets its grade. */
  private void teams() {
    Map<String, List<Student>> index = index(student -> List.of(squashed(student.name())));
    for (StudentRow row : List.copyOf(rows)) {
      List<Student> teams =
          Stream.concat(Stream.of(row.group()), Stream.of(row.group().split("[,;]")))
              .map(StudentMatcher::squashed)
              .filter(group -> !group.isEmpty())
              .flatMap(group -> index.getOrDefault(group, List.of()).stream())
              .distinct()
              .toList();
      if (teams.size() == 1) {
        pair(row, teams.get(0));
      } else if (teams.size() > 1) {
        ambiguous.add(row);
        rows.remove(row);
      }
    }
  }

  private void pair(StudentRow row, Student student) {
    pairs.put(row, student);
    paired.add(student);
    rows.remove(row);
    students.remove(student);
  }

  private Map<String, List<Student>> index(Function<Student, Collection<String>> tokens) {
    Map<String, List<Student>> index = new HashMap<>();
    for (Student student : students) {
      tokens
          .apply(student)
          .forEach(it -> index.computeIfAbsent(it, key -> new ArrayList<>()).add(student));
    }
    return index;
  }

  private boolean numberIsEnough(StudentRow row, Student student) {
    if (isFromSameSite(row) && download.equals(DownloadKind.of(CourseSite.CANVAS))) {
      // Canvas files a team's work under the team's name and one member's id.
      return !haveOtherIds(row, student);
    }
    boolean siteId = download.site().filter(CourseSite::hasOwnIds).isPresent();
    Set<String> usable = normal((siteId ? row.ids() : row.keys()).stream());
    boolean byId = usable.contains(normal(student.id()));
    boolean byOther =
        normal(otherKeysOf(student)).stream().anyMatch(normal(row.keys().stream())::contains);
    return (byId || byOther)
        && !haveOtherIds(row, student)
        && (isBlind(student) || !PersonNames.clash(row.name(), student.name()));
  }

  /** Under blind marking Moodle calls every student "Participant". */
  private static boolean isBlind(Student student) {
    return student.name().equals("Participant");
  }

  /** Whether the site's own ids show that these are two people, whatever their names. */
  private boolean haveOtherIds(StudentRow row, Student student) {
    return isFromSameSite(row)
        && !student.id().isEmpty()
        && !normal(row.ids().get(0)).equals(normal(student.id()));
  }

  /** With a download for each problem, a student may have had another id in each. */
  private boolean isFromSameSite(StudentRow row) {
    return row.site().map(DownloadKind::of).filter(download::equals).isPresent();
  }

  private static boolean shareAName(StudentRow row, Student student) {
    return PersonNames.spellings(row.name()).stream().anyMatch(spellings(student)::contains);
  }

  private static Set<String> spellings(Student student) {
    Set<String> spellings = new HashSet<>(PersonNames.spellings(student.name()));
    student.otherKeys().stream()
        .filter(key -> key.contains(" "))
        .forEach(name -> spellings.addAll(PersonNames.spellings(name)));
    return spellings;
  }

  private static Stream<String> keysOf(Student student) {
    return Stream.concat(Stream.of(student.id()), otherKeysOf(student));
  }

  /** A folder may be named by a login, a student number, or a name and a number. */
  private static Stream<String> otherKeysOf(Student student) {
    return Stream.of(
            student.otherKeys().stream(),
            Stream.of(student.name()),
            LONG_NUMBER.matcher(student.name()).results().map(MatchResult::group))
        .flatMap(keys -> keys);
  }

  private static List<String> words(Collection<String> keys) {
    return keys.stream().filter(key -> !NUMBER.matcher(key).matches()).toList();
  }

  private static List<String> mailboxes(List<String> logins) {
    return words(
        normal(
            logins.stream()
                .filter(it -> it.contains("@"))
                .map(it -> it.substring(0, it.indexOf('@')))));
  }

  private static Set<String> normal(Stream<String> keys) {
    Set<String> normal = new LinkedHashSet<>();
    keys.filter(key -> !key.isEmpty()).forEach(key -> normal.add(normal(key)));
    return normal;
  }

  /** A spreadsheet drops a number's leading zeros. */
  private static String normal(String key) {
    int start = 0;
    while (start + 1 < key.length() && key.charAt(start) == '0') {
      start++;
    }
    return NUMBER.matcher(key).matches() ? key.substring(start) : key.toLowerCase(Locale.ROOT);
  }

  private static String squashed(String name) {
    return String.join("", PersonNames.words(name));
  }
}
