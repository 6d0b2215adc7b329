package judge.gradebook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.BadInputException;
import judge.model.DownloadKind;
import judge.model.ListedStudent;
import judge.model.Notice;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Suggestion;

/** The list of who is in the class: a CSV file with a header, or just a name a line. */
public final class Roster {
  private final CsvFile csv;
  private final List<StudentRow> studentRows;
  private final Optional<Sheet> sheet;

  private Roster(CsvFile csv, List<StudentRow> studentRows, Optional<Sheet> sheet) {
    this.csv = csv;
    this.studentRows = studentRows;
    this.sheet = sheet;
  }

  /** Throws {@link BadInputException} if it names nobody, or its columns cannot be told apart. */
  public static Roster read(Path file) {
    CsvFile csv = CsvFile.read(file);
    return csv.header()
        .map(header -> Sheet.of(csv, header))
        .map(sheet -> new Roster(csv, sheet.studentRows(), Optional.of(sheet)))
        .orElseGet(() -> new Roster(csv, unlabelled(csv), Optional.empty()));
  }

  /**
   * One row, for making an account.
   *
   * @param username what the row gives as one, or ""
   * @param where the file and line, for messages
   */
  public record Member(Student student, String username, String where) {}

  /** Everybody who is listed, but for Canvas's test student. */
  public List<Member> members() {
    return studentRows.stream()
        .filter(it -> !it.label().isEmpty() && !it.isTestStudent())
        .map(
            it ->
                new Member(
                    it.asStudent(),
                    it.usernames().stream().findFirst().orElse(""),
                    csv.file() + ":" + it.row().line()))
        .toList();
  }

  /** What was passed over or guessed in reading it. */
  public List<Notice> readingNotices() {
    List<Notice> notices = new ArrayList<>(sheet.map(Sheet::notices).orElse(List.of()));
    csv.encodingNotice(true).ifPresent(notices::add);
    studentRows.stream()
        .filter(it -> it.label().isEmpty())
        .forEach(it -> notices.add(csv.notice(it.where() + " names nobody", true)));
    return notices;
  }

  private static List<StudentRow> unlabelled(CsvFile csv) {
    List<StudentRow> studentRows = csv.body().stream().map(StudentRow::unlabelled).toList();
    StudentRow first = studentRows.get(0);
    boolean othersHaveKeys =
        studentRows.stream().anyMatch(studentRow -> !studentRow.keys().isEmpty());
    if (first.keys().isEmpty()
        && (first.row().width() > 2 || (first.row().width() > 1 && othersHaveKeys))) {
      throw csv.error(
          first.row(),
          "no column has a known heading; call them Name (or First name and Last name), ID,"
              + " Username or Email");
    }
    return studentRows;
  }

  /**
   * Finds who handed in nothing, and who handed in without being listed.
   *
   * @param download where the students come from
   */
  public RosterMatch check(DownloadKind download, List<Student> students) {
    StudentMatcher matcher = new StudentMatcher(studentRows, students, download);
    Absences absences = new Absences(matcher, studentRows, students);
    Set<Student> absent = new LinkedHashSet<>();
    Set<Student> doubtful = new HashSet<>();
    Map<Student, List<ListedStudent>> listedAs = new HashMap<>();
    List<Notice> notices = new ArrayList<>(sheet.map(Sheet::notices).orElse(List.of()));
    csv.encodingNotice(absences.mayComeFromEncoding()).ifPresent(notices::add);
    for (StudentRow studentRow : studentRows) {
      Optional<Student> student = matcher.studentOf(studentRow);
      if (matcher.isAmbiguous(studentRow)) {
        String advice = studentRow.keys().isEmpty() ? "; add an ID or Email column" : "";
        notices.add(
            csv.notice(studentRow.where() + " cannot be told from a namesake" + advice, true));
      } else if (studentRow.label().isEmpty()) {
        notices.add(csv.notice(studentRow.where() + " names nobody", true));
      } else if (student.isEmpty() && studentRow.isTestStudent()) {
        notices.add(csv.notice(studentRow.where() + " is Canvas's test student", false));
      } else {
        Student listed = studentRow.asStudent();
        if (student.isEmpty() && absent.add(listed)) {
          Optional<String> doubt = absences.doubtAbout(studentRow);
          doubt.ifPresent(it -> doubtful.add(listed));
          String outcome = doubt.map(it -> "has no score: " + it).orElse("scores 0");
          Suggestion score =
              Suggestion.score(
                  StudentResult.TOTAL,
                  doubt.isPresent() ? Optional.empty() : Optional.of(BigDecimal.ZERO));
          notices.add(
              csv.notice(
                      studentRow.where() + " matches nothing that was handed in, and " + outcome,
                      true)
                  .suggesting(
                      List.of(score.forStudent(listed), Suggestion.excuse().forStudent(listed))));
        }
        listedAs
            .computeIfAbsent(student.orElse(listed), it -> new ArrayList<>())
            .add(
                sheet
                    .map(it -> it.listed(studentRow))
                    .orElse(new ListedStudent(listed, "", "", "", "", "")));
      }
    }
    for (Student student : students) {
      if (!matcher.hasRow(student)) {
        notices.add(
            csv.notice("no row matches " + describe(student) + ", who handed in work", true));
      }
    }
    return new RosterMatch(List.copyOf(absent), doubtful, listedAs, notices);
  }

  static String describe(Student student) {
    return student.name() + (student.id().isEmpty() ? "" : " (" + student.id() + ")");
  }
}
