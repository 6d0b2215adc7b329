package judge.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.model.CourseSite;
import judge.model.Student;

/**
 * Who one row of a roster or gradebook is.
 *
 * @param site the course site whose own number {@code ids} starts with, if any
 */
record StudentRow(
    CsvRow row,
    String name,
    Optional<CourseSite> site,
    List<String> ids,
    List<String> schoolIds,
    List<String> logins,
    String group) {

  /** "Participant 4711", in any language. */
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}{5}[^\\d@]*(\\d+)");

  private static final Pattern SUMMARY = Pattern.compile("(?i)(total|sum|average|mean|median):?");

  /** The rows that are people, so not "Points Possible", a class average or a repeated header. */
  static List<StudentRow> allIn(CsvFile csv, CsvRow header) {
    List<ColumnKind> kinds = header.values().stream().map(ColumnKind::of).toList();
    boolean canvas = isCanvas(header);
    List<StudentRow> studentRows = new ArrayList<>();
    for (CsvRow row : csv.body()) {
      if (row.width() > header.cells().size()) {
        throw csv.error(
            row, "this row has more cells than the header; is a quotation mark missing?");
      }
      StudentRow studentRow = of(row, kinds, canvas);
      boolean setting =
          studentRows.isEmpty()
              && (ColumnKind.of(row.get(0)) == ColumnKind.MAXIMUM
                  || (canvas && studentRow.keys().isEmpty() && !row.get(0).contains(",")));
      boolean summary = SUMMARY.matcher(row.get(0)).matches() && studentRow.logins().isEmpty();
      if (!setting && !summary && !row.values().equals(header.values())) {
        studentRows.add(studentRow);
      }
    }
    return studentRows;
  }

  private static boolean isCanvas(CsvRow header) {
    List<String> names = header.values().stream().map(it -> it.toLowerCase(Locale.ROOT)).toList();
    return names.contains("id")
        && (names.contains("student") || names.contains("lastname"))
        && names.stream().anyMatch(it -> it.startsWith("sis ") || it.matches(".*\\(\\d+\\)"));
  }

  private static StudentRow of(CsvRow row, List<ColumnKind> kinds, boolean canvas) {
    List<String> ids = new ArrayList<>(cells(row, kinds, ColumnKind.ID));
    Matcher participant = PARTICIPANT.matcher(row.get(0));
    boolean moodle =
        (kinds.get(0) == ColumnKind.ID || kinds.get(0) == ColumnKind.UNKNOWN)
            && participant.matches()
            && (row.get(0).contains(" ") || row.get(0).contains("/"));
    if (moodle) {
      ids.remove(row.get(0));
      ids.add(0, participant.group(1));
    }
    Optional<CourseSite> site =
        moodle
            ? Optional.of(CourseSite.MOODLE)
            : Optional.of(CourseSite.CANVAS).filter(it -> canvas && !ids.isEmpty());
    return new StudentRow(
        row,
        nameIn(row, kinds),
        site,
        ids,
        cells(row, kinds, ColumnKind.SCHOOL_ID),
        cells(row, kinds, ColumnKind.LOGIN),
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
        row, String.join(", ", name), Optional.empty(), ids, List.of(), logins, "");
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

  /** As notices call it. */
  String where() {
    return "line " + row.line() + " (" + (label().isEmpty() ? "no name" : label()) + ")";
  }

  Student asStudent() {
    String id = Stream.concat(ids.stream(), schoolIds.stream()).findFirst().orElse("");
    return new Student(label(), id, keys());
  }
}
