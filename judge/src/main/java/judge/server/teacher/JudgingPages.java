package judge.server.teacher;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.course.standing.ScoreChange;
import judge.course.standing.Standing;
import judge.database.JudgementStore;
import judge.database.SentWork;
import judge.database.TaskStore;
import judge.model.Problem;
import judge.server.http.HttpRefusal;
import judge.server.http.Visit;

/** The state of the problems and of the queue, and judging again. */
public final class JudgingPages {
  private static final int MOST_REJUDGINGS = 20;

  private JudgingPages() {}

  public static void showProblems(Visit visit) {
    List<Standing> standings = visit.course().standings().ofClass();
    Map<String, Standing.Tally> tallies = new HashMap<>();
    for (Problem problem : visit.syllabus().plainProblems()) {
      tallies.put(
          problem.name(),
          standings.stream()
              .map(it -> it.tally(problem))
              .reduce(Standing.Tally.NONE, Standing.Tally::plus));
    }
    visit.render(
        "teacher/problems",
        Map.of(
            "tallies",
            tallies,
            "rejudgings",
            new TaskStore(visit.database()).latestRejudgings(MOST_REJUDGINGS)));
  }

  public static void showQueue(Visit visit) {
    visit.render("teacher/queue", Map.of("queue", visit.course().queueState()));
  }

  public static void rejudgeProblem(Visit visit) throws IOException {
    goTo(visit.course().rejudge(visit.problem().name(), Optional.empty()), visit);
  }

  public static void rejudgeSubmission(Visit visit) throws IOException {
    SentWork work = visit.submission();
    goTo(visit.course().rejudge(work.problem(), Optional.of(work.id())), visit);
  }

  private static void goTo(TaskStore.Rejudging rejudging, Visit visit) {
    visit.redirect("/teacher/rejudgings/" + rejudging.id());
  }

  public static void showRejudging(Visit visit) {
    TaskStore.Rejudging rejudging =
        new TaskStore(visit.database())
            .rejudging(visit.idOf("rejudging"))
            .orElseThrow(() -> HttpRefusal.notFound("rejudging"));
    List<JudgementStore.Change> changes = new JudgementStore(visit.database()).changesIn(rejudging);
    List<ScoreChange> scores =
        visit
            .problemNamed(rejudging.problem())
            .map(
                it ->
                    ScoreChange.among(
                        visit.course().standings().ofClass(), it.problem(), rejudging, changes))
            .orElse(List.of());
    visit.render(
        "teacher/rejudging", Map.of("rejudging", rejudging, "changes", changes, "scores", scores));
  }
}
