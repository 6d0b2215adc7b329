package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import judge.authoring.KitWriter;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.grading.OutFolder;
import judge.judging.Judge;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Copy what students may see: statements, given files, samples and visible tests.",
      "Each problem becomes DIR/NAME, on which a student can use `judge run`."
    },
    footerHeading = "%nExample:%n",
    footer = "  judge kit problems --out kit")
final class KitCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROBLEMS", description = "A problem, or a folder of them.")
  private Path problemsPath;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Write the kit here.")
  private Path out;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      List<LoadedProblem> problems = ProblemReader.readAll(problemsPath, tempFolder);
      OutFolder.checkPlace(
          out, problems.stream().flatMap(it -> it.inputs().stream()).toList(), "the kit");
      List<KitWriter> kits = new ArrayList<>();
      for (LoadedProblem loaded : problems) {
        loaded.warnings().forEach(Console::warn);
        // A package is refused, and need not first have its solutions timed.
        boolean own = loaded.authoringFiles().isPresent() || loaded.suiteDraft().isPresent();
        kits.add(new KitWriter(own ? judge.prepared(loaded, OptionalLong.empty()) : loaded, out));
      }
      for (KitWriter kit : kits) {
        print(kit.write(judge));
      }
      return ExitStatus.OK;
    }
  }

  private static void print(KitWriter.Report kit) {
    List<String> content = new ArrayList<>(List.of(PlainText.count(kit.tests(), "test")));
    content.addAll(kit.files());
    Console.OUT.println(SafeText.of("wrote " + kit.folder() + ": " + String.join(", ", content)));
    kit.warnings().forEach(text -> Console.warn(kit.folder() + ": " + text));
  }
}
