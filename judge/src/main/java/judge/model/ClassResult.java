package judge.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A whole class, graded.
 *
 * @param students sorted by name
 * @param notices those that belong to no one student
 */
public record ClassResult(
    DownloadKind download,
    List<Problem> problems,
    List<StudentResult> students,
    List<Notice> notices) {
  public ClassResult {
    problems = List.copyOf(problems);
    students = List.copyOf(students);
    notices = List.copyOf(notices);
  }

  public ClassResult withMoreNotices(List<Notice> more) {
    return new ClassResult(
        download, problems, students, Stream.concat(notices.stream(), more.stream()).toList());
  }

  public ClassResult withEachStudent(UnaryOperator<StudentResult> change) {
    return new ClassResult(download, problems, students.stream().map(change).toList(), notices);
  }

  public BigDecimal maxTotal() {
    return problems.stream().map(Problem::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
