package judge.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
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
import judge.model.BadInputException;
import judge.model.DownloadKind;
import judge.model.ErrorMessages;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Student;
import judge.model.TestCase;
import org.slf4j.LoggerFactory;

/** A class's download, read: who handed in what. */
public final class ClassIntake {

  private final DownloadKind kind;
  private final List<Notice> notices;
  private final List<StudentUploads> students = new ArrayList<>();
  private final Map<Student, String> unread = new LinkedHashMap<>();

  private ClassIntake(LayoutDetector.SortedFiles sorted) {
    this.kind = sorted.kind();
    this.notices =
        Stream.concat(sorted.notices().stream(), guessedNames(sorted.owned()).stream()).toList();
  }

  /** A garbled name matches no row of a gradebook. */
  private static Optional<Notice> guessedNames(List<OwnedFile> owned) {
    return owned.stream()
        .filter(
            it ->
                it.student().name().chars().anyMatch(c -> c > 0x7F)
                    && it.file().origin().contains(it.student().name()))
        .flatMap(it -> it.file().guessedNameEncoding().stream())
        .findFirst()
        .map(
            charset ->
                new Notice(
                    "",
                    "the archive does not say how its names are encoded, and they were read as "
                        + charset
                        + "; if students' names look wrong, unpack it where it was made and give the folder",
                    true));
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
    ClassIntake intake = new ClassIntake(sorted);
    for (List<OwnedFile> owned : byStudent.values()) {
      intake.addStudent(owned, names, tempFolder);
    }
    return intake;
  }

  /** A bug that one student's files meet must not cost the class its grades. */
  private void addStudent(List<OwnedFile> owned, ProblemNameMatcher names, TempFolder tempFolder)
      throws IOException {
    try {
      students.add(StudentUploads.read(owned, names, tempFolder));
    } catch (BadInputException
        | UncheckedIOException
        | CancellationException concernsEveryStudent) {
      throw concernsEveryStudent;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError bug) {
      Student student = owned.get(0).student();
      LoggerFactory.getLogger(ClassIntake.class).debug("{}'s files met a bug", student.name(), bug);
      unread.put(student, ErrorMessages.describeBug(bug));
    }
  }

  /** The students whose files the judge failed to read, with the cause. They get no jobs. */
  public Map<Student, String> unread() {
    return Collections.unmodifiableMap(unread);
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
    List<Problem> runnable = problems.stream().filter(it -> it.suite().isEmpty()).toList();
    List<Problem> samples = runnable.stream().map(ClassIntake::samplesOf).toList();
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
                    program, uploads, runnable, results.subList(first, first + runnable.size())));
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
