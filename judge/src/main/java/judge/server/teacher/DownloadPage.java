package judge.server.teacher;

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
        Syllabus syllabus = visit.syllabus();
        if (syllabus.faults().keySet().stream().anyMatch(it -> syllabus.problem(it).isEmpty())) {
          throw new BadInputException("the totals could be wrong while this is not mended: " + String.join("; ", syllabus.faults().values()));
        }
        List<LoadedProblem> problems = syllabus.problems().stream().map(ServedProblem::loaded).toList();
        OnlineClassGrading grading = new OnlineClassGrading(request(visit, out, tempFolder), syllabus.assignmentFile(), problems, visit.course().judges().runner());
        new ClassExport(visit.database(), grading, tempFolder, false).write();
      } catch (BadInputException refused) {
        throw FormFields.withBareNames(refused, tempFolder);
      }
      Path zip = tempFolder.newPath("zip");
      AtomicFile.write(zip, it -> ZipPacker.pack(Folders.filesBelow(out), it));
      // An open file can be read to its end after its folder is gone.
      visit.sendDownload("results.zip", Files.newInputStream(zip));
    }
  }

  private static GradingRequest request(Visit visit, Path out, TempFolder tempFolder) throws IOException {
    FormFields form = visit.form();
    Optional<Path> gradebook = form.savedFile("gradebook", tempFolder);
    if (gradebook.isEmpty() && (form.isTicked("column") || form.isTicked("comments"))) {
      throw new BadInputException("choose the gradebook whose columns are to be filled");
    }
    ProblemCatalog.Source source = visit.course().source();
    return new GradingRequest(source.problems(), visit.database().folder().toString(), out, Optional.empty(), gradebook, form.text("column").strip(), form.isTicked("comments"), source.assignment(), Optional.empty(), source.timeLimitMillis(), form.isTicked("reveal"), Optional.empty());
  }
}
