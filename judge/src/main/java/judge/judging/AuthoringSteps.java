package judge.judging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.checking.ApiTool;
import judge.checking.CheckerFiles;
import judge.checking.CheckerRunner;
import judge.checking.CommandTool;
import judge.checking.IcpcCheckerRunner;
import judge.files.Folders;
import judge.model.BadInputException;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.problem.ValidatorSpec;
import judge.sandbox.Exit;

/**
 * Single steps of judging, for trying out a problem. Nothing here enters the cache of runs. A tool
 * that fails throws {@code JudgeException}, and one whose compiler is missing {@code
 * UnavailableException}.
 */
public final class AuthoringSteps {
  private final JudgeContext context;

  AuthoringSteps(JudgeContext context) {
    this.context = context;
  }

  /** Judges jobs whose tests are temporary. */
  public List<Result> judgeAll(List<Job> jobs) {
    return new JobBatch(context, Optional.empty(), Optional.empty(), tests -> {}).run(jobs);
  }

  /**
   * Runs a program on each of a problem's tests, and saves its output as that test's answer file,
   * which need not exist. A test's verdict is AC unless the run failed; then nothing is saved.
   */
  public Result writeAnswers(Problem problem, Submission program) {
    requireBatchRun(problem);
    List<TestCase> tests = problem.tests().cases();
    Map<String, Path> targets =
        tests.stream().collect(Collectors.toMap(TestCase::name, TestCase::answer));
    // A test's answer must be a file that exists, so its input stands in for it.
    List<TestCase> unanswered = tests.stream().map(it -> it.withAnswer(it.input())).toList();
    return new JobBatch(
            context, Optional.empty(), Optional.of(new OutputSaver(targets)), count -> {})
        .run(List.of(Job.of(problem.withTests(unanswered), program)))
        .get(0);
  }

  /** Accepts any output, and saves it under the path given for its test's name. */
  private record OutputSaver(Map<String, Path> targets) implements CheckerRunner {
    @Override
    public String key() {
      return "";
    }

    @Override
    public boolean keepsOutput() {
      return true;
    }

    @Override
    public TestVerdict check(CheckerFiles files, Path output) throws IOException {
      Path target = Objects.requireNonNull(targets.get(files.test().name()));
      Files.copy(output, target, StandardCopyOption.REPLACE_EXISTING);
      return TestVerdict.ACCEPTED;
    }
  }

  /** What the problem's checker says of one output, which is read as a test file is. */
  public TestVerdict check(Problem problem, TestCase test, Path output) throws IOException {
    requireBatchRun(problem);
    Path folder = context.tempFolder().newFolder("check");
    try {
      CheckerFiles checkerFiles = new TestFiles().of(problem, test).copyInto(folder);
      return CheckerRunner.of(problem.checker(), context.tools())
          .check(checkerFiles, TestFiles.copyOutput(problem, output, folder.resolve("output")));
    } finally {
      Folders.delete(folder);
    }
  }

  /** Why a validator refuses a test's input, if it does. */
  public Optional<String> validate(Problem problem, ValidatorSpec validator, TestCase test)
      throws IOException {
    Path input =
        new TestFiles().of(problem, test.input()).copyTo(context.tempFolder().newPath("input"));
    try {
      if (validator instanceof ValidatorSpec.Api api) {
        return context.tools().api(api.program()).validate(input);
      } else if (validator instanceof ValidatorSpec.Icpc icpc) {
        List<NamedFile> files =
            Stream.concat(icpc.program().files().stream(), test.files().stream()).toList();
        CommandTool.Finished finished =
            context
                .tools()
                .command(icpc.program())
                .run(icpc.args(test), files, it -> it.withInput(input));
        Exit exit = finished.exit();
        String said = (finished.errors() + "\n" + finished.output()).strip();
        return Optional.of(said.isEmpty() ? exit.describe() : said)
            .filter(reason -> !exit.exitedWith(IcpcCheckerRunner.ACCEPT));
      }
      throw new IllegalArgumentException("this validator cannot be run: " + validator);
    } finally {
      Files.delete(input);
    }
  }

  /** A problem's generator, loaded once and ready for any number of inputs. */
  public ApiTool generator(Submission generator) throws IOException {
    return context.tools().api(generator);
  }

  /** What this machine can do, found by trying. */
  public MachineDiagnostics diagnostics() {
    return new MachineDiagnostics(context);
  }

  private static void requireBatchRun(Problem problem) {
    if (!problem.runKind().isBatch()) {
      throw new BadInputException(
          problem.name()
              + " is interactive or multi-pass, so no single output file answers a test");
    }
  }
}
