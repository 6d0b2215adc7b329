package judge.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.CourseSite;
import judge.model.Student;

/**
 * Who one row of a roster or gradebook is.
 *
 * @param site the course site whose own number {@code ids} starts with, if any
 * @param logins the usernames, e-mail addresses and accounts elsewhere
 */
record StudentRow(
    CsvRow row,
    String name,
    Optional<CourseSite> site,
    List<String> ids,
    List<String> schoolIds,
    List<String> usernames,
    List<String> logins,
    String group) {

  static StudentRow of(CsvRow row, SheetColumns columns) {
    List<ColumnKind> kinds = columns.kinds();
    List<String> ids = new ArrayList<>(cells(row, kinds, ColumnKind.ID));
    Optional<CourseSite> site = Optional.empty();
    Optional<String> participant = MoodleWorksheet.participantNumber(row);
    if (columns.export() == Export.MOODLE_WORKSHEET && participant.isPresent()) {
      ids.add(0, participant.get());
      site = Optional.of(CourseSite.MOODLE);
    } else if (columns.export() == Export.CANVAS && !ids.isEmpty()) {
      site = Optional.of(CourseSite.CANVAS);
    }
    List<String> usernames = cells(row, kinds, ColumnKind.USERNAME);
    return new StudentRow(
        row,
        nameIn(row, kinds),
        site,
        ids,
        cells(row, kinds, ColumnKind.SCHOOL_ID),
        usernames,
        Stream.concat(usernames.stream(), cells(row, kinds, ColumnKind.LOGIN).stream()).toList(),
        String.join(",", cells(row, kinds, ColumnKind.GROUP)));
  }

  /** Beside only one of the two parts, "Name" is the other. */
  private static String nameIn(CsvRow row, List<ColumnKind> kinds) {
    String full = row.get(kinds.indexOf(ColumnKind.FULL_NAME));
    String first = row.get(kinds.indexOf(ColumnKind.FIRST_NAME));
    String last = row.get(kinds.indexOf(ColumnKind.LAST_NAME));
    if (!first.isEmpty() && !last.isEmpty() && full.isEmpty()) {
      return first + " " + last;
    }
    boolean whole = full.contains(first) && full.contains(last);
    return whole || !(first.isEmpty() || last.isEmpty())
        ? full
        : String.join(" ", first, full, last).strip();
  }

  /** Brightspace puts a # before each key. */
  private static List<String> cells(CsvRow row, List<ColumnKind> kinds, ColumnKind wanted) {
    List<String> values = new ArrayList<>();
    for (int column = 0; column < kinds.size(); column++) {
      String value =
          row.get(column).startsWith("#") ? row.get(column).substring(1) : row.get(column);
      if (kinds.get(column) == wanted && !value.isEmpty() && !value.equals("-")) {
        // A tool that took an id for a number writes it as 417.0.
        values.add(value.replaceFirst("^(\\d+)[.,]0+$", "$1"));
      }
    }
    return values;
  }

  /** A row of a list with no header: an address is a login, a word with a digit an id. */
  static StudentRow unlabelled(CsvRow row) {
    List<String> name = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    List<String> logins = new ArrayList<>();
    for (String value : row.values().stream().filter(it -> !it.isEmpty()).toList()) {
      (value.contains("@") ? logins : value.matches("\\S*\\d\\S*") ? ids : name).add(value);
    }
    return new StudentRow(
        row, String.join(", ", name), Optional.empty(), ids, List.of(), List.of(), logins, "");
  }

  List<String> keys() {
    return Stream.of(ids, schoolIds, logins).flatMap(List::stream).toList();
  }

  /** The name, or failing that a key; "" for a row that says nothing of who it is. */
  String label() {
    return Stream.of(List.of(name), logins, keys())
        .flatMap(List::stream)
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The account with which a teacher sees a Canvas course as a student has a hash for a login. */
  boolean isTestStudent() {
    return site.equals(Optional.of(CourseSite.CANVAS))
        && schoolIds.isEmpty()
        && (name.equals("Student, Test")
            || logins.stream().anyMatch(it -> it.matches("\\p{XDigit}{40}")));
  }

  /** Whether a wrong guess at the file's encoding would garble who it is. */
  boolean dependsOnEncoding() {
    return (name + group + keys()).chars().anyMatch(c -> c > 0x7F);
  }

  /** As notices call it. */
  String where() {
    return "line " + row.line() + " (" + (label().isEmpty() ? "no name" : label()) + ")";
  }

  Student asStudent() {
    String id = Stream.concat(ids.stream(), schoolIds.stream()).findFirst().orElse("");
    return new Student(label(), id, keys());
  }
}
