package judge.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import judge.authoring.verify.Verification;
import judge.files.PlainText;
import judge.files.TempFolder;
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
      "Check that a problem is sound before it is set.",
      "Tries its inputs, answers, checker, plan, solutions and time limit, and shows which tests"
          + " catch which wrong solution."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  judge verify problems/cuts", "  judge verify problems contest/hello.zip"})
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PROBLEM",
      description = "A problem, an ICPC package, or a folder of them.")
  private List<Path> paths;

  @Option(names = "--pypy", description = "Run Python solutions on PyPy.")
  private boolean pypy;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms().withFreshJvm(true).withPypy(pypy))) {
      List<LoadedProblem> loadedProblems =
          paths.stream().flatMap(path -> ProblemReader.readAll(path, tempFolder).stream()).toList();
      List<String> unsound = new ArrayList<>();
      for (LoadedProblem read : loadedProblems) {
        read.warnings().forEach(Console::warn);
        LoadedProblem loaded = judge.prepared(read, OptionalLong.empty());
        String name = SafeText.of(loaded.problem().name());
        Console.OUT.println(
            name + ": " + PlainText.count(loaded.problem().tests().cases().size(), "test"));
        Verification verification =
            Verification.of(
                loaded,
                read.timeLimitRules().mustDerive(),
                judge,
                new ProgressDisplay(judge)::judgeAll,
                tempFolder);
        CheckPrinter.print(verification.checks());
        TestCoverageTable.print(verification.wrongSolutions());
        Console.OUT.println();
        if (verification.failed()) {
          unsound.add(name);
        }
      }
      Console.OUT.println(
          unsound.isEmpty() ? "No check failed." : "Not fit to set: " + String.join(", ", unsound));
      return unsound.isEmpty() ? ExitStatus.OK : ExitStatus.FAILED;
    }
  }
}
