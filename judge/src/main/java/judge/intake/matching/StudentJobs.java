package judge.intake.matching;

import java.util.List;
import java.util.Map;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;

/**
 * What to judge for one student.
 *
 * @param jobs at most one for each problem
 */
public record StudentJobs(Student student, List<Job> jobs, List<Notice> notices) {
  public StudentJobs {
    jobs = List.copyOf(jobs);
    notices = List.copyOf(notices);
  }

  /** The student's grades, given a result for each job. */
  public StudentResult graded(List<Result> results) {
    return new StudentResult(student, results, Map.of(), notices);
  }
}
