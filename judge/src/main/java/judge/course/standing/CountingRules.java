package judge.course.standing;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.assignment.Lateness;
import judge.assignment.ScoreAdjuster;
import judge.assignment.StudentTerms;
import judge.database.Judgement;
import judge.database.SentWork;
import judge.model.Assignment;
import judge.model.Decision;
import judge.model.HandInTime;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;
import judge.model.Submission;
import judge.model.Verdict;

/** Which of a student's submissions count, and what they come to. */
public record CountingRules(StudentTerms terms) {
  public static CountingRules of(Assignment assignment, Map<String, Decision> decisions) {
    return new CountingRules(new StudentTerms(assignment, decisions, HandInTime.UNKNOWN));
  }

  /** For a submission that does not count: extensions apply to it, but no score or comment. */
  public CountingRules deadlinesOnly() {
    Map<String, Decision> extensions = new HashMap<>();
    terms
        .decisions()
        .forEach(
            (problem, it) ->
                extensions.put(
                    problem,
                    new Decision(
                        Optional.empty(),
                        false,
                        Optional.empty(),
                        it.due(),
                        Optional.empty(),
                        List.of())));
    return of(terms.assignment(), extensions);
  }

  private static HandInTime timeOf(Instant sent) {
    return new HandInTime(
        List.of(LocalDateTime.ofInstant(sent, ZoneOffset.UTC)),
        Optional.of(ZoneOffset.UTC),
        "",
        false);
  }

  public Lateness lateness(Problem problem, Instant sent) {
    return terms.lateness(
        problem, sent.truncatedTo(ChronoUnit.MINUTES).atZone(terms.assignment().zone()));
  }

  /** The answers to this problem that came before its closing. */
  public List<SentWork> inTime(Problem problem, List<SentWork> works) {
    return answersTo(problem, works).filter(it -> !lateness(problem, it.sent()).closed()).toList();
  }

  private static Stream<SentWork> answersTo(Problem problem, List<SentWork> works) {
    return works.stream()
        .filter(it -> it.kind() == SentWork.Kind.ANSWER && it.problem().equals(problem.name()));
  }

  /**
   * The one that the teacher has chosen, or else {@link #best}. One that could not be judged comes
   * before that if it may be better, so that a judge error never passes for a low grade. With no
   * score to go by, it is the last.
   *
   * @param works in the order in which they were sent
   */
  public Optional<SentWork> counted(Problem problem, List<SentWork> works) {
    Optional<Long> chosen = terms.decision(problem).file().flatMap(it -> SentWork.idIn(it.name()));
    List<SentWork> inTime = inTime(problem, works);
    Optional<SentWork> best = best(problem, inTime);
    return works.stream()
        .filter(
            it ->
                chosen.equals(Optional.of(it.id()))
                    && it.problem().equals(problem.name())
                    && it.kind() != SentWork.Kind.TRIAL)
        .findFirst()
        .or(
            () ->
                inTime.stream()
                    .filter(it -> it.judgement().isPresent() && best.isPresent())
                    .filter(it -> mayBeBetter(problem, it, best.orElseThrow()))
                    .findFirst())
        .or(() -> best)
        .or(
            () ->
                (inTime.isEmpty() ? answersTo(problem, works) : inTime.stream())
                    .reduce((earlier, later) -> later));
  }

  /**
   * Of those that have a score, the best after lateness. Of equals, an accepted one comes first,
   * and then the latest.
   */
  public Optional<SentWork> best(Problem problem, List<SentWork> inTime) {
    return inTime.stream()
        .filter(it -> it.score().isPresent())
        .max(
            Comparator.comparing((SentWork it) -> mostFor(problem, it))
                .thenComparing(SentWork::isAccepted)
                .thenComparing(SentWork::id));
  }

  /** Whether it has no score, and full marks would put it above the other. */
  public boolean mayBeBetter(Problem problem, SentWork work, SentWork other) {
    return work.score().isEmpty() && mostFor(problem, work).compareTo(mostFor(problem, other)) > 0;
  }

  /** What it earns after lateness, or with no score yet, what it could. */
  private BigDecimal mostFor(Problem problem, SentWork work) {
    return lateness(problem, work.sent()).leaves(work.score().orElse(problem.points()));
  }

  /** By problem name. */
  public Map<String, SentWork> counted(List<Problem> problems, List<SentWork> works) {
    Map<String, SentWork> counted = new HashMap<>();
    problems.forEach(
        problem -> counted(problem, works).ifPresent(it -> counted.put(problem.name(), it)));
    return counted;
  }

  /** Adds the final scores to the results of the counted submissions. */
  public StudentResult scored(
      StudentResult judged, List<Problem> problems, Map<String, SentWork> counted) {
    Map<String, HandInTime> times = new HashMap<>();
    counted.forEach((problem, work) -> times.put(problem, timeOf(work.sent())));
    return ScoreAdjuster.adjust(judged, problems, terms, times);
  }

  /** As {@link #scored}, with results that have only a verdict and a score. */
  public StudentResult outlined(
      Student student, List<Problem> problems, Map<String, SentWork> counted) {
    List<Result> results =
        problems.stream()
            .flatMap(
                problem ->
                    Stream.ofNullable(counted.get(problem.name())).map(it -> outline(problem, it)))
            .toList();
    return scored(new StudentResult(student, results, Map.of(), List.of()), problems, counted);
  }

  private static Result outline(Problem problem, SentWork work) {
    Verdict verdict = work.judgement().map(Judgement::verdict).orElse(Verdict.SKIPPED);
    return new Result(
        problem,
        Submission.of("", List.of()),
        verdict,
        work.score(),
        "",
        List.of(),
        List.of(),
        Result.Provenance.NONE);
  }
}
