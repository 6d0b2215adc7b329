package judge.server.student;

import java.util.Map;
import judge.server.http.Visit;

/** A student's problems, deadlines and scores. */
public final class HomePage {
  private HomePage() {}

  public static void show(Visit visit) {
    if (visit.isTeacher()) {
      visit.redirect("/teacher");
      return;
    }
    visit.render("home", Map.of("standing", visit.course().standings().of(visit.account())));
  }
}
