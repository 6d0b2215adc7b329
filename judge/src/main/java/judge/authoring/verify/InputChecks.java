package judge.authoring.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.PlainText;
import judge.judging.AuthoringSteps;
import judge.language.UnavailableException;
import judge.model.ErrorMessages;
import judge.model.TestCase;
import judge.problem.LoadedProblem;
import judge.problem.ValidatorSpec;

/** Puts inputs before a problem's validators. */
public final class InputChecks {
  private static final String SUBJECT = "inputs";

  private InputChecks() {}

  /**
   * Why the problem's Validator.java refuses an input that is none of its tests, if it does. A
   * package's validators are not asked, as each test gives them its own arguments.
   */
  public static Optional<String> fault(AuthoringSteps steps, LoadedProblem loaded, TestCase test)
      throws IOException {
    for (ValidatorSpec validator : loaded.inputValidators()) {
      if (validator instanceof ValidatorSpec.Api) {
        Optional<String> fault = steps.validate(loaded.problem(), validator, test);
        if (fault.isPresent()) {
          return fault;
        }
      }
    }
    return Optional.empty();
  }

  /** Every input passes every validator. */
  public static CheckResult of(AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests)
      throws IOException {
    return loaded.inputValidators().isEmpty()
        ? CheckResult.skipped(SUBJECT, "the problem has no input validator")
        : CheckResult.guarded(SUBJECT, () -> validate(steps, loaded, tests));
  }

  private static CheckResult validate(
      AuthoringSteps steps, LoadedProblem loaded, List<TestCase> tests) throws IOException {
    List<String> faults = new ArrayList<>();
    List<String> notRun = new ArrayList<>();
    for (ValidatorSpec validator : loaded.inputValidators()) {
      if (validator instanceof ValidatorSpec.Unsupported unsupported) {
        notRun.add(unsupported.name() + ": skipped: " + unsupported.reason());
        continue;
      }
      try {
        for (TestCase test : tests) {
          steps
              .validate(loaded.problem(), validator, test)
              .ifPresent(fault -> faults.add(test.name() + ": " + fault));
        }
      } catch (UnavailableException missing) {
        notRun.add("a validator was skipped: " + ErrorMessages.describe(missing));
      }
    }
    if (faults.isEmpty() && !notRun.isEmpty()) {
      int all = loaded.inputValidators().size();
      String summary = "%d of %d validators could not be run".formatted(notRun.size(), all);
      return new CheckResult(SUBJECT, CheckResult.Status.SKIPPED, summary, notRun);
    }
    return CheckResult.of(
        SUBJECT, "the validator accepts " + PlainText.count(tests.size(), "input"), faults);
  }
}
