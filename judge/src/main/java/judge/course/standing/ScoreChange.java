package judge.course.standing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import judge.database.Judgement;
import judge.database.JudgementStore;
import judge.database.SentWork;
import judge.database.TaskStore;
import judge.database.UserAccount;
import judge.model.FinalScore;
import judge.model.Problem;

/** A student whose score for a problem a rejudging has changed. */
public record ScoreChange(UserAccount student, FinalScore before, FinalScore after) {
  /** By today's deadlines and decisions, and the submissions that there were at the time. */
  public static List<ScoreChange> among(
      List<Standing> standings,
      Problem problem,
      TaskStore.Rejudging rejudging,
      List<JudgementStore.Change> changes) {
    Map<Long, JudgementStore.Change> bySubmission =
        changes.stream().collect(Collectors.toMap(JudgementStore.Change::submissionId, it -> it));
    List<ScoreChange> found = new ArrayList<>();
    for (Standing standing : standings) {
      List<SentWork> then =
          standing.works().stream().filter(it -> !it.sent().isAfter(rejudging.started())).toList();
      FinalScore before =
          scoreWith(
              standing,
              problem,
              then,
              id -> Optional.ofNullable(bySubmission.get(id)).map(JudgementStore.Change::before));
      FinalScore after =
          scoreWith(
              standing,
              problem,
              then,
              id -> Optional.ofNullable(bySubmission.get(id)).map(JudgementStore.Change::after));
      if (!before
          .score()
          .map(BigDecimal::stripTrailingZeros)
          .equals(after.score().map(BigDecimal::stripTrailingZeros))) {
        found.add(new ScoreChange(standing.account(), before, after));
      }
    }
    return found;
  }

  private static FinalScore scoreWith(
      Standing standing,
      Problem problem,
      List<SentWork> works,
      Function<Long, Optional<Judgement>> other) {
    List<SentWork> changed =
        works.stream().map(it -> other.apply(it.id()).map(it::withJudgement).orElse(it)).toList();
    CountingRules rules = standing.rules();
    return rules
        .outlined(
            standing.account().student(),
            List.of(problem),
            rules.counted(List.of(problem), changed))
        .finalScore(problem);
  }
}
