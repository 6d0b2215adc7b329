package judge.server.contest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.model.Verdict;

/** The objects about one submission. They hold no source, and nothing of a test but its verdict. */
final class WorkObjects {
  private WorkObjects() {}

  static ApiObject submission(SentWork work, ContestView view) {
    return ApiObject.withId(work.id())
        .put("language_id", work.language())
        .put("problem_id", ApiObject.idOf(work.problem()))
        .put("team_id", String.valueOf(work.accountId()))
        .putTimes("", work.sent(), view.clock())
        .put("entry_point", Optional.empty())
        .put("files", List.of());
  }

  static ApiObject judgement(SentWork work, Judgement judgement, ContestView view) {
    return ApiObject.withId(judgement.id())
        .put("submission_id", String.valueOf(work.id()))
        .put("judgement_type_id", judgement.verdict().name())
        .putIfAny(
            "score", judgement.score().filter(it -> !view.isPassFail()).map(BigDecimal.ZERO::max))
        .putTimes("start_", judgement.started(), view.clock())
        .putTimes("end_", judgement.finished(), view.clock())
        .put("max_run_time", BigDecimal.valueOf(judgement.cpuMillis(), 3));
  }

  static Stream<ApiObject> runs(Judgement judgement, ContestView view) {
    List<Verdict> tests = judgement.testVerdicts();
    return IntStream.rangeClosed(1, tests.size())
        .filter(number -> tests.get(number - 1).isJudged())
        .mapToObj(
            number ->
                ApiObject.withId(judgement.id() + "-" + number)
                    .put("judgement_id", String.valueOf(judgement.id()))
                    .put("ordinal", number)
                    .put("judgement_type_id", tests.get(number - 1).name())
                    .putTimes("", judgement.finished(), view.clock()));
  }
}
