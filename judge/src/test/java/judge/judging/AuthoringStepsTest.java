package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.problem.ProblemReader;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthoringStepsTest {
  private final AuthoringSteps steps = InProcessJudge.get().authoringSteps();
  @TempDir Path folder;

  private Problem read(String settings) throws IOException {
    new FolderWriter(folder)
        .file(
            "problem.yaml", "problem_format_version: 2025-09\nlimits: {time_limit: 5}\n" + settings)
        .file("output_validator/v.c", "")
        .tests("data/secret", "1");
    try (TempFolder unused = TempFolder.create()) {
      return ProblemReader.read(folder, unused).problem();
    }
  }

  private TestCase unanswered(String input) {
    new FolderWriter(folder).file(input + ".in", input);
    return TestCase.of(input, false, folder.resolve(input + ".in"), folder.resolve(input + ".ans"));
  }

  @Test
  void eachAnswerGoesToItsOwnTestAndAFailedRunLeavesNone() throws IOException {
    MadeUpProblem.needs("gcc");
    new FolderWriter(folder)
        .file(
            "echo.c",
            "#include <stdio.h>\nint main(void) { int c = getchar(); putchar(c); return c == 'x'; }");
    Submission echo = Submission.of("echo.c", List.of(NamedFile.of(folder.resolve("echo.c"))));

    Result result =
        steps.writeAnswers(
            read("").withTests(List.of(unanswered("a"), unanswered("x"), unanswered("b"))), echo);

    assertThat(result.tests())
        .extracting(TestResult::verdict)
        .containsExactly(Verdict.AC, Verdict.RTE, Verdict.AC);
    assertThat(folder.resolve("a.ans")).hasContent("a");
    assertThat(folder.resolve("x.ans")).doesNotExist();
    assertThat(folder.resolve("b.ans")).hasContent("b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"interactive", "multi-pass", "[interactive, multi-pass]"})
  void onlyABatchRunHasAnOutputToCheck(String type) throws IOException {
    Problem problem = read("type: " + type);
    TestCase test = problem.tests().cases().get(0);

    assertThatThrownBy(() -> steps.check(problem, test, test.answer()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is interactive or multi-pass");
  }
}
