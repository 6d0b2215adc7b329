package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import judge.authoring.TestGenerator;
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
      "Rewrite a problem's generated tests from the plan in problem.yaml.",
      "The first accepted solution supplies the answers. Tests in generated/ that are not in the"
          + " plan are removed; with no plan at all, they are only named."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  judge generate problems/cuts", "  judge generate problems/*"})
final class GenerateCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "PROBLEM", description = "A problem's folder.")
  private List<Path> paths;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      List<LoadedProblem> loadedProblems =
          paths.stream()
              .map(path -> ProblemReader.readUnfinished(path, tempFolder).requireInputs())
              .toList();
      int status = ExitStatus.OK;
      for (LoadedProblem loaded : loadedProblems) {
        status = Math.max(status, generate(loaded, judge, tempFolder));
      }
      return status;
    }
  }

  static int generate(LoadedProblem loaded, Judge judge, TempFolder tempFolder) throws IOException {
    loaded.warnings().forEach(Console::warn);
    TestGenerator.Report report =
        new TestGenerator(judge.authoringSteps(), loaded, tempFolder).rewrite();
    String name = SafeText.of(loaded.problem().name());
    if (!report.failures().isEmpty()) {
      Console.OUT.println(name + ": nothing was changed");
      CheckPrinter.print(report.failures());
      return ExitStatus.FAILED;
    }
    Console.OUT.println(
        report.tests() == 0
            ? name + ": nothing to do, as problem.yaml lists no tests under \"generated:\""
            : "%s: %s, %d new or changed"
                .formatted(
                    name, PlainText.count(report.tests(), "generated test"), report.changed()));
    for (String file : report.removed()) {
      Console.OUT.println(
          "  removed generated/" + SafeText.of(file) + ", which is not in the plan");
    }
    if (!report.kept().isEmpty()) {
      Console.OUT.println(
          "  These are in no plan, but still count. Delete them, or move them to official/:");
      report.kept().forEach(file -> Console.OUT.println("  generated/" + SafeText.of(file)));
    }
    return ExitStatus.OK;
  }
}
