package judge.intake.matching;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import judge.intake.matching.ProblemMatch.Kind;
import judge.intake.matching.SampleMatcher.Finding;
import judge.intake.matching.StudentUploads.AttemptNotices;
import judge.intake.source.AttemptFiles;
import judge.intake.source.UploadedFile;
import judge.model.Job;
import judge.model.Notice;
import judge.model.Problem;

/** Picks at most one of a student's programs for each problem, and accounts for all the rest. */
public final class ProgramSelector {
  private static final int LISTED = 10;

  private record Candidate(CandidateProgram program, ProblemMatch match) {}

  /** The latest attempt first; within it, the strongest match; with no real match, Main. */
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingInt(it -> it.program().age())
          .thenComparing(it -> !it.program().startable())
          .thenComparing(it -> it.match().kind())
          .thenComparing(
              it ->
                  it.match().kind() == Kind.LAST_RESORT
                      && !it.program().main().stem().equalsIgnoreCase("main"));

  private final StudentUploads uploads;
  private final List<Finding> findings;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final Set<String> accounted = new HashSet<>();

  private ProgramSelector(StudentUploads uploads, List<Finding> findings) {
    this.uploads = uploads;
    this.findings = findings;
  }

  public static StudentJobs select(
      StudentUploads uploads, List<Finding> findings, List<Problem> problems) throws IOException {
    ProgramSelector selector = new ProgramSelector(uploads, findings);
    selector.notices.addAll(uploads.remarks());
    if (uploads.hasDatedAttempts()) {
      String labels =
          uploads.attempts().stream().skip(1).map(AttemptNotices::label).collect(joining("; "));
      String text =
          uploads.attempts().size()
              + " attempts: the latest ("
              + uploads.attempts().get(0).label()
              + ") counts, not the earlier ("
              + labels
              + ")";
      selector.notices.add(new Notice("", text, false));
    }
    for (Problem problem : problems) {
      selector.choose(problem);
    }
    selector.accountForTheRest(selector.jobs.size() < problems.size());
    return new StudentJobs(uploads.student(), selector.jobs, selector.notices);
  }

  private void choose(Problem problem) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (Finding finding : findings) {
      for (ProblemMatch match : finding.matches()) {
        if (match.isFor(problem) && !isOvertaken(finding.program())) {
          candidates.add(new Candidate(finding.program(), match));
        }
      }
    }
    if (candidates.isEmpty()) {
      return;
    }
    candidates.sort(BEST_FIRST);
    Candidate best = candidates.get(0);
    List<Candidate> tied = new ArrayList<>(List.of(best));
    List<Candidate> others = candidates.subList(1, candidates.size());
    for (Candidate other : others) {
      if (BEST_FIRST.compare(best, other) == 0
          && best.program().startable()
          && !other.program().isCopyOf(best.program())) {
        tied.add(other);
      }
    }
    if (tied.size() > 1) {
      String names =
          tied.stream()
              .limit(LISTED)
              .map(it -> it.program().main().origin())
              .collect(joining(", "));
      String text =
          tied.size() + " candidates for " + problem.name() + ", so none is graded: " + names;
      notices.add(best.program().main().warning(text + "; remove all but one"));
      tied.forEach(it -> accounted.add(it.program().main().origin()));
      return;
    }
    accept(best, problem);
    for (Candidate other : others) {
      passOver(other.program(), best.program(), problem);
    }
  }

  /** A later attempt with something unread or unplaced in it may be this program's replacement. */
  private boolean isOvertaken(CandidateProgram program) {
    return uploads.hasDatedAttempts()
        && (uploads.attempts().stream().limit(program.age()).anyMatch(it -> !it.faults().isEmpty())
            || findings.stream()
                .anyMatch(
                    it ->
                        it.matches().isEmpty()
                            && it.program().startable()
                            && it.program().age() < program.age()));
  }

  private void accept(Candidate chosen, Problem problem) {
    CandidateProgram program = chosen.program();
    jobs.add(Job.of(problem, program.submission()));
    accounted.add(program.main().origin());
    String graded = "graded as " + problem.name();
    if (program.age() > 0 && uploads.hasDatedAttempts()) {
      String text = graded + " from an earlier attempt, as the latest has no program for it";
      notices.add(program.main().warning(text));
    }
    if (chosen.match().kind() == Kind.SAMPLE) {
      notices.add(program.main().remark(graded + " because it passes that problem's sample"));
    }
  }

  private void passOver(CandidateProgram other, CandidateProgram chosen, Problem problem)
      throws IOException {
    UploadedFile file = other.main();
    boolean partOfChosen =
        chosen.submission().files().stream()
            .anyMatch(it -> file.content().filter(it.content()::equals).isPresent());
    if (partOfChosen || other.startable()) {
      accounted.add(file.origin());
    }
    if (partOfChosen || !other.startable()) {
      return;
    }
    String graded = chosen.main().origin();
    if (other.age() > chosen.age()) {
      notices.add(
          file.remark("not graded: an earlier attempt; the latest, " + graded + ", counts"));
    } else if (other.isCopyOf(chosen)) {
      notices.add(file.remark("not graded: it is a copy of " + graded));
    } else {
      String text = "not graded: it is a second candidate for " + problem.name();
      notices.add(file.warning(text + "; " + graded + " fits better and counts"));
    }
  }

  private void accountForTheRest(boolean answerMissing) {
    Set<Object> judged = new HashSet<>();
    jobs.forEach(job -> job.submission().files().forEach(file -> judged.add(file.content())));
    List<UploadedFile> unlisted = new ArrayList<>();
    int listed = 0;
    for (Finding finding : findings) {
      CandidateProgram program = finding.program();
      if (accounted.contains(program.main().origin())
          || judged.contains(program.main().content().orElseThrow())) {
        continue;
      } else if (listed++ >= LISTED) {
        unlisted.add(program.main());
        continue;
      }
      boolean old = program.age() > 0 && (uploads.hasDatedAttempts() || !answerMissing);
      String reason =
          finding.matches().isEmpty() || !program.startable()
              ? finding.doubt()
              : "another program fits better";
      String text = "not graded: " + (old ? "it belongs to an earlier attempt" : reason);
      notices.add(
          new Notice(
              program.main().origin(), text, !old && (answerMissing || program.startable())));
    }
    if (!unlisted.isEmpty()) {
      notices.add(
          new Notice("", "not graded either: " + AttemptFiles.list(unlisted), answerMissing));
    }
    for (int age = 0; age < uploads.attempts().size(); age++) {
      AttemptNotices attempt = uploads.attempts().get(age);
      add(attempt.faults(), age == 0 || answerMissing);
      add(attempt.nonSources(), answerMissing);
      add(attempt.remarks(), false);
    }
    if (jobs.isEmpty() && notices.stream().noneMatch(Notice::needsAttention)) {
      notices.add(new Notice("", "no source file was handed in", true));
    }
  }

  private void add(List<Notice> more, boolean needAttention) {
    more.forEach(it -> notices.add(new Notice(it.file(), it.text(), needAttention)));
  }
}
