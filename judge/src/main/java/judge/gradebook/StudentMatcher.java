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
import judge.model.PersonNames;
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
  private final Set<Student> teams = new HashSet<>();
  private final boolean allOfOneName;

  /**
   * The kinds of key that are known to be the download's ids, so that another one is another
   * person.
   */
  private final List<Function<StudentRow, List<String>>> idKinds = new ArrayList<>();

  /**
   * @param download where the students' ids come from
   */
  StudentMatcher(
      Collection<StudentRow> studentRows, Collection<Student> known, DownloadKind download) {
    this.download = download;
    this.rows = new LinkedHashSet<>(studentRows);
    this.students = new LinkedHashSet<>(known);
    this.allOfOneName =
        known.size() > 1 && known.stream().map(Student::name).distinct().count() == 1;
    Function<StudentRow, Collection<String>> rowKeys =
        studentRow -> normal(studentRow.keys().stream());
    Function<Student, Collection<String>> keys = student -> normal(keysOf(student));
    round(rowKeys, keys, (row, student) -> shareAName(row, student) && !haveOtherIds(row, student));
    learnIdKinds();
    round(row -> words(rowKeys.apply(row)), keys, (row, student) -> true);
    round(row -> mailboxes(row.logins()), keys, (row, student) -> !haveOtherIds(row, student));
    boolean loginsTell =
        pairs.entrySet().stream().anyMatch(it -> shareALogin(it.getKey(), it.getValue()));
    round(
        row -> PersonNames.spellings(row.name()),
        StudentMatcher::spellings,
        (row, student) ->
            !haveOtherIds(row, student) && !(loginsTell && haveOtherLogins(row, student)));
    teams();
    round(rowKeys, keys, this::numberIsEnough);
    doubtJoinedNamesakes(studentRows, known);
  }

  private void learnIdKinds() {
    if (download.site().equals(Optional.of(CourseSite.BLACKBOARD))) {
      idKinds.add(StudentRow::usernames);
    }
    if (download.site().equals(Optional.of(CourseSite.MOODLE))) {
      return;
    }
    for (Function<StudentRow, List<String>> kind :
        List.<Function<StudentRow, List<String>>>of(
            StudentRow::ids, StudentRow::schoolIds, StudentRow::usernames)) {
      if (pairs.entrySet().stream()
          .anyMatch(
              it ->
                  normal(kind.apply(it.getKey()).stream()).contains(normal(it.getValue().id())))) {
        idKinds.add(kind);
      }
    }
  }

  /** Work that was joined by name may be two people's, if two have that name. */
  private void doubtJoinedNamesakes(Collection<StudentRow> allRows, Collection<Student> known) {
    for (Student student : known.stream().filter(it -> !it.otherIds().isEmpty()).toList()) {
      List<StudentRow> fitting =
          allRows.stream()
              .filter(row -> student.equals(pairs.get(row)) || shareAName(row, student))
              .toList();
      if (fitting.stream().map(StudentMatcher::identity).distinct().count() > 1
          || known.stream().filter(it -> it.name().equals(student.name())).count() > 1) {
        fitting.forEach(pairs::remove);
        ambiguous.addAll(fitting);
        paired.remove(student);
      }
    }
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

  /** Whether it was matched as a team, by its name or by those who handed in for it. */
  boolean isTeam(Student student) {
    return teams.contains(student);
  }

  /** Whether the row bears this student's name, and its ids show that it is somebody else. */
  boolean isNamesake(StudentRow row, Student student) {
    return shareAName(row, student) && haveOtherIds(row, student);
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
          lookUp(index, rowTokens.apply(row).stream()).stream()
              .filter(student -> plausible.test(row, student))
              .toList();
      if (!found.isEmpty()) {
        fits.put(row, found);
      }
      found.forEach(
          it -> fittingRows.computeIfAbsent(it, key -> new HashSet<>()).add(identity(row)));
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

  /** Rows with the same keys are one person listed twice; rows with only a name may not be. */
  private static Object identity(StudentRow row) {
    return row.keys().isEmpty() ? row : List.of(row.name(), row.keys());
  }

  /** A team hands in once, and every member's row gets its grade. */
  private void teams() {
    Map<String, List<Student>> byName = index(it -> List.of(PersonNames.squashed(it.name())));
    Map<String, List<Student>> bySubmitter =
        index(
            it ->
                it.submitters().stream()
                    .flatMap(name -> PersonNames.spellings(name).stream())
                    .toList());
    List<StudentRow> open = List.copyOf(rows);
    for (StudentRow row : open) {
      List<Student> found =
          lookUp(
              byName,
              Stream.concat(Stream.of(row.group()), Stream.of(row.group().split("[,;]")))
                  .map(PersonNames::squashed)
                  .filter(group -> !group.isEmpty()));
      boolean namesake = false;
      if (found.isEmpty()) {
        found = lookUp(bySubmitter, PersonNames.spellings(row.name()).stream());
        namesake =
            !found.isEmpty()
                && open.stream()
                    .anyMatch(
                        it ->
                            !identity(it).equals(identity(row))
                                && PersonNames.areAlike(it.name(), row.name()));
      }
      if (found.size() == 1 && !namesake) {
        pair(row, found.get(0));
        teams.add(found.get(0));
      } else if (!found.isEmpty()) {
        ambiguous.add(row);
        rows.remove(row);
      }
    }
  }

  private static List<Student> lookUp(Map<String, List<Student>> index, Stream<String> tokens) {
    return tokens.flatMap(it -> index.getOrDefault(it, List.of()).stream()).distinct().toList();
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
    if (isFromSameSite(row) && row.site().equals(Optional.of(CourseSite.CANVAS))) {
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
        && (isBlind(row, student) || !PersonNames.clash(row.name(), student.name()));
  }

  /** Under blind marking Moodle calls every student "Participant", in the teacher's language. */
  private boolean isBlind(StudentRow row, Student student) {
    return student.name().equals("Participant")
        || (isFromSameSite(row)
            && (allOfOneName
                || PersonNames.areAlike(row.row().get(0), student.name() + student.id())));
  }

  /** Whether ids of one kind show that these are two people, whatever their names. */
  private boolean haveOtherIds(StudentRow row, Student student) {
    if (student.id().isEmpty()) {
      return false;
    } else if (isFromSameSite(row)) {
      return !normal(row.ids().get(0)).equals(normal(student.id()));
    }
    Set<String> rowKeys =
        normal(Stream.concat(row.keys().stream(), mailboxes(row.logins()).stream()));
    return idKinds.stream().anyMatch(kind -> !kind.apply(row).isEmpty())
        && normal(keysOf(student)).stream().noneMatch(rowKeys::contains);
  }

  private static boolean shareALogin(StudentRow row, Student student) {
    Set<String> logins =
        normal(Stream.concat(row.logins().stream(), mailboxes(row.logins()).stream()));
    return loginsOf(student).stream().anyMatch(logins::contains);
  }

  /** It may be a namesake, or one person with two addresses, so neither a grade nor 0 is due. */
  private static boolean haveOtherLogins(StudentRow row, Student student) {
    return !row.logins().isEmpty() && !loginsOf(student).isEmpty() && !shareALogin(row, student);
  }

  /** Those that the download gives beside the name. */
  private static List<String> loginsOf(Student student) {
    return words(normal(Stream.concat(Stream.of(student.id()), student.otherKeys().stream())))
        .stream()
        .filter(it -> !it.contains(" "))
        .toList();
  }

  /** With a download for each problem, a Moodle student has had another id in each. */
  private boolean isFromSameSite(StudentRow row) {
    return row.site().isPresent()
        && row.site().equals(download.site())
        && !(download.perProblem() && row.site().get() == CourseSite.MOODLE);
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
}
