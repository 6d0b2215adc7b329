package judge.server.contest;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import judge.course.standing.BoardRow;
import judge.course.standing.RankedRow;

/** The scoreboard of the pages, in the API's terms. */
final class ScoreboardObject {
  private ScoreboardObject() {}

  static ApiObject of(ContestView view) {
    List<BoardRow> rows =
        view.teams().stream().map(it -> view.frozen() ? it.frozenRow() : it.row()).toList();
    return ApiObject.empty()
        .putTimes("", view.now(), view.clock())
        .put("state", view.state())
        .put(
            "rows",
            RankedRow.of(rows, view.syllabus().assignment().scoreboard()).stream()
                .map(it -> row(it, view))
                .toList());
  }

  private static ApiObject row(RankedRow ranked, ContestView view) {
    BoardRow row = ranked.row();
    ApiObject score =
        view.isPassFail()
            ? ApiObject.empty()
                .put("num_solved", row.score().intValue())
                .put("total_time", Duration.ofMinutes(row.penaltyMinutes()))
            : ApiObject.empty().put("score", row.score());
    return ApiObject.empty()
        .put("rank", ranked.rank())
        .put("team_id", String.valueOf(row.account().id()))
        .put("score", score.put("time", row.lastGain()))
        .put(
            "problems",
            view.problems().stream()
                .map(it -> cell(it.name(), row.cell(it.problem()), view))
                .toList());
  }

  private static ApiObject cell(String problem, BoardRow.Cell cell, ContestView view) {
    return ApiObject.empty()
        .put("problem_id", ApiObject.idOf(problem))
        .put("num_judged", cell.judged())
        .put("num_pending", cell.pending())
        .put(
            view.isPassFail() ? "solved" : "score",
            view.isPassFail() ? cell.gained().isPresent() : cell.score().max(BigDecimal.ZERO))
        .putIfAny("time", cell.gained());
  }
}
