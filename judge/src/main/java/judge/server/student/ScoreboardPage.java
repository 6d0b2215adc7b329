package judge.server.student;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import judge.course.ChangeSignals;
import judge.course.Course;
import judge.course.catalog.ServedProblem;
import judge.model.Assignment;
import judge.server.http.HttpRefusal;
import judge.server.http.Visit;

/** The scoreboard. All students see the same table, so it is made once for each change. */
public final class ScoreboardPage {
  private List<Object> cachedFor = List.of();
  private String cachedTable = "";

  public void show(Visit visit) {
    if (visit.syllabus().assignment().scoreboard() == Assignment.Scoreboard.NONE) {
      throw new HttpRefusal(404, "there is no scoreboard");
    }
    boolean whole = visit.isTeacher() && !visit.query("view").equals("student");
    String table = whole ? table(visit, visit.problems(), false) : studentsTable(visit);
    visit.render("scoreboard", Map.of("table", table, "whole", whole));
  }

  private synchronized String studentsTable(Visit visit) {
    Course course = visit.course();
    String version = course.signals().version(List.of(ChangeSignals.ALL, ChangeSignals.BOARD));
    List<ServedProblem> open = course.syllabus().openAt(Instant.now());
    boolean frozen = course.isFrozen();
    List<Object> state = List.of(version, frozen, open.stream().map(ServedProblem::name).toList());
    if (!state.equals(cachedFor)) {
      cachedTable = table(visit, open, frozen);
      cachedFor = state;
    }
    return cachedTable;
  }

  private static String table(Visit visit, List<ServedProblem> problems, boolean frozen) {
    return visit.html(
        "part/board",
        Map.of(
            "syllabus",
            visit.course().syllabus(),
            "problems",
            problems,
            "rows",
            visit.course().standings().scoreboard(frozen)));
  }

  public static void thaw(Visit visit) {
    visit.course().setThawed(!visit.form().isTicked("undo"));
    visit.redirect("/scoreboard");
  }
}
