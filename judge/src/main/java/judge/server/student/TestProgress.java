package judge.server.student;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.database.SentWork;
import judge.model.Verdict;
import judge.server.http.Visit;

/**
 * How far a submission has got.
 *
 * @param tests SKIPPED for those that have not been run
 */
public record TestProgress(SentWork work, boolean running, List<Verdict> tests) {
  static TestProgress of(Visit visit) {
    // Asked first: a run that has ended by now is in the database.
    Optional<Map<String, Verdict>> soFar =
        visit.course().taskRunner().testsSoFar(visit.idOf("submission"));
    SentWork work = visit.submission();
    if (work.judgement().isPresent()) {
      return new TestProgress(work, false, work.judgement().get().testVerdicts());
    }
    return new TestProgress(
        work,
        soFar.isPresent(),
        visit.problemNamed(work.problem()).stream()
            .flatMap(it -> it.testedBy(work.kind()).tests().cases().stream())
            .map(test -> soFar.orElse(Map.of()).getOrDefault(test.name(), Verdict.SKIPPED))
            .toList());
  }

  public long done() {
    return tests.stream().filter(it -> it != Verdict.SKIPPED).count();
  }
}
