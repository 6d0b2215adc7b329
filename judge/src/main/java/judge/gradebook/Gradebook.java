package judge.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import judge.files.AtomicFile;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Student;
import judge.model.StudentResult;

/** A course site's grade export or grading worksheet, ready to be filled in. */
public final class Gradebook {
  private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused|exempt");
  private static final Pattern NOT_ASSIGNED = Pattern.compile("(?i)n/a");
  private static final Pattern NO_GRADE = Pattern.compile("[-–—]?");

  /** Blackboard's "Needs Grading" and "In Progress", in any language. */
  private static final Pattern AWAITING_GRADE = Pattern.compile("\\p{L}+( \\p{L}+)+(\\(.*\\))?");

  private final Sheet sheet;
  private final CsvFile csv;
  private final GradeColumn column;

  /**
   * The copy to upload, and what the teacher should know about it.
   *
   * @param placed the students who have a row
   * @param remarks what the file says of a student's work
   */
  public record Filled(
      AtomicFile.Content content,
      List<Notice> notices,
      Set<Student> placed,
      Map<Student, List<Notice>> remarks) {}

  private Gradebook(Sheet sheet, GradeColumn column) {
    this.sheet = sheet;
    this.csv = sheet.csv();
    this.column = column;
  }

  /**
   * Reads and checks the file, so that {@link #fill} cannot fail after the judging.
   *
   * @param assignment the heading or title of the column to fill; "" if the file has only one
   */
  public static Gradebook read(Path file, String assignment) {
    CsvFile csv = CsvFile.read(file);
    String unlabelled =
        "it is no course site's export, and no column is headed Name, Student, ID, Username or Email";
    Sheet sheet =
        Sheet.of(csv, csv.header().orElseThrow(() -> new BadInputException(file, unlabelled)));
    GradeColumn column = new GradeColumn(sheet, assignment);
    for (StudentRow studentRow : sheet.studentRows()) {
      if (!studentRow.label().isEmpty()) {
        column.maximum(studentRow.row());
      }
    }
    return new Gradebook(sheet, column);
  }

  /** Fills in the total of each row that matches one student, and touches no other byte. */
  public Filled fill(ClassResult graded, RosterMatch rosterMatch) {
    Map<Student, StudentResult> results = new LinkedHashMap<>();
    graded.students().forEach(result -> results.put(result.student(), result));
    List<Notice> notices = new ArrayList<>(sheet.notices());
    Set<Student> absent = new HashSet<>(rosterMatch.absent());
    List<Student> present = results.keySet().stream().filter(it -> !absent.contains(it)).toList();
    Map<StudentRow, Student> owners = owners(present, graded.download(), rosterMatch, notices);
    Map<Integer, String> cells = new HashMap<>();
    Map<Student, List<Notice>> remarks = new HashMap<>();
    char mark = column.decimalMark();
    owners.forEach(
        (studentRow, student) -> {
          Optional.ofNullable(results.get(student))
              .flatMap(result -> grade(studentRow, result, graded.maxTotal(), notices))
              .map(grade -> grade.toPlainString().replace('.', mark))
              .ifPresent(grade -> cells.put(studentRow.row().line(), grade));
          if (!absent.contains(student)) {
            lateness(studentRow).ifPresent(it -> remarks.put(student, List.of(it)));
          }
        });
    Set<Student> placed = Set.copyOf(owners.values());
    for (Student student : present) {
      if (!placed.contains(student)) {
        String text =
            "no row matches "
                + Roster.describe(student)
                + ", so that grade is not in gradebook.csv";
        notices.add(csv.notice(text, true));
      }
    }
    if (column.maximumText(sheet.studentRows().get(0).row()).isEmpty()) {
      String outOf = graded.maxTotal().stripTrailingZeros().toPlainString();
      String text =
          "it states no maximum for \"" + column.heading() + "\", so the grades are out of ";
      notices.add(csv.notice(text + outOf, true));
    }
    byte[] bytes = csv.with(column.index(), cells);
    return new Filled(out -> out.write(bytes), notices, placed, remarks);
  }

  /** By what the download says of each student, and failing that by what the roster says. */
  private Map<StudentRow, Student> owners(
      List<Student> present, DownloadKind download, RosterMatch rosterMatch, List<Notice> notices) {
    StudentMatcher direct = new StudentMatcher(sheet.studentRows(), present, download);
    Absences absences = new Absences(direct, sheet.studentRows(), present);
    csv.encodingNotice(absences.mayComeFromEncoding()).ifPresent(notices::add);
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
        sheet.studentRows().stream().filter(it -> direct.studentOf(it).isEmpty()).toList();
    StudentMatcher viaRoster = new StudentMatcher(rest, byListing.keySet(), DownloadKind.PLAIN);
    Set<Student> absent = new HashSet<>(rosterMatch.absent());
    // A roster that names the teams knows better than the export who is in none.
    boolean teamsKnown = rosterMatch.listedAs().values().stream().anyMatch(it -> it.size() > 1);
    Map<StudentRow, Student> owners = new LinkedHashMap<>();
    for (StudentRow row : sheet.studentRows()) {
      Optional<Student> listed = viaRoster.studentOf(row).map(byListing::get);
      Optional<String> doubt = absences.teamDoubtAbout(row);
      // The roster cannot overrule what the gradebook's own rows show.
      boolean ambiguous = direct.isAmbiguous(row);
      if (listed.filter(absent::contains).isPresent()) {
        listed = listed.filter(it -> !ambiguous && (teamsKnown || doubt.isEmpty()));
      } else {
        listed =
            listed.filter(
                it -> !direct.isNamesake(row, it) && (!ambiguous || it.otherIds().isEmpty()));
      }
      Optional<Student> owner = direct.studentOf(row).isPresent() ? direct.studentOf(row) : listed;
      if (owner.isPresent()) {
        owners.put(row, owner.get());
      } else if (ambiguous || viaRoster.isAmbiguous(row)) {
        notices.add(
            csv.notice(
                row.where() + " cannot be told from a namesake, and is left as it is", true));
      } else {
        String text = " matches nothing that was handed in, and is left as it is";
        boolean needsGrade = !row.isTestStudent() && exemption(row).isEmpty();
        notices.add(
            csv.notice(row.where() + text + doubt.map(it -> ": " + it).orElse(""), needsGrade));
      }
    }
    return owners;
  }

  /** Absent if the cell is to stay as it is. */
  private Optional<BigDecimal> grade(
      StudentRow studentRow, StudentResult result, BigDecimal maxTotal, List<Notice> notices) {
    String old = studentRow.row().get(column.index());
    boolean blank = NO_GRADE.matcher(old).matches();
    boolean hasWork = !result.results().isEmpty();
    String left = studentRow.where() + " is left as it is: ";
    Optional<String> exemption = exemption(studentRow);
    if (exemption.isPresent()) {
      notices.add(csv.notice(left + exemption.get(), hasWork));
      return Optional.empty();
    } else if (result.total().isEmpty()) {
      notices.add(csv.notice(left + "the judge could not grade all of the work", true));
      return Optional.empty();
    } else if (!blank && !hasWork) {
      boolean zero = CellNumbers.parse(old).filter(it -> it.signum() == 0).isPresent();
      notices.add(
          csv.notice(left + "it has the grade " + old + ", and there was nothing to judge", !zero));
      return Optional.empty();
    }
    BigDecimal total = result.total().orElseThrow();
    BigDecimal grade =
        column
            .maximum(studentRow.row())
            .filter(maximum -> maxTotal.signum() > 0)
            .map(maximum -> scaled(total, maxTotal, maximum))
            .orElse(total.setScale(2, RoundingMode.HALF_UP));
    boolean awaited = sheet.isFrom(Export.BLACKBOARD) && AWAITING_GRADE.matcher(old).matches();
    if (!blank
        && !awaited
        && CellNumbers.parse(old).filter(it -> it.compareTo(grade) == 0).isEmpty()) {
      notices.add(
          csv.notice(
              studentRow.where() + " had the grade " + old + ", and now has " + grade, true));
    }
    return Optional.of(grade);
  }

  /** Why the cell says that no grade belongs in it. */
  private Optional<String> exemption(StudentRow studentRow) {
    String old = studentRow.row().get(column.index());
    if (EXCUSED.matcher(old).matches()) {
      return Optional.of("the student is excused");
    }
    return NOT_ASSIGNED.matcher(old).matches()
        ? Optional.of("N/A means that the assignment is not the student's, or is still anonymous")
        : Optional.empty();
  }

  private Optional<Notice> lateness(StudentRow studentRow) {
    String status = studentRow.row().get(sheet.columns().kinds().indexOf(ColumnKind.STATUS));
    return MoodleWorksheet.lateness(status)
        .filter(it -> sheet.isFrom(Export.MOODLE_WORKSHEET))
        .map(
            it ->
                new Notice(
                    "", "Moodle marks this work as late (" + it + "); nothing is deducted", false));
  }

  /** Moodle skips a grade that rounding has pushed above the maximum. */
  private static BigDecimal scaled(BigDecimal total, BigDecimal maxTotal, BigDecimal maximum) {
    return total.multiply(maximum).divide(maxTotal, 2, RoundingMode.HALF_UP).min(maximum);
  }
}
