package judge.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import judge.authoring.ReferenceSolution;
import judge.authoring.verify.DuplicateTests;
import judge.authoring.verify.InputChecks;
import judge.files.TempFolder;
import judge.files.TestData;
import judge.judging.AuthoringSteps;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.model.Problem;
import judge.model.TestCase;
import judge.model.TestRules;
import judge.model.TestVerdict;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.report.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Ask a problem's checker about one output.",
      "Unless INPUT is one of the problem's tests, an accepted solution supplies the answer."
    },
    footerHeading = "%nExample:%n",
    footer = "  judge check problems/electric ELECTRIC.IN ELECTRIC.OUT")
final class CheckCommand implements Callable<Integer> {
  private static final long SMALL_BYTES = 1 << 20;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A problem, or an ICPC package.")
  private Path problemPath;

  @Parameters(index = "1", paramLabel = "INPUT", description = "The input file.")
  private Path input;

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "The output to check.")
  private Path output;

  @Mixin private LocalFlags flags;

  @Override
  public Integer call() throws IOException {
    try (TempFolder tempFolder = TempFolder.create();
        Judge judge = Judge.open(flags.forOwnPrograms())) {
      LoadedProblem loaded =
          ProblemReader.read(Installation.orShipped(problemPath), tempFolder).requireInputs();
      loaded.warnings().forEach(Console::warn);
      Path inputFile = readable(input, tempFolder);
      Path outputFile = readable(output, tempFolder);
      if (TestData.isInCodePage(outputFile)) {
        Console.warn(output + " is not UTF-8, so the checker may misread its accents");
      }
      Optional<TestCase> known = testWith(inputFile, loaded.problem());
      if (known.filter(it -> it.rules().answerPrinted()).isPresent()) {
        known = testWith(inputFile, judge.prepared(loaded, OptionalLong.empty()).problem());
      }
      if (known.isEmpty() && TestData.isInCodePage(inputFile)) {
        Console.warn(input + " is not UTF-8, so programs will misread its accents");
      }
      TestCase test =
          known.isPresent()
              ? known.get()
              : solve(inputFile, loaded, judge.authoringSteps(), tempFolder);

      TestVerdict testVerdict = judge.authoringSteps().check(loaded.problem(), test, outputFile);
      String reason =
          testVerdict.message().isEmpty() ? testVerdict.verdict().meaning() : testVerdict.message();
      Console.OUT.println(testVerdict.verdict() + ": " + SafeText.of(reason));
      return switch (testVerdict.verdict()) {
        case AC -> ExitStatus.OK;
        case JE -> ExitStatus.JUDGE_ERROR;
        default -> ExitStatus.FAILED;
      };
    }
  }

  /** A pipe, such as /dev/stdin, can be read only once, so it is copied. */
  private static Path readable(Path file, TempFolder tempFolder) throws IOException {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new BadInputException(
          file, Files.exists(file) ? "cannot be read as a file" : "no such file");
    } else if (Files.isRegularFile(file)) {
      return file;
    }
    Path copy = tempFolder.newPath("piped");
    try (var in = new FileInputStream(file.toFile())) {
      Files.copy(in, copy);
    }
    return copy;
  }

  private static Optional<TestCase> testWith(Path input, Problem problem) throws IOException {
    for (TestCase test : problem.tests().cases()) {
      if (isSameInput(test.input(), input)) {
        return Optional.of(test);
      }
    }
    return Optional.empty();
  }

  /** Only small files are worth a closer look: a test in problem.yaml has no final newline. */
  private static boolean isSameInput(Path one, Path other) throws IOException {
    if (Files.size(one) <= SMALL_BYTES && Files.size(other) <= SMALL_BYTES) {
      return DuplicateTests.sameText(one, other);
    }
    return Files.size(one) == Files.size(other) && Files.mismatch(one, other) < 0;
  }

  private TestCase solve(
      Path file, LoadedProblem loaded, AuthoringSteps steps, TempFolder tempFolder)
      throws IOException {
    List<TestCase> cases = loaded.problem().tests().cases();
    List<String> flagsOfSecretTests = cases.get(cases.size() - 1).checkerArgs();
    TestCase test =
        new TestCase(
            input.toString(),
            false,
            file,
            tempFolder.newPath("answer"),
            flagsOfSecretTests,
            List.of(),
            List.of(),
            TestRules.DEFAULT.withPrintedAnswer());
    Optional<String> fault = InputChecks.fault(steps, loaded, test);
    if (fault.isPresent()) {
      throw new BadInputException(input, "this is not a valid input: " + fault.get());
    }
    if (ReferenceSolution.answerIfPossible(steps, loaded, List.of(test))) {
      return test;
    }
    if (loaded.problem().checker().programs().isEmpty()) {
      throw new BadInputException(
          problemPath, "no accepted solution can be run to supply the answer for " + input);
    }
    Console.warn("no accepted solution can be run, so the checker gets an empty answer");
    Files.createFile(test.answer());
    return test;
  }
}
