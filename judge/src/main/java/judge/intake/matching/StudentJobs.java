package judge.intake.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;

/**
 * What to judge for one student.
 *
 * @param jobs at most one for each problem
 * @param undecided for the problems that the student may have answered, though no job was chosen
 * @param caveats by the name of a problem that has a job
 */
public record StudentJobs(
    Student student,
    List<Job> jobs,
    List<Result> undecided,
    List<Notice> notices,
    Map<String, List<Caveat>> caveats) {
  public StudentJobs {
    jobs = List.copyOf(jobs);
    undecided = List.copyOf(undecided);
    notices = List.copyOf(notices);
    caveats = Map.copyOf(caveats);
  }

  /** The student's grades, given a result for each job. */
  public StudentResult graded(List<Result> results) {
    Stream<Notice> applying =
        results.stream()
            .flatMap(
                result ->
                    caveats.getOrDefault(result.problem().name(), List.of()).stream()
                        .flatMap(it -> it.noticeFor(result).stream()));
    Stream<Notice> fromJudging =
        results.stream()
            .flatMap(
                result ->
                    result.provenance().notices().stream()
                        .map(
                            it ->
                                new Notice(
                                    result.problem().name(), it.text(), it.needsAttention())));
    List<Result> all =
        Stream.concat(results.stream(), undecided.stream())
            .sorted(Comparator.comparing(it -> it.problem().name()))
            .toList();
    return new StudentResult(
        student,
        all,
        Map.of(),
        Stream.of(notices.stream(), applying.distinct(), fromJudging).flatMap(it -> it).toList());
  }
}
