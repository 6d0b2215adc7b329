package judge.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.dates.SiteDates;
import judge.dates.WrittenTime;
import judge.files.NearestWord;
import judge.model.BadInputException;
import judge.model.Decision;
import judge.model.Decision.Column;
import judge.model.DecisionLayout;
import judge.model.Notice;
import judge.model.PersonNames;
import judge.model.Problem;

/** The CSV of the teacher's decisions, read cell by cell. It does not know who is in the class. */
public final class DecisionFile {
  private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused");
  private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d{1,15})?[eE][-+]0\\d");
  private static final Pattern SHORT_YEAR =
      Pattern.compile("^(\\d\\d?[./-] ?(?:\\d\\d?|\\p{L}+\\.?)[./-] ?)(\\d\\d)(?!\\d)");

  /**
   * What the judge's own CSV files put before a text that a spreadsheet would take for a formula.
   */
  private static final Pattern FORMULA_GUARD = Pattern.compile("(^|;)'(?=[=+@-])");

  public static final int LONGEST_COMMENT = 10_000;

  private final CsvFile csv;
  private final CsvRow header;
  private final ZoneId zone;
  private final BigDecimal maxTotal;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final List<Integer> keyColumns = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /**
   * One row.
   *
   * @param student the cell, and any ids or addresses beside it
   * @param problem as typed, or ""
   */
  public record Row(Path file, int line, List<String> student, String problem, Decision decision) {
    public BadInputException error(String cause) {
      return new BadInputException(file + ":" + line + ": " + cause);
    }

    public Notice warning(String text) {
      return new Notice(String.valueOf(file.getFileName()), "line " + line + ": " + text, true);
    }
  }

  private DecisionFile(CsvFile csv, CsvRow header, ZoneId zone, BigDecimal maxTotal) {
    this.csv = csv;
    this.header = header;
    this.zone = zone;
    this.maxTotal = maxTotal;
  }

  /**
   * Throws {@link BadInputException}, naming the row.
   *
   * @param zone that of the deadlines
   * @param problems their points tell whether 1.250 could be thousands
   */
  public static DecisionFile read(Path file, ZoneId zone, List<Problem> problems) {
    CsvFile csv = CsvFile.read(file);
    String unlabelled =
        "it needs a first line such as " + String.join(",", DecisionLayout.USUAL.headings());
    CsvRow header = csv.header().orElseThrow(() -> new BadInputException(file, unlabelled));
    DecisionFile decisions = new DecisionFile(csv, header, zone, Problem.pointsOf(problems));
    decisions.readHeader();
    decisions.readRows();
    return decisions;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  public DecisionLayout layout() {
    return DecisionLayout.of(header.values().subList(0, header.width()), columns, csv.separator());
  }

  private void readHeader() {
    for (int at = 0; at < header.width(); at++) {
      String heading = header.get(at);
      Optional<Column> column = columnHeaded(heading);
      if (column.isPresent() && columns.put(column.get(), at) != null) {
        throw csv.error(header, "two columns are headed " + Tokens.quote(column.get().heading()));
      } else if (ColumnKind.of(heading).identifies() && column.isEmpty()) {
        keyColumns.add(at);
      } else if (column.isEmpty() && !heading.isEmpty()) {
        passOver(heading);
      }
    }
    if (!columns.containsKey(Column.STUDENT)) {
      if (keyColumns.isEmpty()) {
        throw csv.error(header, "no column is headed \"student\"");
      }
      columns.put(Column.STUDENT, keyColumns.remove(0));
    }
    for (CsvRow row : csv.title()) {
      String text = "line " + row.line() + " is above the header, and decides nothing";
      notices.add(csv.notice(text, row.width() > 1));
    }
  }

  private static Optional<Column> columnHeaded(String heading) {
    return Stream.of(Column.values())
        .filter(it -> PersonNames.squashed(heading).matches(it.heading() + "s?"))
        .findFirst();
  }

  /** A column of the teacher's own notes does no harm, but a misspelt one would lose a decision. */
  private void passOver(String heading) {
    List<String> known = DecisionLayout.USUAL.headings();
    String advice = "the columns are " + String.join(", ", known);
    if (ColumnKind.of(heading) == ColumnKind.GRADE && !heading.equalsIgnoreCase("note")) {
      throw csv.error(header, "unknown column " + Tokens.quote(heading) + "; " + advice);
    }
    NearestWord.to(heading, known)
        .ifPresent(
            it -> {
              throw csv.error(
                  header,
                  "unknown column " + Tokens.quote(heading) + "; the nearest is \"" + it + "\"");
            });
    boolean forNotes = PersonNames.squashed(heading).matches("notes?|reasons?|why|private.*");
    notices.add(
        csv.notice("the column " + Tokens.quote(heading) + " is not read; " + advice, !forNotes));
  }

  private void readRows() {
    List<CsvRow> body =
        csv.body().stream().filter(it -> !it.values().equals(header.values())).toList();
    List<String> spreadsheetDates =
        body.stream()
            .map(it -> cell(it, Column.DUE))
            .filter(it -> !it.isEmpty() && WrittenTime.parse(it).isEmpty())
            .map(DecisionFile::withLongYear)
            .toList();
    SiteDates dates = new SiteDates(spreadsheetDates);
    for (CsvRow row : body) {
      for (int at = 0; at < row.width(); at++) {
        if (header.get(at).isEmpty() && !row.get(at).isEmpty()) {
          throw csv.error(
              row,
              Tokens.quote(row.get(at))
                  + " is in a column with no heading; add the heading, or put quotation marks round a text that holds the separator");
        }
      }
      rows.add(
          new Row(
              csv.file(),
              row.line(),
              student(row),
              cell(row, Column.PROBLEM),
              decision(row, dates)));
    }
    boolean foreign =
        body.stream().anyMatch(it -> !cell(it, Column.COMMENT).matches("\\p{ASCII}*"));
    csv.encodingNotice(foreign).ifPresent(notices::add);
  }

  private String cell(CsvRow row, Column column) {
    return FORMULA_GUARD.matcher(row.get(columns.getOrDefault(column, -1))).replaceAll("$1");
  }

  private List<String> student(CsvRow row) {
    List<String> names = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (int at :
        Stream.concat(Stream.ofNullable(columns.get(Column.STUDENT)), keyColumns.stream())
            .toList()) {
      ColumnKind kind = ColumnKind.of(header.get(at));
      boolean part = kind == ColumnKind.FIRST_NAME || kind == ColumnKind.LAST_NAME;
      (part ? names : keys).add(FORMULA_GUARD.matcher(row.get(at)).replaceAll("$1"));
    }
    keys.add(String.join(" ", names).strip());
    keys.removeIf(String::isEmpty);
    if (keys.isEmpty()) {
      throw csv.error(row, "this row names no student");
    }
    return keys;
  }

  private Decision decision(CsvRow row, SiteDates dates) {
    boolean excused = EXCUSED.matcher(cell(row, Column.SCORE)).matches();
    Optional<BigDecimal> score = excused ? Optional.empty() : points(row, Column.SCORE);
    String comment = cell(row, Column.COMMENT).replaceAll("\r\n?", "\n");
    if (score.filter(it -> it.signum() < 0).isPresent()
        || cell(row, Column.SCORE).startsWith("+")) {
      throw csv.error(row, "\"score\" replaces the score, and has no sign; \"add\" changes it");
    } else if (comment.length() > LONGEST_COMMENT) {
      throw csv.error(row, "a comment may have at most " + LONGEST_COMMENT + " characters");
    }
    return new Decision(
        score,
        excused,
        points(row, Column.ADD),
        due(row, dates),
        file(row),
        comment.isEmpty() ? List.of() : List.of(comment));
  }

  private Optional<BigDecimal> points(CsvRow row, Column column) {
    String text = cell(row, column);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String digits = text.replaceFirst("^[-+\u2212\u2013] ?", "").replaceFirst("^(?=[.,]\\d)", "0");
    String subject = column.heading() + " is " + Tokens.quote(text);
    if (CellNumbers.mayBeThousands(digits) && maxTotal.compareTo(BigDecimal.valueOf(1000)) >= 0) {
      throw csv.error(
          row, subject + ", which may or may not be thousands; write it as 1000 or 1.00");
    }
    String expected = "; give a number of points" + (column == Column.SCORE ? ", or EX" : "");
    BigDecimal points =
        CellNumbers.parse(digits)
            .or(
                () ->
                    Optional.of(digits)
                        .filter(EXPONENT.asMatchPredicate())
                        .map(it -> new BigDecimal(it.replace(',', '.'))))
            .orElseThrow(() -> csv.error(row, subject + expected))
            .setScale(2, RoundingMode.HALF_UP);
    return Optional.of(text.matches("[-\u2212\u2013].*") ? points.negate() : points);
  }

  /** A spreadsheet saves a date in its own country's way, which other rows may give away. */
  private Optional<ZonedDateTime> due(CsvRow row, SiteDates dates) {
    String text = cell(row, Column.DUE);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<WrittenTime> readings =
        WrittenTime.parse(text).map(List::of).orElseGet(() -> dates.readings(withLongYear(text)));
    if (readings.size() != 1) {
      String cause = readings.isEmpty() ? "which is no date" : "which can be read in two ways";
      throw csv.error(
          row,
          "due is %s, %s; write it as 2027-03-15 23:59, in a cell that is formatted as text"
              .formatted(Tokens.quote(text), cause));
    }
    return Optional.of(readings.get(0).in(zone, cause -> csv.error(row, cause)));
  }

  private static String withLongYear(String date) {
    return SHORT_YEAR.matcher(date).replaceFirst("$120$2");
  }

  private Optional<Decision.AnswerFile> file(CsvRow row) {
    String name = cell(row, Column.FILE).replace('\\', '/');
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<Path> copy;
    try {
      copy = Optional.of(csv.file().toAbsolutePath().resolveSibling(name)).filter(Files::exists);
    } catch (InvalidPathException onlyInAnArchive) {
      copy = Optional.empty();
    }
    return Optional.of(new Decision.AnswerFile(name, copy, csv.file() + ":" + row.line()));
  }
}
