package judge.assignment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import judge.dates.Times;
import judge.files.PlainText;
import judge.model.Decision;
import judge.model.FinalScore;
import judge.model.FinalScore.Kind;
import judge.model.HandInTime;
import judge.model.Problem;
import judge.model.Schedule;
import judge.model.StudentResult;

/**
 * Turns judged scores into final ones: lateness first, then the teacher's score, then points added.
 */
public final class ScoreAdjuster {
  private ScoreAdjuster() {}

  /**
   * The student's results with their final scores.
   *
   * @param times of the work that was judged, by problem name
   */
  public static StudentResult adjust(
      StudentResult judged,
      List<Problem> problems,
      StudentTerms terms,
      Map<String, HandInTime> times) {
    Map<String, FinalScore> scores = new HashMap<>();
    for (Problem problem : problems) {
      HandInTime time = times.getOrDefault(problem.name(), HandInTime.BY_HAND);
      FinalScore score = afterLateness(judged, problem, terms, time);
      scores.put(problem.name(), decided(score, terms.decision(problem), terms.wholeDecision()));
    }
    scores.put(StudentResult.TOTAL, total(problems, scores, terms.wholeDecision()));
    return judged.withFinalScores(scores);
  }

  private static FinalScore afterLateness(
      StudentResult judged, Problem problem, StudentTerms terms, HandInTime time) {
    Schedule schedule = terms.schedule(problem);
    Decision decision = terms.decision(problem);
    List<ZonedDateTime> moments = schedule.due().isEmpty() ? List.of() : terms.moments(time);
    FinalScore score =
        new FinalScore(
            judged.judgedScore(problem),
            List.of(),
            moments.size() == 1 ? Optional.of(moments.get(0)) : Optional.empty(),
            schedule.due(),
            decision.comments());
    if (decision.file().isPresent()) {
      String name = decision.file().get().name().replaceFirst(".*/(?=.)", "");
      score = score.then(Kind.FILE, "The teacher chose what to grade: " + name, score.score());
    }
    if (terms.extension(problem).isPresent()) {
      String text = "The deadline was extended to " + Times.inWords(schedule.due().orElseThrow());
      score = score.then(Kind.EXTENSION, text, score.score());
    }
    if (moments.isEmpty()) {
      return score;
    }
    // Where the time is in doubt, the student has the benefit of it.
    Lateness lateness = terms.lateness(problem, moments.get(0));
    String when =
        "Handed in " + Times.inWords(moments.get(0)) + (moments.size() > 1 ? " or later" : "");
    if (lateness.closed()) {
      String text =
          when + ", after the closing at " + Times.inWords(schedule.closes().orElseThrow());
      return score.then(Kind.CLOSED, text + ": it does not count", Optional.of(BigDecimal.ZERO));
    } else if (lateness.days() == 0) {
      return score;
    }
    String cost =
        lateness.percent().signum() == 0 ? "nothing" : PlainText.brief(lateness.percent()) + "%";
    String text =
        "%s, %s late: %s is deducted"
            .formatted(when, PlainText.count(lateness.days(), "day"), cost);
    return score.then(Kind.LATE, text, score.score().map(lateness::leaves));
  }

  private static FinalScore decided(FinalScore before, Decision decision, Decision whole) {
    if (decision.excused() || whole.excused()) {
      return before.then(Kind.EXCUSED, "Excused by the teacher", Optional.empty());
    }
    FinalScore score = before;
    if (decision.score().isPresent()) {
      score = score.then(Kind.SCORE, "Set by the teacher", decision.score());
    }
    if (decision.add().isPresent()) {
      BigDecimal add = decision.add().get();
      String text =
          "The teacher %s %s %s"
              .formatted(
                  add.signum() < 0 ? "took away" : "added",
                  PlainText.brief(add.abs()),
                  add.abs().compareTo(BigDecimal.ONE) == 0 ? "point" : "points");
      score = score.then(Kind.ADD, text, score.score().map(it -> it.add(add).max(BigDecimal.ZERO)));
    }
    return score;
  }

  private static FinalScore total(
      List<Problem> problems, Map<String, FinalScore> scores, Decision whole) {
    Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
    BigDecimal all = Problem.pointsOf(problems);
    BigDecimal counted = BigDecimal.ZERO;
    int excused = 0;
    for (Problem problem : problems) {
      FinalScore score = Objects.requireNonNull(scores.get(problem.name()));
      if (score.isExcused()) {
        excused++;
      } else {
        counted = counted.add(problem.points());
        sum = sum.flatMap(it -> score.score().map(it::add));
      }
    }
    boolean nothingLeft =
        (excused > 0 && excused == problems.size()) || (counted.signum() == 0 && all.signum() > 0);
    FinalScore total =
        new FinalScore(
            sum.filter(it -> !nothingLeft),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            whole.comments());
    if (nothingLeft && whole.score().isEmpty()) {
      return total.then(Kind.EXCUSED, "Excused by the teacher", Optional.empty());
    } else if (!nothingLeft && counted.compareTo(all) != 0 && sum.isPresent()) {
      String text =
          "Scaled from %s to %s points, for what is excused"
              .formatted(PlainText.brief(counted), PlainText.brief(all));
      BigDecimal scaled = sum.get().multiply(all).divide(counted, 2, RoundingMode.HALF_UP);
      total = total.then(Kind.SCALED, text, Optional.of(scaled));
    }
    return decided(total, whole, whole);
  }
}
