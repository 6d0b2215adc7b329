package judge.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.AtomicFile;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Student;
import judge.model.StudentResult;

/** A course site's grade export or grading worksheet, ready to be filled in. */
public final class Gradebook {
  private final CsvFile csv;
  private final List<StudentRow> studentRows;
  private final GradeColumn column;

  /** The copy to upload, and what the teacher should know about it. */
  public record Filled(AtomicFile.Content content, List<Notice> notices) {}

  private Gradebook(CsvFile csv, List<StudentRow> studentRows, GradeColumn column) {
    this.csv = csv;
    this.studentRows = studentRows;
    this.column = column;
  }

  /**
   * Reads and checks the file, so that {@link #fill} cannot fail after the judging.
   *
   * @param assignment the heading or title of the column to fill; "" if the file has only one
   */
  public static Gradebook read(Path file, String assignment) {
    CsvFile csv = CsvFile.read(file);
    String unlabelled = "no column is headed Name, Student, ID, Identifier, Username or Email";
    CsvRow header = csv.header().orElseThrow(() -> new BadInputException(file, unlabelled));
    List<StudentRow> studentRows = StudentRow.allIn(csv, header);
    if (studentRows.isEmpty()) {
      throw new BadInputException(file, "it lists no students");
    }
    GradeColumn column = new GradeColumn(csv, header, studentRows, assignment);
    for (StudentRow studentRow : studentRows) {
      if (!studentRow.label().isEmpty()) {
        column.maximum(studentRow.row());
      }
    }
    return new Gradebook(csv, studentRows, column);
  }

  /** Fills in the total of each row that matches one student, and touches no other byte. */
  public Filled fill(ClassResult graded, RosterMatch rosterMatch) {
    Map<Student, StudentResult> results = new LinkedHashMap<>();
    graded.students().forEach(result -> results.put(result.student(), result));
    List<Notice> notices = csv.notices();
    Set<Student> absent = new HashSet<>(rosterMatch.absent());
    List<Student> present = results.keySet().stream().filter(it -> !absent.contains(it)).toList();
    Map<StudentRow, Student> owners = owners(present, graded.download(), rosterMatch, notices);
    Map<Integer, String> cells = new HashMap<>();
    char mark = decimalMark();
    owners.forEach(
        (studentRow, student) ->
            Optional.ofNullable(results.get(student))
                .flatMap(result -> grade(studentRow, result, graded.maxTotal(), notices))
                .ifPresent(
                    grade ->
                        cells.put(
                            studentRow.row().line(), grade.toPlainString().replace('.', mark))));
    Set<Student> placed = new HashSet<>(owners.values());
    for (Student student : present) {
      if (!placed.contains(student)) {
        String text =
            "no row matches "
                + Roster.describe(student)
                + ", so that grade is not in gradebook.csv";
        notices.add(csv.notice(text, true));
      }
    }
    if (column.maximumText(studentRows.get(0).row()).isEmpty()) {
      String outOf = graded.maxTotal().stripTrailingZeros().toPlainString();
      notices.add(
          csv.notice(
              "it states no maximum for \""
                  + column.heading()
                  + "\", so the grades are out of "
                  + outOf,
              true));
    }
    byte[] bytes = csv.with(column.index(), cells);
    return new Filled(out -> out.write(bytes), notices);
  }

  /** By what the download says of each student, and failing that by what the roster says. */
  private Map<StudentRow, Student> owners(
      List<Student> present, DownloadKind download, RosterMatch rosterMatch, List<Notice> notices) {
    StudentMatcher direct = new StudentMatcher(studentRows, present, download);
    Map<Student, Student> byListing = new HashMap<>();
    rosterMatch
        .listedAs()
        .forEach(
            (student, listings) -> {
              if (!direct.hasRow(student) || listings.size() > 1) {
                listings.forEach(listing -> byListing.put(listing, student));
              }
            });
    List<StudentRow> rest =
        studentRows.stream().filter(it -> direct.studentOf(it).isEmpty()).toList();
    StudentMatcher viaRoster = new StudentMatcher(rest, byListing.keySet(), DownloadKind.PLAIN);
    Map<StudentRow, Student> owners = new LinkedHashMap<>();
    for (StudentRow studentRow : studentRows) {
      Optional<Student> owner =
          direct
              .studentOf(studentRow)
              .or(() -> viaRoster.studentOf(studentRow).map(byListing::get));
      if (owner.isPresent()) {
        owners.put(studentRow, owner.get());
      } else {
        boolean ambiguous = direct.isAmbiguous(studentRow) || viaRoster.isAmbiguous(studentRow);
        String why =
            ambiguous ? " cannot be told from a namesake" : " matches nothing that was handed in";
        notices.add(csv.notice(studentRow.where() + why + ", and is left as it is", true));
      }
    }
    return owners;
  }

  /** Absent if the cell is to stay as it is. */
  private Optional<BigDecimal> grade(
      StudentRow studentRow, StudentResult result, BigDecimal maxTotal, List<Notice> notices) {
    String old = studentRow.row().get(column.index());
    boolean hadGrade = GradeColumn.number(old).isPresent();
    String reason = "";
    if (result.total().isEmpty()) {
      reason = "the judge could not grade all of the work";
    } else if (old.matches("(?i)ex|excused|exempt")) {
      reason = "the student is excused";
    } else if (hadGrade && result.results().isEmpty()) {
      reason = "it has the grade " + old + ", and there was nothing to judge";
    }
    if (!reason.isEmpty()) {
      notices.add(csv.notice(studentRow.where() + " is left as it is: " + reason, true));
      return Optional.empty();
    }
    BigDecimal total = result.total().orElseThrow();
    BigDecimal grade =
        column
            .maximum(studentRow.row())
            .filter(maximum -> maxTotal.signum() > 0)
            .map(maximum -> scaled(total, maxTotal, maximum))
            .orElse(total.setScale(2, RoundingMode.HALF_UP));
    if (GradeColumn.number(old).filter(it -> it.compareTo(grade) != 0).isPresent()) {
      notices.add(
          csv.notice(
              studentRow.where() + " had the grade " + old + ", and now has " + grade, true));
    }
    return Optional.of(grade);
  }

  /** Moodle skips a grade that rounding has pushed above the maximum. */
  private static BigDecimal scaled(BigDecimal total, BigDecimal maxTotal, BigDecimal maximum) {
    return total.multiply(maximum).divide(maxTotal, 2, RoundingMode.HALF_UP).min(maximum);
  }

  /** That of the file's own numbers; with none to go by, the one that goes with its separator. */
  private char decimalMark() {
    Stream<String> ownColumn =
        studentRows.stream()
            .map(StudentRow::row)
            .flatMap(row -> Stream.of(column.maximumText(row), row.get(column.index())));
    Stream<String> anyColumn = csv.body().stream().flatMap(row -> row.values().stream());
    return Stream.concat(ownColumn, anyColumn)
        .filter(value -> GradeColumn.number(value).filter(it -> it.scale() > 0).isPresent())
        .map(value -> value.lastIndexOf(',') > value.lastIndexOf('.') ? ',' : '.')
        .findFirst()
        .orElse(csv.separator() == ';' ? ',' : '.');
  }
}
