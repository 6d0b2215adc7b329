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
import judge.model.CourseSite;

/** The column of a gradebook that takes the grades, and the maximum that the file states for it. */
final class GradeColumn {
  /** How Canvas, Blackboard, Brightspace and Moodle end the heading of an assignment. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          " ?(\\(\\d+\\)|(\\[[^\\[]*\\])? ?\\| ?\\d+|Points Grade( <.*>)?|\\(Real\\))$");

  private static final Pattern CALCULATED =
      Pattern.compile(
          "(?i)((weighted )?total ?\\[|overall grade|.* total \\(|.*(current|final) (score|points|grade)).*");
  private static final Pattern STATED_MAXIMUM =
      Pattern.compile(
          "(?i)(?:\\[[^\\[\\]:]*: *|MaxPoints: *|\\bmax\\.?:? *|\\bout of +|[ (\\[]/ *|[(\\[](?=[\\d.,]+ *(?:pts|points)))"
              + "(\\d+(?:[.,]\\d+)*)");
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,' \u202f]\\d{3})*([.,]\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final CsvFile csv;
  private final CsvRow header;
  private final int index;
  private final int maximumColumn;
  private final String statedMaximum;

  /**
   * @param wanted the heading or the assignment's title, or "" if the file has only one assignment
   */
  GradeColumn(CsvFile csv, CsvRow header, List<StudentRow> studentRows, String wanted) {
    this.csv = csv;
    this.header = header;
    this.index = wanted.isEmpty() ? soleAssignment() : named(wanted);
    StudentRow first = studentRows.get(0);
    boolean worksheet = first.site().equals(Optional.of(CourseSite.MOODLE));
    this.maximumColumn = maximumColumn(worksheet, first.row());
    this.statedMaximum =
        Stream.of(
                studentRows.stream().map(studentRow -> studentRow.row().get(maximumColumn)),
                csv.body().stream()
                    .filter(row -> isPointsPossible(row, first))
                    .map(row -> row.get(index)),
                STATED_MAXIMUM.matcher(heading()).results().map(found -> found.group(1)))
            .flatMap(places -> places)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    if (worksheet && header.get(index + 1).equals("Scale")) {
      throw csv.error(header, "the assignment is graded on a scale; set it to points in Moodle");
    }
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
    if (AMBIGUOUS.matcher(text).matches()) {
      throw csv.error(
          row, subject + ", which may or may not be thousands; write it as 1000 or 1.00");
    }
    return Optional.of(
        number(text)
            .filter(maximum -> maximum.signum() > 0)
            .orElseThrow(() -> csv.error(row, subject + ", not a number above zero")));
  }

  /** As the file writes it, or "". */
  String maximumText(CsvRow row) {
    return row.get(maximumColumn).isEmpty() ? statedMaximum : row.get(maximumColumn);
  }

  /** The last point or comma is the decimal mark. */
  static Optional<BigDecimal> number(String text) {
    if (text.length() > 30 || !NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    BigDecimal digits = new BigDecimal(text.replaceAll("\\D", ""));
    return Optional.of(mark < 0 ? digits : digits.movePointLeft(text.length() - mark - 1));
  }

  /** Canvas translates the label, but always puts the row above the students. */
  private boolean isPointsPossible(CsvRow row, StudentRow first) {
    return row.line() < first.row().line()
        && !row.get(0).isEmpty()
        && !row.get(index).equals("Manual Posting");
  }

  /** In any language, Moodle's worksheet has the maximum right after the grade. */
  private int maximumColumn(boolean worksheet, CsvRow firstRow) {
    if ((worksheet
            && ColumnKind.of(header.get(index + 1)) == ColumnKind.UNKNOWN
            && number(firstRow.get(index + 1)).isPresent())
        || header.get(index + 1).equals(heading() + " - Max Points")) {
      return index + 1;
    }
    List<Integer> maximums =
        columns(column -> ColumnKind.of(header.get(column)) == ColumnKind.MAXIMUM);
    if (maximums.contains(index + 1)) {
      return index + 1;
    }
    return maximums.size() == 1 && assignments().size() == 1 ? maximums.get(0) : -1;
  }

  private List<Integer> assignments() {
    List<Integer> plausible = columns(column -> !CALCULATED.matcher(header.get(column)).matches());
    for (IntPredicate sign :
        List.<IntPredicate>of(
            column -> ASSIGNMENT.matcher(header.get(column)).find(),
            column ->
                ColumnKind.of(header.get(column)) == ColumnKind.GRADE
                    && !header.get(column).equalsIgnoreCase("total"),
            column ->
                ColumnKind.of(header.get(column)) == ColumnKind.UNKNOWN
                    && !header.get(column).endsWith(" - Max Points"),
            column -> ColumnKind.of(header.get(column)) == ColumnKind.GRADE)) {
      List<Integer> found = plausible.stream().filter(sign::test).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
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
    if (found.isEmpty()) {
      throw refusal("it has no column \"" + wanted + "\"", assignments());
    } else if (found.size() > 1) {
      throw refusal("several columns are called \"" + wanted + "\"", found);
    } else if (ColumnKind.of(header.get(found.get(0))).identifies()) {
      throw refusal("the column \"" + wanted + "\" tells who a student is", assignments());
    }
    return found.get(0);
  }

  private static boolean hasTitle(String heading, String wanted) {
    String title = ASSIGNMENT.matcher(heading).replaceFirst("");
    return List.of(
            heading,
            title,
            title.substring(title.indexOf(':') + 1),
            heading.replaceFirst(" ?[<(\\[/].*", ""))
        .stream()
        .anyMatch(
            it ->
                !PersonNames.words(it).isEmpty()
                    && PersonNames.words(it).equals(PersonNames.words(wanted)));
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
    return new BadInputException(csv.file(), cause + "; " + advice);
  }
}
