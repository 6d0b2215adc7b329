package judge.course;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import judge.database.SubmissionSources;
import judge.files.TempFolder;
import judge.intake.SubmissionReader;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.problem.LoadedProblem;
import judge.problem.junit.SuiteDraft;

/**
 * Picks the answer to a problem from an upload. A JUnit suite that is broken, or has just lost a
 * file, cannot say which classes it needs. Then all are stored, and picked from when it is judged.
 */
public record ProgramPicker(LoadedProblem loaded, TempFolder tempFolder) {
  /** What to store of a file, a folder or an archive. */
  Submission inUpload(Path upload) throws IOException {
    try {
      return loaded.problem().suite().filter(it -> it.files().sources().isEmpty()).isPresent()
          ? SubmissionReader.readWhole(upload.toString(), tempFolder)
          : pick(upload);
    } catch (NoSuchFileException | UncheckedIOException problemChanged) {
      return SubmissionReader.readWhole(upload.toString(), tempFolder);
    }
  }

  /** What to judge of stored sources. Only two files of one name call for a choice. */
  public Submission inStored(SubmissionSources sources, String name) throws IOException {
    Path folder = tempFolder.newFolder("sources");
    Submission all = sources.writtenTo(folder, name);
    if (loaded.problem().suite().isEmpty()
        || all.files().stream().map(NamedFile::baseName).distinct().count() == all.files().size()) {
      return all;
    }
    try {
      return Submission.of(name, pick(folder).files());
    } catch (BadInputException severalProjects) {
      // It is too late to ask the student. The result's notices name the copy that was left out.
      return all;
    }
  }

  private Submission pick(Path path) throws IOException {
    List<NamedFile> starter =
        loaded.suiteDraft().flatMap(SuiteDraft::starter).map(Submission::files).orElse(List.of());
    return SubmissionReader.read(path.toString(), loaded.problem(), starter, tempFolder);
  }
}
