package judge.server.teacher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import judge.course.ZipPacker;
import judge.course.catalog.ProblemCatalog;
import judge.course.export.ClassExport;
import judge.files.AtomicFile;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.grading.GradingRequest;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.server.http.FormFields;
import judge.server.http.Visit;

/** Sends what {@code grade} writes, as one zip. */
public final class DownloadPage {
  public static void show(Visit visit) {
    visit.render("teacher/download", Map.of());
  }

  /** One at a time, as each holds the whole class in memory. */
  public synchronized void send(Visit visit) throws IOException {
    try (TempFolder tempFolder = TempFolder.create()) {
      Path out = tempFolder.newFolder("out");
      try {
        ClassExport.write(
            visit.database(),
            visit.syllabus(),
            request(visit, out, tempFolder),
            visit.course().judges().runner(),
            tempFolder,
            false);
      } catch (BadInputException refused) {
        throw new BadInputException(
            ErrorMessages.describe(FormFields.withBareNames(refused, tempFolder))
                .replace("choose with --column", "type one above, from"));
      }
      Path zip = tempFolder.newPath("zip");
      AtomicFile.write(zip, it -> ZipPacker.pack(Folders.filesBelow(out), it));
      // An open file can be read to its end after its folder is gone.
      visit.sendDownload("results.zip", Files.newInputStream(zip));
    }
  }

  private static GradingRequest request(Visit visit, Path out, TempFolder tempFolder)
      throws IOException {
    FormFields form = visit.form();
    Optional<Path> gradebook = form.savedFile("gradebook", tempFolder);
    if (gradebook.isEmpty() && (form.isTicked("column") || form.isTicked("comments"))) {
      throw new BadInputException("choose the gradebook whose columns are to be filled");
    }
    ProblemCatalog.Source source = visit.course().source();
    return new GradingRequest(
        source.problems(),
        visit.database().folder().toString(),
        out,
        Optional.empty(),
        gradebook,
        form.text("column").strip(),
        form.isTicked("comments"),
        source.assignment(),
        Optional.empty(),
        source.timeLimitMillis(),
        form.isTicked("reveal"),
        Optional.empty());
  }
}
