package judge.authoring.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.authoring.ReferenceSolution;
import judge.checking.CheckedOutput;
import judge.files.PlainText;
import judge.files.TempFolder;
import judge.judging.AuthoringSteps;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.TestCase;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Puts outputs that are known to be right, or wrong, before a problem's checker. */
public final class OutputChecks {
  private static final String GARBAGE = "}{ garbage \u0001\u00ff -" + "9".repeat(40) + " ?!\n";
  private static final String NO_OUTPUT_FILE = "the problem is interactive or multi-pass";

  /** A checker that hangs takes many seconds over each test. */
  private static final int MOST_JUDGE_ERRORS = 3;

  private final AuthoringSteps steps;
  private final Problem problem;
  private final List<String> faults = new ArrayList<>();
  private int judgeErrors;

  private OutputChecks(AuthoringSteps steps, Problem problem) {
    this.steps = steps;
    this.problem = problem;
  }

  /** Every answer passes as an output. */
  public static CheckResult answersPass(AuthoringSteps steps, Problem problem, List<TestCase> tests)
      throws IOException {
    if (!problem.runKind().isBatch()) {
      return CheckResult.skipped("answers", NO_OUTPUT_FILE);
    }
    List<TestCase> answered = new ArrayList<>();
    for (TestCase test : tests) {
      // A package whose validator needs no answer still has to have the file, and leaves it empty.
      if (!(problem.checker().mayNeedNoAnswer() && CheckedOutput.isBlank(test.answer()))
          && !ReferenceSolution.hasPatternForAnswer(problem, test)) {
        answered.add(test);
      }
    }
    if (answered.isEmpty()) {
      return CheckResult.skipped(
          "answers",
          problem.checker().mayNeedNoAnswer()
              ? "the answer files are empty"
              : "they are regular expressions");
    }
    return CheckResult.guarded(
        "answers",
        () -> {
          OutputChecks checks = new OutputChecks(steps, problem);
          for (TestCase test : answered) {
            checks.expect(Verdict.AC, test, "the answer", test.answer());
          }
          String sound = "the checker accepts " + PlainText.count(answered.size(), "answer");
          return CheckResult.of("answers", sound, checks.faults);
        });
  }

  /**
   * Garbage is a wrong answer to every test, and so is nothing at all unless that is the answer.
   */
  static CheckResult nonsenseFails(AuthoringSteps steps, Problem problem, TempFolder tempFolder)
      throws IOException {
    if (!problem.runKind().isBatch()) {
      return CheckResult.skipped("checker", NO_OUTPUT_FILE);
    }
    Path empty = Files.createFile(tempFolder.newPath("empty"));
    Path garbage = Files.writeString(tempFolder.newPath("garbage"), GARBAGE, ISO_8859_1);
    return CheckResult.guarded(
        "checker",
        () -> {
          OutputChecks checks = new OutputChecks(steps, problem);
          for (TestCase test : problem.tests().cases()) {
            if (!CheckedOutput.isBlank(test.answer())) {
              checks.expect(Verdict.WA, test, "empty output", empty);
            }
            checks.expect(Verdict.WA, test, "garbage output", garbage);
          }
          return CheckResult.of("checker", "it rejects empty and garbage output", checks.faults);
        });
  }

  private void expect(Verdict wanted, TestCase test, String what, Path output) throws IOException {
    if (judgeErrors == MOST_JUDGE_ERRORS) {
      return;
    }
    TestVerdict got;
    try {
      got = steps.check(problem, test, output);
    } catch (JudgeException broken) {
      got = TestVerdict.of(Verdict.JE, ErrorMessages.describe(broken));
    }
    if (got.verdict() != wanted) {
      String reason = got.message().isEmpty() ? "" : ": " + got.message();
      faults.add("%s: %s gets %s%s".formatted(test.name(), what, got.verdict(), reason));
      judgeErrors += got.verdict() == Verdict.JE ? 1 : 0;
    }
  }
}
