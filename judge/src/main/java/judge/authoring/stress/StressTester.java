package judge.authoring.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.authoring.ReferenceSolution;
import judge.authoring.stress.CounterexampleSearch.BatchResult;
import judge.authoring.stress.CounterexampleSearch.Failure;
import judge.authoring.verify.InputChecks;
import judge.checking.ApiTool;
import judge.checking.ApiTool.DrawSource;
import judge.concurrent.Deadline;
import judge.files.Folders;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.judging.AuthoringSteps;
import judge.judging.Judge;
import judge.model.BadInputException;
import judge.model.Counterexample;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.AuthoringFiles;
import judge.problem.LoadedProblem;
import org.slf4j.LoggerFactory;

/** Finds the smallest input from a problem's generator on which a submission fails. */
public final class StressTester {
  public static final long DEFAULT_SEED = 1;
  private static final int QUOTED_CHARACTERS = 200;

  private final AuthoringSteps steps;
  private final LoadedProblem loaded;
  private final Submission submission;
  private final Submission generatorSource;
  private final ApiTool generator;
  private final TempFolder tempFolder;

  /** What came of a search. */
  public sealed interface Report {}

  public record NotCompiled(String message) implements Report {}

  /**
   * A search that was made.
   *
   * @param tried how many different inputs were judged
   * @param finished whether it ended by itself, and not for lack of time
   */
  public record Searched(int tried, Optional<Counterexample> smallest, boolean finished)
      implements Report {}

  private StressTester(
      AuthoringSteps steps, LoadedProblem loaded, Submission submission, TempFolder tempFolder)
      throws IOException {
    this.steps = steps;
    this.loaded = loaded;
    this.submission = submission;
    this.tempFolder = tempFolder;
    generatorSource =
        generatorOf(loaded)
            .orElseThrow(
                () ->
                    new BadInputException(
                        loaded.folder(), "it has no Generator.java to draw from"));
    generator = steps.generator(generatorSource);
  }

  /** Whether the problem has what a search needs: a generator and an accepted solution. */
  public static boolean isPossible(LoadedProblem loaded) {
    return generatorOf(loaded).isPresent() && !loaded.accepted().isEmpty();
  }

  /**
   * The smallest failing input found in the time, if the problem allows a search at all.
   *
   * @throws JudgeException if the problem's own generator, checker or reference solution fails
   */
  public static Optional<Counterexample> explain(
      Judge judge, LoadedProblem loaded, Submission submission, Duration budget, long seed)
      throws IOException {
    return isPossible(loaded)
            && search(judge, loaded, submission, budget, seed) instanceof Searched searched
        ? searched.smallest()
        : Optional.empty();
  }

  /** Searches for at most {@code budget}, which starts once the programs are compiled. */
  public static Report search(
      Judge judge, LoadedProblem loaded, Submission submission, Duration budget, long seed)
      throws IOException {
    try (TempFolder tempFolder = TempFolder.create()) {
      return new StressTester(judge.authoringSteps(), loaded, submission, tempFolder)
          .search(budget, seed);
    }
  }

  private Report search(Duration budget, long seed) throws IOException {
    Result compiled = judge(List.of());
    if (compiled.verdict() == Verdict.CE) {
      return new NotCompiled(compiled.message());
    }
    ReferenceSolution.answer(steps, loaded, List.of());
    generate(DrawShrinker.exactly(List.of()));

    Deadline deadline = Deadline.in(budget);
    BatchResult cutShort = new BatchResult(0, Optional.empty());
    Searched searched =
        new CounterexampleSearch(
                this::generate,
                batch -> deadline.runWithin(() -> attempt(batch)).orElse(cutShort),
                () -> !deadline.hasPassed(),
                seed)
            .run();
    return searched.smallest().isEmpty()
        ? searched
        : new Searched(
            searched.tried(),
            Optional.of(withOutput(searched.smallest().get())),
            searched.finished());
  }

  private static Optional<Submission> generatorOf(LoadedProblem loaded) {
    return loaded.authoringFiles().flatMap(AuthoringFiles::generator);
  }

  private GeneratedInput generate(DrawSource source) {
    try {
      Path file = tempFolder.root().resolve("drawn");
      List<Long> draws = generator.generate(List.of(), source, file);
      return new GeneratedInput(draws, read(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (JudgeException e) {
      throw new JudgeException("with no arguments, " + e.getMessage(), e);
    }
  }

  private BatchResult attempt(List<GeneratedInput> batch) throws IOException {
    LoggerFactory.getLogger(StressTester.class).debug("trying {} inputs", batch.size());
    Path folder = tempFolder.newFolder("batch");
    List<TestCase> tests = new ArrayList<>();
    for (GeneratedInput generated : batch) {
      tests.add(write(generated.input(), "input-" + tests.size(), folder));
    }
    Result answered = ReferenceSolution.attempt(steps, loaded, tests);
    if (answered.verdict() != Verdict.AC) {
      throw juryFault(
          tests.get(passedInARow(answered)), ReferenceSolution.describeFailure(answered));
    }
    Result result = judge(tests);
    int passed = passedInARow(result);
    Optional<Failure> failure = Optional.empty();
    if (passed < result.tests().size()) {
      failure =
          Optional.of(failure(batch.get(passed), tests.get(passed), result.tests().get(passed)));
    }
    Folders.delete(folder);
    return new BatchResult(passed, failure);
  }

  private Result judge(List<TestCase> tests) {
    Result result =
        steps.judgeAll(List.of(Job.failFast(loaded.problem().withTests(tests), submission))).get(0);
    if (result.verdict() == Verdict.SKIPPED) {
      throw new BadInputException(submission.name() + ": " + result.message());
    } else if (result.verdict() == Verdict.JE && result.firstFailure().isEmpty()) {
      throw new JudgeException(result.message());
    }
    return result;
  }

  private Failure failure(GeneratedInput generated, TestCase test, TestResult result)
      throws IOException {
    if (result.verdict() == Verdict.JE) {
      throw juryFault(test, result.message());
    }
    requireValid(test);
    return new Failure(
        generated,
        new Counterexample(
            generated.input(), read(test.answer()), "", result.verdict(), result.message()));
  }

  /** No program is to blame for what it does with an input that the statement rules out. */
  private void requireValid(TestCase test) throws IOException {
    Optional<String> fault = InputChecks.fault(steps, loaded, test);
    if (fault.isPresent()) {
      throw new JudgeException(
          generatorSource.name() + " wrote an invalid input: " + fault.get() + quote(test));
    }
  }

  private JudgeException juryFault(TestCase test, String cause) throws IOException {
    requireValid(test);
    return new JudgeException(cause + quote(test));
  }

  private static String quote(TestCase test) throws IOException {
    String input = read(test.input()).stripTrailing();
    return "\nThe input was:\n" + PlainText.clip(input, QUOTED_CHARACTERS);
  }

  /** Judging keeps no output, so a wrong one is made once more. A failed run leaves none. */
  private Counterexample withOutput(Counterexample found) throws IOException {
    if (found.verdict() != Verdict.WA) {
      return found;
    }
    TestCase test = write(found.input(), "smallest", tempFolder.newFolder("output"));
    steps.writeAnswers(loaded.problem().withTests(List.of(test)), submission);
    String output = Files.exists(test.answer()) ? read(test.answer()) : "";
    return new Counterexample(found.input(), found.answer(), output, Verdict.WA, found.message());
  }

  private static TestCase write(String input, String name, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".in"), input);
    return TestCase.toBeAnswered(name, file, folder.resolve(name + ".ans"));
  }

  private static int passedInARow(Result result) {
    return (int) result.tests().stream().takeWhile(test -> test.verdict() == Verdict.AC).count();
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
