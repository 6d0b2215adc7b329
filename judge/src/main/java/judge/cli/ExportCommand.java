package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import judge.course.catalog.ProblemCatalog;
import judge.course.export.ClassExport;
import judge.database.Database;
import judge.database.OutlineStore;
import judge.files.TempFolder;
import judge.grading.GradingRequest;
import judge.judging.JobRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Write what grade writes, from a server's data.",
      "The server may be running. Each student's best submission counts, after lateness."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge export problems --data course --out results",
      "  judge export problems --data course --out results --gradebook g.csv"
    })
final class ExportCommand extends ReportingCommand {
  @Parameters(index = "0", paramLabel = "PROBLEMS", description = "A problem, or a folder of them.")
  private Path problemsPath;

  @Mixin private DataFlag data;

  @Mixin private GradingFlags flags;

  @Override
  public Integer call() throws IOException {
    GradingRequest request = request(problemsPath, data.folder().toString(), flags);
    try (Database database = Database.openExisting(data.folder());
        TempFolder tempFolder = TempFolder.create();
        JobRunner runner = flags.open(false);
        ProblemCatalog catalog =
            new ProblemCatalog(
                new ProblemCatalog.Source(
                    problemsPath, request.assignment(), request.timeLimitMillis()),
                runner,
                new OutlineStore(database)::all,
                warning -> {})) {
      return report(
          ClassExport.write(database, catalog.syllabus(), request, runner, tempFolder, true));
    }
  }
}
