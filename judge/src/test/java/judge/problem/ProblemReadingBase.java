package judge.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.Execution;
import judge.model.Problem;
import judge.model.Result;
import judge.model.RunOutcome;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.scoring.CustomGrader;
import judge.scoring.Scorecard;
import judge.scoring.Scorer;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of readers share: a folder, a temporary folder, and results made to order. */
@SuppressWarnings("NullAway.Init")
abstract class ProblemReadingBase {
  static final String MODERN = "problem_format_version: 2025-09\n";

  @TempDir Path temp;
  TempFolder tempFolder;
  FolderWriter problemFiles;
  CustomGrader grader = (program, args, input) -> "";

  @BeforeEach
  void open() throws IOException {
    tempFolder = TempFolder.create();
    problemFiles = new FolderWriter(temp.resolve("problems/sum"));
  }

  @AfterEach
  void close() {
    tempFolder.close();
  }

  LoadedProblem read() {
    return ProblemReader.read(problemFiles.folder(), tempFolder);
  }

  void assertRefused(String... parts) {
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  static List<String> testNames(LoadedProblem loaded) {
    return loaded.problem().tests().cases().stream().map(TestCase::name).toList();
  }

  /** The result of a submission whose tests are accepted in 100 ms, but for those listed. */
  Result result(Problem problem, Submission submission, Map<String, RunOutcome> outcomes) {
    RunOutcome usual = outcome(TestVerdict.ACCEPTED, 100);
    Scorecard card =
        Scorer.score(
            problem, it -> Optional.of(ran(it, outcomes.getOrDefault(it.name(), usual))), grader);
    return new Result(
        problem,
        submission,
        card.verdict(),
        card.score(),
        card.message(),
        card.tests(),
        card.groups(),
        new Result.Provenance("", "", Map.of(), true, List.of()));
  }

  static TestResult ran(TestCase test, RunOutcome outcome) {
    return new TestResult(test.name(), test.sample(), "", "", outcome);
  }

  static RunOutcome outcome(TestVerdict testVerdict, long millis) {
    return RunOutcome.of(testVerdict, new Usage(millis, millis, 1), Execution.FRESH);
  }
}
