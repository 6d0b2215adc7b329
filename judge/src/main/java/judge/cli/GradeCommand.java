package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.grading.ClassGrading;
import judge.grading.GradingRequest;
import judge.model.CourseSite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Grade a whole class, from the course site's download to the gradebook.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge grade problems submissions.zip --out results",
      "  judge grade problems/cuts lab1 --out results --roster class.csv --explain",
      "  judge grade problems lab1.zip --out results --gradebook g.csv --column Lab1",
      "  judge grade problems lab1.zip --out results --decisions decisions.csv"
    })
final class GradeCommand extends ReportingCommand {
  @Parameters(index = "0", paramLabel = "PROBLEMS", description = "A problem, or a folder of them.")
  private Path problemsPath;

  @Parameters(
      index = "1",
      paramLabel = "SUBMISSIONS",
      description = "The class's folder or archive.")
  private String submissionsPath;

  @Mixin private GradingFlags flags;

  /** Called by picocli. An annotation cannot hold the list of sites, which is no constant. */
  @Spec
  void addSitesToHelp(CommandSpec spec) {
    String sites =
        Stream.of(CourseSite.values())
            .map(CourseSite::displayName)
            .sorted()
            .collect(Collectors.joining(", "));
    spec.usageMessage()
        .description(
            spec.usageMessage().description()[0],
            "Knows " + sites + ", and a folder or file for each student.");
  }

  @Override
  public Integer call() throws IOException {
    GradingRequest request = request(problemsPath, submissionsPath, flags);
    ClassGrading grading =
        new ClassGrading(request, () -> new ProgressDisplay(flags.open(false)), Console::warn);
    try (TempFolder tempFolder = TempFolder.create()) {
      return report(grading.grade(tempFolder));
    }
  }
}
