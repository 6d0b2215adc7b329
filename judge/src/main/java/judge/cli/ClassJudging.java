package judge.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import judge.files.PlainText;
import judge.intake.ClassIntake;
import judge.intake.matching.StudentJobs;
import judge.judging.JobRunner;
import judge.model.Job;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.StudentResult;

/** Judges a class's programs as one batch, and deals the results back to the students. */
final class ClassJudging {

  private ClassJudging() {}

  static List<StudentResult> judge(ClassIntake intake, List<Problem> problems, JobRunner runner)
      throws IOException {
    List<StudentJobs> work =
        intake.assign(problems, trials -> ProgressDisplay.judgeAll(runner, trials));
    List<Job> jobs = work.stream().flatMap(one -> one.jobs().stream()).toList();
    List<Result> results = ProgressDisplay.judgeAll(runner, jobs);
    List<StudentResult> students = new ArrayList<>();
    int next = 0;
    for (StudentJobs one : work) {
      List<Result> theirs = results.subList(next, next + one.jobs().size());
      students.add(new StudentResult(one.student(), theirs, Map.of(), one.notices()));
      next += theirs.size();
    }
    return students;
  }

  /** The whole class, sorted by name without regard to accents and letter case. */
  static List<StudentResult> withAbsent(List<StudentResult> present, List<Student> absent) {
    List<StudentResult> all = new ArrayList<>(present);
    absent.forEach(it -> all.add(new StudentResult(it, List.of(), Map.of(), List.of())));
    all.sort(
        Comparator.comparing(
            StudentResult::student,
            Comparator.comparing(ClassJudging::sortKey)
                .thenComparing(Student::name)
                .thenComparing(Student::id)));
    return all;
  }

  private static String sortKey(Student student) {
    return PlainText.withoutAccents(student.name()).toLowerCase(Locale.ROOT);
  }
}
