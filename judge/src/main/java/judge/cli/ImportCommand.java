package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import judge.authoring.TestImporter;
import judge.authoring.verify.CheckResult;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.judging.Judge;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Add a jury's tests to a problem's official tests.",
      "Each input must pass the validator, and the first accepted solution must agree with each"
          + " answer. If any test fails, none is added."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  judge import problems/cuts jury/CUTS", "  judge import problems/cuts tests.zip"})
final class ImportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A problem's folder.")
  private Path problemPath;

  @Parameters(
      index = "1",
      paramLabel = "ARCHIVE",
      description = "A folder or an archive of inputs and answers, under any usual names.")
  private Path source;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      LoadedProblem loaded = ProblemReader.readUnfinished(problemPath, tempFolder).requireInputs();
      loaded.warnings().forEach(Console::warn);
      TestImporter.Report report =
          new TestImporter(judge.authoringSteps(), loaded, tempFolder).from(source);
      report.warnings().forEach(Console::warn);
      CheckPrinter.print(report.checks());
      if (report.checks().stream().anyMatch(CheckResult::failed)) {
        Console.OUT.println("Nothing was imported.");
        return ExitStatus.FAILED;
      }
      report.added().forEach(test -> Console.OUT.println("added " + SafeText.of(test)));
      Console.OUT.println(
          "Imported "
              + PlainText.count(report.added().size(), "test")
              + (report.present() == 0 ? "." : "; " + report.present() + " already there."));
      return ExitStatus.OK;
    }
  }
}
