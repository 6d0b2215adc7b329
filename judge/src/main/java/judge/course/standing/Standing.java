package judge.course.standing;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.database.UserAccount;
import judge.model.Assignment;
import judge.model.Decision;
import judge.model.FinalScore;
import judge.model.Problem;
import judge.model.Schedule;
import judge.model.StudentResult;

/**
 * All that follows from one student's submissions. It is worked out when one of them changes, so
 * that no page's time grows with their number.
 *
 * @param open the problems that students know of; no total counts any other
 * @param works in the order in which they were sent
 * @param inContest those that the scoreboard knows of; none without a scoreboard
 * @param tallies by problem name
 * @param scores with results in outline only
 * @param total in place of that of {@code scores}
 * @param frozenRow as {@code row}, but for what was sent in the freeze
 */
public record Standing(
    UserAccount account,
    Syllabus syllabus,
    CountingRules rules,
    List<Problem> open,
    List<SentWork> works,
    List<SentWork> inContest,
    Map<String, Tally> tallies,
    StudentResult scores,
    FinalScore total,
    BoardRow row,
    BoardRow frozenRow) {

  /**
   * The submissions to one problem, trials apart.
   *
   * @param unscored those with a judge error or no compiler
   * @param outdated those that an earlier state of the problem has judged
   */
  public record Tally(
      Optional<SentWork> counted, long sent, long waiting, long unscored, long outdated) {
    public static final Tally NONE = new Tally(Optional.empty(), 0, 0, 0, 0);

    /** Of several students, for whom no one submission counts. */
    public Tally plus(Tally other) {
      return new Tally(
          Optional.empty(),
          sent + other.sent,
          waiting + other.waiting,
          unscored + other.unscored,
          outdated + other.outdated);
    }
  }

  public static Standing of(
      UserAccount account,
      Syllabus syllabus,
      List<Problem> open,
      ContestClock clock,
      Map<String, Decision> decisions,
      List<SentWork> works) {
    CountingRules rules = CountingRules.of(syllabus.assignment(), decisions);
    List<Problem> problems = syllabus.plainProblems();
    Map<String, SentWork> counted = rules.counted(problems, works);
    Map<String, Tally> tallies = new HashMap<>();
    Map<String, Schedule> schedules = new HashMap<>();
    for (ServedProblem served : syllabus.problems()) {
      List<SentWork> own =
          works.stream()
              .filter(it -> it.kind() != SentWork.Kind.TRIAL && it.problem().equals(served.name()))
              .toList();
      List<Judgement> judged = own.stream().flatMap(it -> it.judgement().stream()).toList();
      tallies.put(
          served.name(),
          new Tally(
              Optional.ofNullable(counted.get(served.name())),
              own.size(),
              own.size() - judged.size(),
              judged.stream().filter(it -> it.score().isEmpty()).count(),
              own.stream().filter(served::hasChangedSince).count()));
      schedules.put(served.name(), rules.terms().schedule(served.problem()));
    }
    boolean competes =
        !account.teacher() && syllabus.assignment().scoreboard() != Assignment.Scoreboard.NONE;
    List<SentWork> during =
        works.stream()
            .filter(
                it ->
                    competes
                        && schedules.containsKey(it.problem())
                        && isDuring(it.sent(), schedules.get(it.problem()), clock))
            .toList();
    return new Standing(
        account,
        syllabus,
        rules,
        open,
        works,
        during.stream().filter(it -> it.kind() == SentWork.Kind.ANSWER).toList(),
        Map.copyOf(tallies),
        rules.outlined(account.student(), problems, counted),
        rules.outlined(account.student(), open, counted).finalTotal(),
        BoardRow.of(account, open, rules, clock, during, time -> false),
        BoardRow.of(account, open, rules, clock, during, clock::isAfterFreeze));
  }

  private static boolean isDuring(Instant sent, Schedule schedule, ContestClock clock) {
    return !sent.isBefore(schedule.opens().map(ZonedDateTime::toInstant).orElse(clock.start()))
        && schedule.closes().filter(it -> !sent.isBefore(it.toInstant())).isEmpty();
  }

  public Tally tally(Problem problem) {
    return tallies.getOrDefault(problem.name(), Tally.NONE);
  }

  /** Whether it was sent outside the time of the contest, if there is one. */
  public boolean isLeftOffTheBoard(SentWork work) {
    return syllabus.assignment().scoreboard() != Assignment.Scoreboard.NONE
        && work.kind() == SentWork.Kind.ANSWER
        && inContest.stream().noneMatch(it -> it.id() == work.id());
  }

  public boolean counts(SentWork work) {
    return tallies
        .getOrDefault(work.problem(), Tally.NONE)
        .counted()
        .filter(it -> it.id() == work.id())
        .isPresent();
  }
}
