package judge.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import judge.files.TempFolder;
import judge.intake.Layout.Claim;
import judge.intake.Trials.Finding;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.TestCase;

/** A class's download, read: who handed in what. */
public final class Intake {
  /**
   * What to judge for one student.
   *
   * @param jobs at most one for each problem
   */
  public record Work(Student student, List<Job> jobs, List<Notice> notices) {
    public Work {
      jobs = List.copyOf(jobs);
      notices = List.copyOf(notices);
    }
  }

  private final String layout;
  private final List<Notice> notices;
  private final List<HandIn> handIns;

  private Intake(Download.Split split, List<HandIn> handIns) {
    this.layout = split.layout();
    this.notices = List.copyOf(split.notices());
    this.handIns = handIns;
  }

  /** Reads a folder or an archive. What is unpacked stays in {@code tempFolder}. */
  public static Intake read(String pathAsTyped, List<Problem> problems, TempFolder tempFolder)
      throws IOException {
    ProblemNames names = new ProblemNames(problems);
    Download.Split split = Download.read(Submissions.readable(pathAsTyped), names, tempFolder);
    Map<Student, List<Claim>> byStudent = new LinkedHashMap<>();
    for (Claim claim : split.claims()) {
      byStudent.computeIfAbsent(claim.student(), it -> new ArrayList<>()).add(claim);
    }
    List<HandIn> handIns = new ArrayList<>();
    for (List<Claim> claims : byStudent.values()) {
      handIns.add(HandIn.read(claims, names, tempFolder));
    }
    return new Intake(split, handIns);
  }

  /** The kind of download, such as "Moodle". */
  public String layout() {
    return layout;
  }

  /** About files that are no student's. */
  public List<Notice> notices() {
    return notices;
  }

  /**
   * Decides which program answers which problem.
   *
   * @param problems those given to {@link #read}, now with their final limits
   * @param judge called at most once, to try on the samples the programs whose names do not tell
   */
  public List<Work> assign(List<Problem> problems, Function<List<Job>, List<Result>> judge)
      throws IOException {
    List<Problem> samples = problems.stream().map(Intake::samplesOf).toList();
    List<Job> trials = new ArrayList<>();
    IdentityHashMap<Program, Integer> firstTrial = new IdentityHashMap<>();
    for (HandIn handIn : handIns) {
      for (Program program : Trials.wanted(handIn, problems)) {
        firstTrial.put(program, trials.size());
        samples.forEach(problem -> trials.add(Job.failFast(problem, program.submission())));
      }
    }
    List<Result> results = trials.isEmpty() ? List.of() : judge.apply(trials);
    List<Work> work = new ArrayList<>();
    for (HandIn handIn : handIns) {
      List<Finding> findings = new ArrayList<>();
      for (Program program : handIn.programs()) {
        Integer first = firstTrial.get(program);
        findings.add(
            first == null
                ? Trials.untried(program)
                : Trials.tried(
                    program, handIn, problems, results.subList(first, first + problems.size())));
      }
      work.add(Choice.make(handIn, findings, problems));
    }
    return work;
  }

  /** A problem with no sample is known by its first test. */
  private static Problem samplesOf(Problem problem) {
    List<TestCase> all = problem.tests().cases();
    List<TestCase> samples = all.stream().filter(TestCase::sample).toList();
    return problem.withTests(samples.isEmpty() ? all.stream().limit(1).toList() : samples);
  }
}
