package judge.server.student;

import java.util.List;
import java.util.Map;
import judge.course.catalog.ServedProblem;
import judge.course.standing.Standing;
import judge.model.Problem;
import judge.server.http.Visit;

/** A student's problems, deadlines and scores. */
public final class HomePage {
  private HomePage() {}

  public static void show(Visit visit) {
    if (visit.isTeacher()) {
      visit.redirect("/teacher");
      return;
    }
    Standing standing = visit.course().standings().of(visit.account());
    List<Problem> open = visit.problems().stream().map(ServedProblem::problem).toList();
    visit.render(
        "home", Map.of("standing", standing, "problems", open, "total", standing.totalOver(open)));
  }
}
