package judge.server.teacher;

import java.util.Map;
import judge.course.standing.Standing;
import judge.server.http.Visit;
import judge.server.student.SubmissionList;

/** The class's scores, and one student's. */
public final class ClassPages {
  private ClassPages() {}

  public static void show(Visit visit) {
    visit.render("teacher/scores", Map.of("standings", visit.course().standings().ofClass()));
  }

  public static void showStudent(Visit visit) {
    Standing standing = visit.course().standings().of(visit.student());
    visit.render(
        "teacher/student",
        Map.of("standing", standing, "list", SubmissionList.of(standing, visit)));
  }
}
