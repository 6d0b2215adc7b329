package judge.gradebook;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.model.BadInputException;
import judge.model.PersonNames;

/** The column of a gradebook that takes the grades, and the maximum that the file states for it. */
final class GradeColumn {
  /** What Canvas, Blackboard, Brightspace and Moodle add to the title of an assignment. */
  private static final Pattern SITES_ENDING =
      Pattern.compile(" ?(\\([^()]+\\)|(\\[[^\\[]*\\])? ?\\| ?\\d+|Points Grade( <.*>)?|<.*>)$");

  /** The site would read points as percentages, or as text. */
  private static final Pattern NOT_POINTS =
      Pattern.compile(
          "\\d (Percentage|Letter|Text|Complete/Incomplete)] ?\\| ?\\d+$|\\((Percentage|Letter)\\)$");

  private final Sheet sheet;
  private final CsvRow header;
  private final int index;
  private final int maximumColumn;
  private final String statedMaximum;

  /**
   * @param wanted the heading or the assignment's title, or "" if the file has only one assignment
   */
  GradeColumn(Sheet sheet, String wanted) {
    this.sheet = sheet;
    this.header = sheet.header();
    this.index = wanted.isEmpty() ? soleAssignment() : named(wanted);
    this.maximumColumn = maximumColumn();
    this.statedMaximum =
        Stream.of(
                sheet.studentRows().stream().map(it -> it.row().get(maximumColumn)),
                sheet.maximumRows().stream().map(row -> row.get(index)),
                maximumAbove(index).stream())
            .flatMap(places -> places)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    if (sheet.isFrom(Export.MOODLE_WORKSHEET)
        && (header.get(index + 1).equals("Scale") || statedMaximum.lines().count() > 1)) {
      throw sheet
          .csv()
          .error(header, "the assignment is graded on a scale; set it to points in Moodle");
    } else if (holdsNoPoints()) {
      throw sheet
          .csv()
          .error(header, '"' + heading() + "\" does not hold points; export it as a score");
    }
  }

  /** Moodle's word for a percentage is translated, but its cells show one. */
  private boolean holdsNoPoints() {
    return (!sheet.isFrom(Export.NONE) && NOT_POINTS.matcher(heading()).find())
        || (sheet.isFrom(Export.MOODLE_GRADES)
            && sheet.studentRows().stream().anyMatch(it -> it.row().get(index).endsWith(" %")));
  }

  private Optional<String> maximumAbove(int column) {
    return HeadingMaximum.in(header.get(column), sheet.columns().export());
  }

  int index() {
    return index;
  }

  String heading() {
    return header.get(index);
  }

  /** Absent if the file states none. */
  Optional<BigDecimal> maximum(CsvRow row) {
    String text = maximumText(row);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String subject = "the maximum for \"" + heading() + "\" is \"" + text + "\"";
    if (mayBeThousands(text)) {
      throw sheet
          .csv()
          .error(row, subject + ", which may or may not be thousands; write it as 1000 or 1.00");
    }
    return Optional.of(
        CellNumbers.parse(text)
            .filter(maximum -> maximum.signum() > 0)
            .orElseThrow(() -> sheet.csv().error(row, subject + ", not a number above zero")));
  }

  /** As the file writes it, or "". */
  String maximumText(CsvRow row) {
    return row.get(maximumColumn).isEmpty() ? statedMaximum : row.get(maximumColumn);
  }

  /**
   * That of this column's numbers, or else of other grades; with none to go by, the one that goes
   * with the separator. Any other cell may only look like a number, as the groups "1,2" do.
   */
  char decimalMark() {
    List<CsvRow> rows = sheet.studentRows().stream().map(StudentRow::row).toList();
    Stream<String> own = rows.stream().flatMap(row -> Stream.of(maximumText(row), row.get(index)));
    Stream<String> others =
        columns(this::holdsGrades).stream()
            .flatMap(column -> sheet.csv().body().stream().map(row -> row.get(column)));
    return Stream.concat(own, others)
        .filter(cell -> !mayBeThousands(cell))
        .flatMap(cell -> CellNumbers.decimalMark(cell).stream())
        .findFirst()
        .orElse(sheet.csv().separator() == ';' ? ',' : '.');
  }

  /** "Lab 1" beside "Lab 2" does too. */
  private boolean holdsGrades(int column) {
    String other = header.get(column);
    return sheet.kind(column) == ColumnKind.GRADE
        || maximumAbove(column).isPresent()
        || other.replaceAll("\\d", "").equals(heading().replaceAll("\\d", ""));
  }

  /** Moodle writes no thousands separator, and as many decimals as the course shows. */
  private boolean mayBeThousands(String cell) {
    return !sheet.isFrom(Export.MOODLE_WORKSHEET) && CellNumbers.mayBeThousands(cell);
  }

  private int maximumColumn() {
    List<Integer> maximums = columns(column -> sheet.kind(column) == ColumnKind.MAXIMUM);
    if (maximums.contains(index + 1) || header.get(index + 1).equals(heading() + " - Max Points")) {
      return index + 1;
    }
    return maximums.size() == 1 && assignments().size() == 1 ? maximums.get(0) : -1;
  }

  /** A column called "Grade" is the one meant, unless another has a maximum in its heading. */
  private List<Integer> assignments() {
    IntPredicate grade =
        it -> sheet.kind(it) == ColumnKind.GRADE && !header.get(it).equalsIgnoreCase("total");
    IntPredicate unknown =
        it -> sheet.kind(it) == ColumnKind.UNKNOWN && !header.get(it).endsWith(" - Max Points");
    if (!columns(grade).isEmpty()) {
      return columns(grade.or(unknown.and(it -> maximumAbove(it).isPresent())));
    }
    return columns(unknown).isEmpty()
        ? columns(it -> sheet.kind(it) == ColumnKind.GRADE)
        : columns(unknown);
  }

  private int soleAssignment() {
    List<Integer> found = assignments();
    if (found.size() != 1) {
      throw refusal(
          found.isEmpty() ? "it has no column for a grade" : "it has several assignments", found);
    }
    return found.get(0);
  }

  private int named(String wanted) {
    List<Integer> found = columns(column -> header.get(column).equals(wanted.strip()));
    if (found.isEmpty()) {
      found = columns(column -> hasTitle(header.get(column), wanted));
    }
    if (found.size() > 1 && found.stream().filter(assignments()::contains).count() == 1) {
      found = found.stream().filter(assignments()::contains).toList();
    }
    if (found.isEmpty()) {
      throw refusal("it has no column \"" + wanted + "\"", assignments());
    } else if (found.size() > 1) {
      throw refusal("several columns are called \"" + wanted + "\"", found);
    } else if (sheet.kind(found.get(0)).identifies()) {
      throw refusal("the column \"" + wanted + "\" tells who a student is", assignments());
    } else if (sheet.isFrom(Export.MOODLE_WORKSHEET) && !assignments().contains(found.get(0))) {
      throw refusal("Moodle takes no grade from \"" + wanted + "\"", assignments());
    }
    return found.get(0);
  }

  private static boolean hasTitle(String heading, String wanted) {
    String title = SITES_ENDING.matcher(heading).replaceFirst("");
    return Stream.of(
            heading,
            title,
            title.substring(title.indexOf(':') + 1),
            heading.replaceFirst(" ?[<(\\[/].*", ""))
        .map(PersonNames::words)
        .anyMatch(words -> !words.isEmpty() && words.equals(PersonNames.words(wanted)));
  }

  private List<Integer> columns(IntPredicate which) {
    return IntStream.range(0, header.width())
        .filter(column -> !header.get(column).isEmpty())
        .filter(which)
        .boxed()
        .toList();
  }

  private BadInputException refusal(String cause, List<Integer> choices) {
    String headings = choices.stream().map(it -> '"' + header.get(it) + '"').collect(joining(", "));
    String advice = choices.isEmpty() ? "add one" : "choose with --column among " + headings;
    return new BadInputException(sheet.csv().file(), cause + "; " + advice);
  }
}
