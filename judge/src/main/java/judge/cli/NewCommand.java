package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import judge.authoring.ProblemTemplate;
import judge.files.TempFolder;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.problem.ProblemReader;
import judge.report.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a small working problem to start from.",
      "A contest problem fills problems/NAME, testcases/NAME and solutions/NAME; a console problem, for a first course, is one folder anywhere, and so is one tested with JUnit. Nothing is overwritten."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge new problems/sum",
      "  judge new area --kind console",
      "  judge new counter --kind junit"
    })
final class NewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "The problem's folder.")
  private Path path;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "contest (the default), console or junit.")
  private String kind = "contest";

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    int status =
        switch (kind) {
          case "contest" -> contest();
          case "console" -> {
            list(ProblemTemplate.writeConsole(path));
            yield ExitStatus.OK;
          }
          case "junit" -> {
            list(ProblemTemplate.writeJUnit(path));
            yield ExitStatus.OK;
          }
          default ->
              throw new BadInputException(
                  "--kind must be contest, console or junit, not \"" + kind + "\"");
        };
    Console.OUT.println(SafeText.of("Next: judge verify " + path));
    return status;
  }

  private int contest() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      list(ProblemTemplate.writeContest(path));
      return GenerateCommand.generate(
          ProblemReader.readUnfinished(path, tempFolder), judge, tempFolder);
    }
  }

  private static void list(List<Path> written) {
    written.forEach(file -> Console.OUT.println(SafeText.of("wrote " + file)));
  }
}
