package judge.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.BadInputException;
import judge.model.DownloadKind;
import judge.model.Notice;
import judge.model.Student;

/** The list of who is in the class: a CSV file with a header, or just a name a line. */
public final class Roster {
  private final CsvFile csv;
  private final List<StudentRow> studentRows;

  private Roster(CsvFile csv, List<StudentRow> studentRows) {
    this.csv = csv;
    this.studentRows = studentRows;
  }

  /** Throws {@link BadInputException} if it names nobody, or its columns cannot be told apart. */
  public static Roster read(Path file) {
    CsvFile csv = CsvFile.read(file);
    List<StudentRow> studentRows =
        csv.header().map(header -> StudentRow.allIn(csv, header)).orElseGet(() -> unlabelled(csv));
    if (studentRows.isEmpty()) {
      throw new BadInputException(file, "it lists no students");
    }
    return new Roster(csv, studentRows);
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
    Set<Student> absent = new LinkedHashSet<>();
    Map<Student, List<Student>> listedAs = new HashMap<>();
    List<Notice> notices = csv.notices();
    for (StudentRow studentRow : studentRows) {
      Optional<Student> student = matcher.studentOf(studentRow);
      if (matcher.isAmbiguous(studentRow)) {
        notices.add(
            csv.notice(
                studentRow.where() + " cannot be told from a namesake; add an ID or Email column",
                true));
      } else if (studentRow.label().isEmpty()) {
        notices.add(csv.notice(studentRow.where() + " names nobody", true));
      } else {
        Student listed = studentRow.asStudent();
        if (student.isEmpty() && absent.add(listed)) {
          notices.add(
              csv.notice(
                  studentRow.where() + " matches nothing that was handed in, and scores 0", true));
        }
        listedAs.computeIfAbsent(student.orElse(listed), it -> new ArrayList<>()).add(listed);
      }
    }
    for (Student student : students) {
      if (!matcher.hasRow(student)) {
        notices.add(
            csv.notice("no row matches " + describe(student) + ", who handed in work", true));
      }
    }
    return new RosterMatch(List.copyOf(absent), listedAs, notices);
  }

  static String describe(Student student) {
    return student.name() + (student.id().isEmpty() ? "" : " (" + student.id() + ")");
  }
}
