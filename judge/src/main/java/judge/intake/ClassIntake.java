package judge.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import judge.files.TempFolder;
import judge.intake.layout.Layout.OwnedFile;
import judge.intake.layout.LayoutDetector;
import judge.intake.matching.CandidateProgram;
import judge.intake.matching.ProgramSelector;
import judge.intake.matching.SampleMatcher;
import judge.intake.matching.SampleMatcher.Finding;
import judge.intake.matching.StudentJobs;
import judge.intake.matching.StudentUploads;
import judge.intake.source.ProblemNameMatcher;
import judge.model.DownloadKind;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.TestCase;

/** A class's download, read: who handed in what. */
public final class ClassIntake {

  private final DownloadKind kind;
  private final List<Notice> notices;
  private final List<StudentUploads> students;

  private ClassIntake(LayoutDetector.SortedFiles sorted, List<StudentUploads> students) {
    this.kind = sorted.kind();
    this.notices = List.copyOf(sorted.notices());
    this.students = students;
  }

  /** Reads a folder or an archive. What is unpacked stays in {@code tempFolder}. */
  public static ClassIntake read(String pathAsTyped, List<Problem> problems, TempFolder tempFolder)
      throws IOException {
    ProblemNameMatcher names = new ProblemNameMatcher(problems);
    LayoutDetector.SortedFiles sorted =
        LayoutDetector.read(SubmissionReader.readable(pathAsTyped), names, tempFolder);
    Map<Student, List<OwnedFile>> byStudent = new LinkedHashMap<>();
    for (OwnedFile ownedFile : sorted.owned()) {
      byStudent.computeIfAbsent(ownedFile.student(), it -> new ArrayList<>()).add(ownedFile);
    }
    List<StudentUploads> students = new ArrayList<>();
    for (List<OwnedFile> owned : byStudent.values()) {
      students.add(StudentUploads.read(owned, names, tempFolder));
    }
    return new ClassIntake(sorted, students);
  }

  public DownloadKind kind() {
    return kind;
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
  public List<StudentJobs> assign(List<Problem> problems, Function<List<Job>, List<Result>> judge)
      throws IOException {
    List<Problem> samples = problems.stream().map(ClassIntake::samplesOf).toList();
    List<Job> sampleJobs = new ArrayList<>();
    IdentityHashMap<CandidateProgram, Integer> firstSampleJob = new IdentityHashMap<>();
    for (StudentUploads uploads : students) {
      for (CandidateProgram program : SampleMatcher.programsToTry(uploads, problems)) {
        firstSampleJob.put(program, sampleJobs.size());
        samples.forEach(problem -> sampleJobs.add(Job.failFast(problem, program.submission())));
      }
    }
    List<Result> results = sampleJobs.isEmpty() ? List.of() : judge.apply(sampleJobs);
    List<StudentJobs> studentJobs = new ArrayList<>();
    for (StudentUploads uploads : students) {
      List<Finding> findings = new ArrayList<>();
      for (CandidateProgram program : uploads.programs()) {
        Integer first = firstSampleJob.get(program);
        findings.add(
            first == null
                ? SampleMatcher.untried(program)
                : SampleMatcher.tried(
                    program, uploads, problems, results.subList(first, first + problems.size())));
      }
      studentJobs.add(ProgramSelector.select(uploads, findings, problems));
    }
    return studentJobs;
  }

  /** A problem with no sample is known by its first test. */
  private static Problem samplesOf(Problem problem) {
    List<TestCase> all = problem.tests().cases();
    List<TestCase> samples = all.stream().filter(TestCase::sample).toList();
    return problem.withTests(samples.isEmpty() ? all.stream().limit(1).toList() : samples);
  }
}
