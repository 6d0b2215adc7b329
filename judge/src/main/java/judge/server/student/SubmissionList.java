package judge.server.student;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.assignment.Lateness;
import judge.course.standing.Standing;
import judge.database.SentWork;
import judge.database.SubmissionStore;
import judge.report.Formats;
import judge.server.http.Visit;

/**
 * One page of a history, newest first.
 *
 * @param older the id before which the next page starts
 */
public record SubmissionList(List<SentWork> works, Optional<Long> older) {
  private static final int PAGE = 20;

  /** A student's own, and for the teacher everybody's. */
  public static void show(Visit visit) {
    SubmissionList list =
        visit.isTeacher()
            ? firstPageOf(new SubmissionStore(visit.database()).before(before(visit), PAGE + 1))
            : of(visit.course().standings().of(visit.account()), visit);
    visit.render("submissions", Map.of("list", list));
  }

  public static SubmissionList of(Standing standing, Visit visit) {
    long before = before(visit);
    return firstPageOf(
        newestFirst(standing).filter(it -> it.id() < before).limit(PAGE + 1).toList());
  }

  static Stream<SentWork> newestFirst(Standing standing) {
    return standing.works().stream().sorted(Comparator.comparingLong(SentWork::id).reversed());
  }

  private static long before(Visit visit) {
    return SentWork.idIn(visit.query("before")).orElse(Long.MAX_VALUE);
  }

  private static SubmissionList firstPageOf(List<SentWork> works) {
    return works.size() > PAGE
        ? new SubmissionList(works.subList(0, PAGE), Optional.of(works.get(PAGE - 1).id()))
        : new SubmissionList(works, Optional.empty());
  }

  /** A few words on what a submission is worth, or "". */
  public static String remarkOn(SentWork work, Standing standing) {
    if (work.kind() == SentWork.Kind.TRIAL) {
      return "samples only";
    }
    Optional<Lateness> lateness =
        standing
            .syllabus()
            .problem(work.problem())
            .map(it -> standing.rules().lateness(it.problem(), work.sent()));
    boolean closed = lateness.filter(Lateness::closed).isPresent();
    return Stream.of(
            standing.counts(work) && !closed && work.score().isPresent() ? "counts" : "",
            !closed && standing.isLeftOffTheBoard(work) ? "not on the scoreboard" : "",
            work.kind() == SentWork.Kind.CORRECTION ? "the teacher's copy" : "",
            closed
                ? "after the closing"
                : lateness
                    .filter(it -> it.percent().signum() > 0)
                    .map(it -> "late, less " + Formats.brief(it.percent()) + "%")
                    .orElse(""))
        .filter(it -> !it.isEmpty())
        .collect(Collectors.joining(" · "));
  }
}
