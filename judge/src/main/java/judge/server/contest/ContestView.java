package judge.server.contest;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.course.Course;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.course.standing.BoardRow;
import judge.course.standing.ContestClock;
import judge.course.standing.Standing;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.database.UserAccount;
import judge.model.Assignment;

/**
 * The contest as one account may know it at one moment.
 *
 * @param problems those that are open to the account
 * @param unfinished the ids of the submissions that are being judged, or wait for it
 * @param frozen whether the freeze hides results from it
 */
record ContestView(
    Course course,
    UserAccount viewer,
    Syllabus syllabus,
    ContestClock clock,
    List<ServedProblem> problems,
    List<Standing> teams,
    Set<Long> unfinished,
    boolean frozen,
    Instant now) {
  static final String ID = "main";

  /** The API needs a duration even of a contest that never closes. */
  private static final Duration OPEN_ENDED = Duration.ofDays(365);

  /** An upload of the last second is stored a little later. */
  private static final Duration TIME_TO_STORE = Duration.ofSeconds(10);

  /** Absent while there is no scoreboard. */
  static Optional<ContestView> of(Course course, UserAccount viewer) {
    Instant now = Instant.now();
    Syllabus syllabus = course.syllabus();
    if (syllabus.assignment().scoreboard() == Assignment.Scoreboard.NONE) {
      return Optional.empty();
    }
    // The queue is asked first and the freeze last, so that they cover whatever the standings hold.
    Set<Long> unfinished = course.submissionsInTheQueue();
    List<Standing> teams = course.standings().ofClass();
    return Optional.of(
        new ContestView(
            course,
            viewer,
            syllabus,
            course.standings().clock(syllabus),
            syllabus.visibleTo(viewer, now),
            teams,
            unfinished,
            !viewer.teacher() && course.isFrozen(),
            now));
  }

  boolean isPassFail() {
    return syllabus.assignment().scoreboard() == Assignment.Scoreboard.ICPC;
  }

  boolean seesAllOf(long accountId) {
    return viewer.teacher() || viewer.id() == accountId;
  }

  /** Oldest first. A verdict that is hidden, or is the judge's own error, is taken away. */
  Stream<SentWork> works() {
    Set<String> open = problems.stream().map(ServedProblem::name).collect(Collectors.toSet());
    return teams.stream()
        .flatMap(it -> it.inContest().stream())
        .filter(it -> open.contains(it.problem()))
        .sorted(Comparator.comparingLong(SentWork::id))
        .map(this::asShown);
  }

  private SentWork asShown(SentWork work) {
    boolean hidden = frozen && clock.isAfterFreeze(work.sent()) && !seesAllOf(work.accountId());
    return hidden || work.score().isEmpty()
        ? new SentWork(
            work.id(),
            work.accountId(),
            work.problem(),
            work.kind(),
            work.sent(),
            work.language(),
            Optional.empty())
        : work;
  }

  ApiObject contest() {
    Instant end = clock.end().orElse(clock.start().plus(OPEN_ENDED));
    return ApiObject.withId(ID)
        .put("name", syllabus.title())
        .put("start_time", clock.start())
        .put("duration", Duration.between(clock.start(), end))
        .put(
            "scoreboard_freeze_duration",
            clock.freeze().filter(end::isAfter).map(it -> Duration.between(it, end)))
        .put("scoreboard_type", isPassFail() ? "pass-fail" : "score")
        .putIfAny(
            "penalty_time",
            Optional.of(Duration.ofMinutes(BoardRow.PENALTY_MINUTES)).filter(it -> isPassFail()));
  }

  /** The API wants these times in a strict order, so one that is not is moved by a millisecond. */
  ApiObject state() {
    Optional<Instant> freeze =
        clock.freeze().filter(it -> clock.isAfterFreeze(now)).map(it -> after(clock.start(), it));
    Optional<Instant> ended =
        clock
            .end()
            .filter(it -> clock.hasEnded(now))
            .map(it -> after(freeze.orElse(clock.start()), it));
    Optional<Instant> thawed =
        ended.flatMap(
            end -> course.facts().thawed().filter(clock::isAfterFreeze).map(it -> after(end, it)));
    Optional<Instant> finalized =
        ended
            .filter(end -> isSettled())
            .map(
                end ->
                    after(
                        end,
                        works()
                            .flatMap(it -> it.judgement().stream())
                            .map(Judgement::finished)
                            .max(Comparator.naturalOrder())
                            .orElse(end)));
    Optional<Instant> last =
        finalized
            .filter(it -> freeze.isEmpty() || thawed.isPresent())
            .map(it -> after(it, thawed.orElse(it)).plusMillis(1));
    return ApiObject.empty()
        .put("started", Optional.of(clock.start()).filter(it -> !now.isBefore(it)))
        .put("frozen", freeze)
        .put("ended", ended)
        .put("thawed", thawed)
        .put("finalized", finalized)
        .put("end_of_updates", last);
  }

  /** Whether nobody can still score, and no verdict is missing or about to be replaced. */
  private boolean isSettled() {
    Instant arrived = now.minus(TIME_TO_STORE);
    boolean closedForAll =
        teams.stream()
            .allMatch(
                team ->
                    problems.stream()
                        .flatMap(
                            it -> team.rules().terms().schedule(it.problem()).closes().stream())
                        .allMatch(it -> it.toInstant().isBefore(arrived)));
    return closedForAll
        && works().allMatch(it -> it.judgement().isPresent() && !unfinished.contains(it.id()));
  }

  private static Instant after(Instant earlier, Instant time) {
    return time.isAfter(earlier) ? time : earlier.plusMillis(1);
  }
}
