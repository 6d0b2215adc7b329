package judge.course.standing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import judge.database.SentWork;
import judge.database.UserAccount;
import judge.model.Assignment;
import judge.model.Problem;
import judge.model.StudentResult;
import judge.model.Verdict;

/**
 * One student's line on the scoreboard.
 *
 * @param cells by problem name, for those that were tried or scored
 * @param score the problems solved, or the points
 * @param penaltyMinutes 0 on a scoreboard by points
 * @param lastGain when the score last rose, from the start
 */
public record BoardRow(
    UserAccount account,
    Map<String, Cell> cells,
    BigDecimal score,
    long penaltyMinutes,
    Optional<Duration> lastGain) {
  public static final int PENALTY_MINUTES = 20;

  /**
   * One problem.
   *
   * @param judged by ICPC's rules, only as far as the first accepted one
   * @param pending waiting, met by a judge error, or hidden by the freeze
   * @param penalised the rejections that cost time
   * @param score 1 or 0 by ICPC's rules
   * @param gained when it was earned, in whole minutes from the start
   */
  public record Cell(
      int judged, int pending, int penalised, BigDecimal score, Optional<Duration> gained) {
    public static final Cell UNTRIED = new Cell(0, 0, 0, BigDecimal.ZERO, Optional.empty());

    /** Such as "2 tries" or "1 + 2 pending". */
    public String triesInWords() {
      if (pending > 0) {
        return (judged > 0 ? judged + " + " : "") + pending + " pending";
      }
      return judged + (judged == 1 ? " try" : " tries");
    }

    /** "pending", "solved", "partial" or "failed", for a problem that is worth {@code full}. */
    public String state(BigDecimal full) {
      if (gained.isPresent() && score.compareTo(full) >= 0) {
        return "solved";
      } else if (pending > 0) {
        return "pending";
      }
      return gained.isPresent() ? "partial" : "failed";
    }
  }

  /**
   * A student's row.
   *
   * @param works those that are part of the contest, in the order in which they were sent
   * @param hidden whether a time lies in the freeze
   */
  static BoardRow of(
      UserAccount account,
      List<Problem> problems,
      CountingRules rules,
      ContestClock clock,
      List<SentWork> works,
      Predicate<Instant> hidden) {
    Predicate<SentWork> isKnown = it -> it.score().isPresent() && !hidden.test(it.sent());
    Map<String, SentWork> counted =
        rules.counted(problems, works.stream().filter(isKnown).toList());
    StudentResult points = rules.outlined(account.student(), problems, counted);
    boolean icpc = rules.terms().assignment().scoreboard() == Assignment.Scoreboard.ICPC;
    Map<String, Cell> cells = new HashMap<>();
    for (Problem problem : problems) {
      List<SentWork> tries =
          works.stream()
              .filter(
                  it -> it.kind() == SentWork.Kind.ANSWER && it.problem().equals(problem.name()))
              .toList();
      cells.put(
          problem.name(),
          icpc
              ? byIcpc(tries, isKnown, clock)
              : byPoints(
                  tries,
                  isKnown,
                  clock,
                  points.score(problem),
                  Optional.ofNullable(counted.get(problem.name()))));
    }
    List<Cell> gains = cells.values().stream().filter(it -> it.gained().isPresent()).toList();
    return new BoardRow(
        account,
        Map.copyOf(cells),
        icpc ? BigDecimal.valueOf(gains.size()) : points.total().orElse(BigDecimal.ZERO),
        icpc
            ? gains.stream()
                .mapToLong(
                    it ->
                        it.gained().orElseThrow().toMinutes()
                            + (long) PENALTY_MINUTES * it.penalised())
                .sum()
            : 0,
        gains.stream().flatMap(it -> it.gained().stream()).max(Comparator.naturalOrder()));
  }

  private static Cell byIcpc(
      List<SentWork> tries, Predicate<SentWork> isKnown, ContestClock clock) {
    int judged = 0;
    int pending = 0;
    int penalised = 0;
    for (SentWork work : tries) {
      if (!isKnown.test(work)) {
        pending++;
      } else if (work.isAccepted()) {
        return new Cell(
            judged + 1, pending, penalised, BigDecimal.ONE, Optional.of(minuteOf(work, clock)));
      } else {
        judged++;
        penalised += work.judgement().orElseThrow().verdict() == Verdict.CE ? 0 : 1;
      }
    }
    return new Cell(judged, pending, penalised, BigDecimal.ZERO, Optional.empty());
  }

  private static Cell byPoints(
      List<SentWork> tries,
      Predicate<SentWork> isKnown,
      ContestClock clock,
      Optional<BigDecimal> points,
      Optional<SentWork> counted) {
    List<SentWork> known = tries.stream().filter(isKnown).toList();
    BigDecimal score = points.orElse(BigDecimal.ZERO);
    Duration gained =
        known.stream()
            .filter(it -> it.score().equals(counted.flatMap(SentWork::score)))
            .findFirst()
            .or(() -> counted)
            .map(it -> minuteOf(it, clock))
            .orElse(Duration.ZERO);
    return new Cell(
        known.size(),
        tries.size() - known.size(),
        0,
        score,
        Optional.of(gained).filter(it -> score.signum() > 0));
  }

  private static Duration minuteOf(SentWork work, ContestClock clock) {
    return Duration.ofMinutes(clock.elapsed(work.sent()).toMinutes());
  }

  public Cell cell(Problem problem) {
    return cells.getOrDefault(problem.name(), Cell.UNTRIED);
  }
}
