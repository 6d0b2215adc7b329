package judge.intake.matching;

import java.util.List;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Student;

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
}
