package judge.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.assignment.Decisions;
import judge.assignment.StudentDirectory;
import judge.files.PlainText;
import judge.gradebook.Gradebook;
import judge.gradebook.GradebookMatch;
import judge.gradebook.Roster;
import judge.gradebook.RosterMatch;
import judge.model.DownloadKind;
import judge.model.ListedStudent;
import judge.model.Notice;
import judge.model.PersonNames;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import org.jspecify.annotations.Nullable;

/** Who is in the class, by the download, the roster and the gradebook together. */
final class ClassList {
  private static final int LARGEST_TEAM = 6;
  private static final Pattern NO_GROUP =
      Pattern.compile(
          "|0|na|no(ne|group|team)?|not(in|amember).*|default(group)?|un(grouped|assigned)|individual|solo|alone|tbd");

  private static final Comparator<Student> BY_NAME =
      Comparator.comparing(
              (Student it) -> PlainText.withoutAccents(it.name()).toLowerCase(Locale.ROOT))
          .thenComparing(Student::name)
          .thenComparing(Student::id)
          .thenComparing(Student::toString);

  private final List<Student> present;
  private final RosterMatch roster;
  private final Optional<GradebookMatch> gradebook;

  /** Everybody, with their rows: the gradebook's first. */
  private final Map<Student, List<ListedStudent>> rows = new LinkedHashMap<>();

  private final Map<Student, List<ListedStudent>> worksheetRows = new HashMap<>();
  private final boolean gradebookIsAWorksheet;
  private final Set<Student> teams = new HashSet<>();
  private final Set<Student> listed = new HashSet<>();
  private @Nullable StudentDirectory directory;

  ClassList(
      DownloadKind download,
      List<Student> present,
      Optional<Roster> roster,
      Optional<Gradebook> gradebook) {
    this.present = present;
    this.roster = roster.map(it -> it.check(download, present)).orElse(RosterMatch.UNKNOWN);
    this.gradebook = gradebook.map(it -> it.match(download, present, this.roster));
    Stream.concat(present.stream(), this.roster.absent().stream())
        .forEach(it -> rows.put(it, new ArrayList<>()));
    Map<Student, List<ListedStudent>> inGradebook =
        this.gradebook.map(GradebookMatch::listedAs).orElse(Map.of());
    Map<Student, ListedStudent> unmatched =
        this.gradebook.map(GradebookMatch::unmatchedRows).orElse(Map.of());
    inGradebook.forEach(this::addRows);
    this.roster.listedAs().forEach(this::addRows);
    unmatched.forEach(
        (student, row) -> rows.computeIfAbsent(student, it -> new ArrayList<>()).add(row));
    gradebookIsAWorksheet =
        inGradebook.values().stream()
            .flatMap(List::stream)
            .anyMatch(it -> !it.participant().isEmpty());
    if (gradebookIsAWorksheet) {
      unmatched.forEach((student, row) -> worksheetRows.put(student, List.of(row)));
      worksheetRows.putAll(inGradebook);
    } else {
      worksheetRows.putAll(this.roster.listedAs());
    }
  }

  private void addRows(Student student, List<ListedStudent> more) {
    rows.computeIfAbsent(student, it -> new ArrayList<>()).addAll(more);
    listed.add(student);
    if (more.stream().map(ListedStudent::student).distinct().count() > 1) {
      teams.add(student);
    }
  }

  List<Student> present() {
    return present;
  }

  RosterMatch roster() {
    return roster;
  }

  Optional<GradebookMatch> gradebook() {
    return gradebook;
  }

  /** Those who only have a row in the gradebook too. */
  Set<Student> everybody() {
    return rows.keySet();
  }

  List<ListedStudent> rowsOf(Student student) {
    return rows.getOrDefault(student, List.of());
  }

  /** Those of one Moodle worksheet only, as a roster may be that of an earlier assignment. */
  List<ListedStudent> worksheetRowsOf(Student student) {
    return worksheetRows.getOrDefault(student, List.of()).stream()
        .filter(it -> !it.participant().isEmpty())
        .toList();
  }

  /** Whether it is Moodle's, and fits somebody. */
  boolean gradebookIsAWorksheet() {
    return gradebookIsAWorksheet;
  }

  /** Whether Moodle has numbered anybody anew, as it does in each assignment. */
  boolean spansSeveralAssignments() {
    return present.stream().anyMatch(it -> !it.otherIds().isEmpty());
  }

  /** Whether a roster or a gradebook has a row for them. */
  boolean isListed(Student student) {
    return listed.contains(student);
  }

  boolean isTeam(Student student) {
    return teams.contains(student);
  }

  /**
   * The group of each student who handed in, if most of the lists' groups are small enough to be
   * teams. Copies within a tutorial group must still be found.
   */
  Map<Student, String> teamNames() {
    Map<Student, String> groups = new HashMap<>();
    rows.forEach(
        (student, theirs) ->
            theirs.stream()
                .map(it -> PersonNames.squashed(it.group()))
                .filter(it -> !NO_GROUP.matcher(it).matches())
                .findFirst()
                .ifPresent(it -> groups.put(student, it)));
    Map<String, Long> sizes =
        groups.values().stream()
            .collect(Collectors.groupingBy(it -> it, HashMap::new, Collectors.counting()));
    int all = sizes.size();
    sizes.values().removeIf(size -> size > LARGEST_TEAM || size == rows.size());
    if (sizes.size() * 2 <= all) {
      return Map.of();
    }
    groups.values().retainAll(sizes.keySet());
    Map<Student, String> names = new HashMap<>();
    present.stream()
        .filter(groups::containsKey)
        .forEach(it -> names.put(roster.identified(it), groups.get(it)));
    return names;
  }

  /** Made when it is first needed, which for most classes is never. */
  synchronized StudentDirectory directory() {
    if (directory == null) {
      Map<Student, List<Student>> listings = new LinkedHashMap<>();
      rows.forEach(
          (student, theirs) ->
              listings.put(student, theirs.stream().map(ListedStudent::student).toList()));
      directory = new StudentDirectory(listings, teams);
    }
    return directory;
  }

  /**
   * What names a student in a decisions file, be they as the reports have them, with the roster's
   * id.
   */
  String keyOf(Student student) {
    return directory().keyOf(rows.containsKey(student) ? student : student.withId(""));
  }

  /**
   * Those who handed in nothing: all of the roster's, and those of the gradebook's who are {@code
   * named}.
   */
  private List<Student> absent(Set<Student> named) {
    Set<Student> absent = new LinkedHashSet<>(roster.absent());
    everybody().stream().filter(named::contains).forEach(absent::add);
    present.forEach(absent::remove);
    return List.copyOf(absent);
  }

  /** Whether an absent student's work may be there, as a team's or under another name. */
  private Predicate<Student> doubtful() {
    Set<Student> doubtful = new HashSet<>(gradebook.map(GradebookMatch::doubtful).orElse(Set.of()));
    roster.absent().forEach(doubtful::remove);
    doubtful.addAll(roster.doubtful());
    return doubtful::contains;
  }

  /** The whole class, sorted by name without regard to accents and letter case. */
  List<StudentResult> withAbsent(
      List<StudentResult> judged, Decisions decisions, List<Problem> problems) {
    Map<Student, StudentResult> all = new HashMap<>();
    judged.forEach(it -> all.put(it.student(), it));
    Predicate<Student> doubtful = doubtful();
    for (Student student : absent(decisions.byStudent().keySet())) {
      // The teacher may have given a file for some of the problems.
      StudentResult known =
          all.getOrDefault(student, new StudentResult(student, List.of(), Map.of(), List.of()));
      List<Result> results = new ArrayList<>(known.results());
      problems.stream()
          .filter(it -> doubtful.test(student) && known.result(it).isEmpty())
          .forEach(
              it ->
                  results.add(
                      Result.undecided(it, "the work may be under a team's or another name")));
      all.put(
          student, new StudentResult(student, results, known.counterexamples(), known.notices()));
    }
    return all.values().stream()
        .sorted(Comparator.comparing(StudentResult::student, BY_NAME))
        .toList();
  }

  /** Only a list of the class can show that a name in several downloads is one person's. */
  Optional<Notice> joinedByName() {
    Map<String, List<Student>> byName =
        present.stream().collect(Collectors.groupingBy(Student::name));
    List<String> names =
        present.stream()
            .filter(it -> !it.otherIds().isEmpty() && !listed.contains(it))
            .map(Student::name)
            .filter(name -> byName.getOrDefault(name, List.of()).size() == 1)
            .toList();
    String text =
        "Moodle numbers students anew in each download, so work was joined by name, and namesakes"
            + " would share a row; a roster that lists a name once settles it. Joined: ";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Notice("", text + String.join("; ", names), true));
  }
}
