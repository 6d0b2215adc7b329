package judge.intake.matching;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import judge.intake.source.SourceDependencies.Closure;
import judge.intake.source.SourceFile;
import judge.intake.source.SubmissionFiles;
import judge.intake.source.UploadedFile;
import judge.model.NamedFile;
import judge.model.Submission;

/**
 * A source that may be an answer, with the files that it needs. It keeps none of their text.
 *
 * @param age how many attempts came after its own
 * @param startable whether it has a main; if not, judging it tells the student so
 * @param caveats what the teacher must know, should it fail
 */
public record CandidateProgram(
    UploadedFile main,
    int age,
    boolean startable,
    Submission submission,
    List<ProblemMatch> matches,
    List<Caveat> caveats) {

  /** {@code given} are those of the sources that are the problem's own, and so not submitted. */
  static CandidateProgram of(
      Closure closure,
      List<SourceFile> given,
      int age,
      boolean startable,
      List<ProblemMatch> matches,
      List<UploadedFile> attachments) {
    List<NamedFile> files =
        SubmissionFiles.of(closure.sources()).stream()
            .filter(file -> given.stream().noneMatch(it -> it.content().equals(file.content())))
            .toList();
    UploadedFile main = closure.root().upload();
    Optional<String> entryPoint =
        files.size() > 1 && given.isEmpty() ? Optional.of(files.get(0).name()) : Optional.empty();
    Submission submission = new Submission(main.origin(), files, Optional.empty(), entryPoint);
    return new CandidateProgram(
        main, age, startable, submission, matches, Caveat.about(closure, attachments));
  }

  boolean isForSuite() {
    return matches.stream().anyMatch(it -> it.problem().suite().isPresent());
  }

  boolean uses(UploadedFile file) {
    return submission.files().stream()
        .anyMatch(it -> file.content().filter(it.content()::equals).isPresent());
  }

  /** Whether the two are copies, as when a project is handed in both loose and zipped. */
  public boolean isCopyOf(CandidateProgram other) throws IOException {
    List<NamedFile> ours = submission.files();
    List<NamedFile> theirs = other.submission.files();
    boolean same = ours.size() == theirs.size();
    for (int i = 0; same && i < ours.size(); i++) {
      same = Files.mismatch(ours.get(i).content(), theirs.get(i).content()) < 0;
    }
    return same;
  }
}
