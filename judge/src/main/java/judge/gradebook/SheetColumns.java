package judge.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import judge.model.PersonNames;

/**
 * What each column of a sheet holds. In a site's export the assignments, and only they, are {@link
 * ColumnKind#GRADE}.
 */
record SheetColumns(Export export, List<ColumnKind> kinds) {
  private static final Pattern CANVAS_ID = Pattern.compile("\\(\\d+\\)$");
  private static final Pattern BLACKBOARD_ID = Pattern.compile("[\\] ]\\| ?\\d+$");

  /** Blackboard gives a running total's maximum as "up to 20". */
  private static final Pattern BLACKBOARD_TOTAL =
      Pattern.compile(
          "(?i)^((weighted )?total|overall grade) ?[\\[|]|\\[[^\\[:]*: *\\p{L}[^\\[]*\\d[^\\[]*]");

  private static final Pattern BRIGHTSPACE_POINTS =
      Pattern.compile(" Points Grade( <.*>)?$|<[^<>:]+: ?\\d[^<>]*>$");
  private static final Pattern MOODLE_DISPLAY = Pattern.compile("[ \\P{ASCII}]\\([^()\\d]+\\)$");
  private static final Pattern MOODLE_TOTAL = Pattern.compile("(Course|Category) total \\(.*");
  private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+");

  SheetColumns {
    kinds = List.copyOf(kinds);
  }

  static SheetColumns of(CsvRow header, List<CsvRow> body) {
    return new Reader(header, body).read();
  }

  /** Starts from the headings and the cells, and lets an export's shape say the rest. */
  private static final class Reader {
    private final CsvRow header;
    private final List<CsvRow> body;
    private final List<ColumnKind> kinds;

    Reader(CsvRow header, List<CsvRow> body) {
      this.header = header;
      this.body = body;
      this.kinds = new ArrayList<>(header.values().stream().map(ColumnKind::of).toList());
    }

    SheetColumns read() {
      for (int column : columns(it -> isUnknown(it) && holdsOnly(it, ADDRESS.asMatchPredicate()))) {
        kinds.set(column, ColumnKind.LOGIN);
      }
      return MoodleWorksheet.kinds(header, kinds, body)
          .map(it -> new SheetColumns(Export.MOODLE_WORKSHEET, it))
          .or(this::canvas)
          .or(this::blackboard)
          .or(this::brightspace)
          .or(this::moodleGrades)
          .orElseGet(() -> new SheetColumns(Export.NONE, kinds));
    }

    private Optional<SheetColumns> canvas() {
      List<Integer> marked = headed(CANVAS_ID);
      Optional<CsvRow> maximums =
          body.stream()
              .limit(2)
              .filter(row -> !row.get(0).isEmpty() && row.get(1).isEmpty() && row.get(2).isEmpty())
              .filter(row -> marked.stream().anyMatch(it -> CellNumbers.isNumber(row.get(it))))
              .findFirst();
      int id = holdsOnly(1, it -> it.matches("\\d+")) ? 1 : 2;
      if (!hasCanvasHeadings(!marked.isEmpty())) {
        if (maximums.isEmpty()
            || marked.get(0) < id + 3
            || !holdsOnly(id, it -> it.matches("\\d+"))) {
          return Optional.empty();
        }
        name(0, id == 1 ? ColumnKind.FULL_NAME : ColumnKind.LAST_NAME);
        name(1, id == 1 ? ColumnKind.ID : ColumnKind.FIRST_NAME);
        kinds.set(id, ColumnKind.ID);
      }
      // A total for a grading period called "2025" has that mark too, but no maximum.
      IntPredicate readOnly =
          column -> maximums.filter(row -> row.get(column).matches("\\(\\D+\\)")).isPresent();
      return export(Export.CANVAS, marked, readOnly);
    }

    /** A teacher's own sheet may be headed "Student,ID,Quiz (10)" too, but has none of the rest. */
    private boolean hasCanvasHeadings(boolean marked) {
      List<String> words = header.values().stream().map(PersonNames::squashed).toList();
      boolean pointsRow =
          body.stream().limit(2).anyMatch(row -> ColumnKind.of(row.get(0)) == ColumnKind.MAXIMUM);
      return words.contains("id")
          && (words.contains("student") || words.contains("lastname"))
          && (words.contains("sisloginid")
              || words.contains("sisuserid")
              || (marked && (words.contains("section") || pointsRow)));
    }

    private Optional<SheetColumns> blackboard() {
      List<Integer> marked = headed(BLACKBOARD_ID);
      if (marked.isEmpty()) {
        return Optional.empty();
      }
      List<ColumnKind> usual =
          List.of(
              ColumnKind.LAST_NAME,
              ColumnKind.FIRST_NAME,
              ColumnKind.USERNAME,
              ColumnKind.SCHOOL_ID);
      for (int column = 0;
          marked.get(0) > 2 && column < Math.min(marked.get(0), usual.size());
          column++) {
        name(column, usual.get(column));
      }
      return export(
          Export.BLACKBOARD, marked, it -> BLACKBOARD_TOTAL.matcher(header.get(it)).find());
    }

    private Optional<SheetColumns> brightspace() {
      List<Integer> marked = headed(BRIGHTSPACE_POINTS);
      if (marked.isEmpty()) {
        return Optional.empty();
      }
      for (int column :
          columns(it -> it < marked.get(0) && holdsOnly(it, key -> key.startsWith("#")))) {
        boolean numbers = holdsOnly(column, it -> it.matches("#\\p{L}?\\d*"));
        name(column, numbers ? ColumnKind.SCHOOL_ID : ColumnKind.LOGIN);
      }
      List<Integer> names = columns(it -> it < marked.get(0) && (isUnknown(it) || isName(it)));
      if (names.size() >= 2 && names.stream().filter(this::isName).count() < 2) {
        kinds.set(names.get(0), ColumnKind.LAST_NAME);
        kinds.set(names.get(1), ColumnKind.FIRST_NAME);
      }
      return export(Export.BRIGHTSPACE, marked, it -> false);
    }

    private Optional<SheetColumns> moodleGrades() {
      int last = header.width() - 1;
      List<Integer> real = columns(it -> it > 0 && header.get(it).endsWith("(Real)"));
      boolean stamped =
          last > 2
              && MOODLE_DISPLAY.matcher(header.get(last - 1)).find()
              && holdsOnly(last, it -> it.matches("\\d{10}"));
      if (real.isEmpty() && !stamped) {
        return Optional.empty();
      }
      if (stamped && columns(this::isName).size() < 2 && (isUnknown(0) || isUnknown(1))) {
        kinds.set(0, ColumnKind.FIRST_NAME);
        kinds.set(1, ColumnKind.LAST_NAME);
      }
      String before = header.get(last - 1);
      String display = before.substring(Math.max(0, before.lastIndexOf('(')));
      List<Integer> items =
          real.isEmpty()
              ? headed(MOODLE_DISPLAY).stream()
                  .dropWhile(
                      it -> !header.get(it).endsWith(display) && !header.get(it).contains(":"))
                  .toList()
              : real;
      return export(
          Export.MOODLE_GRADES, items, it -> MOODLE_TOTAL.matcher(header.get(it)).matches());
    }

    private Optional<SheetColumns> export(Export export, List<Integer> marked, IntPredicate total) {
      if (!marked.isEmpty()) {
        kinds.replaceAll(it -> it.identifies() || it == ColumnKind.GROUP ? it : ColumnKind.OTHER);
        marked.forEach(it -> kinds.set(it, total.test(it) ? ColumnKind.OTHER : ColumnKind.GRADE));
      }
      return Optional.of(new SheetColumns(export, kinds));
    }

    /** Says what a column is by its place, unless its heading has said so. */
    private void name(int column, ColumnKind kind) {
      if (isUnknown(column)) {
        kinds.set(column, kind);
      }
    }

    private boolean isUnknown(int column) {
      return kinds.get(column) == ColumnKind.UNKNOWN;
    }

    private boolean isName(int column) {
      return kinds.get(column).compareTo(ColumnKind.LAST_NAME) <= 0;
    }

    /** Whether it holds something, and nothing else. */
    private boolean holdsOnly(int column, Predicate<String> which) {
      return body.stream().anyMatch(row -> !row.get(column).isEmpty())
          && body.stream()
              .map(row -> row.get(column))
              .allMatch(it -> it.isEmpty() || which.test(it));
    }

    /** The first column always tells who a student is. */
    private List<Integer> headed(Pattern mark) {
      return columns(it -> it > 0 && mark.matcher(header.get(it)).find());
    }

    private List<Integer> columns(IntPredicate which) {
      return IntStream.range(0, header.width()).filter(which).boxed().toList();
    }
  }
}
