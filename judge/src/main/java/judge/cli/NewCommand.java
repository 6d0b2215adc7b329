package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import judge.authoring.ProblemTemplate;
import judge.files.TempFolder;
import judge.judging.Judge;
import judge.problem.ProblemReader;
import judge.report.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a small working problem to start from.",
      "It fills problems/NAME, testcases/NAME and solutions/NAME, and overwrites nothing."
    },
    footerHeading = "%nExample:%n",
    footer = "  judge new problems/sum")
final class NewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "problems/NAME", description = "The problem's folder.")
  private Path path;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      ProblemTemplate.write(path)
          .forEach(file -> Console.OUT.println(SafeText.of("wrote " + file)));
      int status =
          GenerateCommand.generate(
              ProblemReader.readUnfinished(path, tempFolder), judge, tempFolder);
      Console.OUT.println(SafeText.of("Next: judge verify " + path));
      return status;
    }
  }
}
