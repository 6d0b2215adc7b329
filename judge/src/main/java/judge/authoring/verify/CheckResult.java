package judge.authoring.verify;

import java.io.IOException;
import java.util.List;
import judge.files.PlainText;
import judge.language.UnavailableException;
import judge.model.ErrorMessages;
import judge.model.JudgeException;

/**
 * One thing that should be true of a problem, and whether it is.
 *
 * @param subject what was looked at, in a word or two
 * @param details a line for each fault, and for each part that had to be left out
 */
public record CheckResult(String subject, Status status, String summary, List<String> details) {
  public enum Status {
    OK,
    FAILED,
    SKIPPED
  }

  interface Step {
    CheckResult run() throws IOException;
  }

  public CheckResult {
    details = List.copyOf(details);
  }

  /** Passes, with {@code ifSound} as its summary, unless there are faults. */
  public static CheckResult of(String subject, String ifSound, List<String> faults) {
    return faults.isEmpty()
        ? new CheckResult(subject, Status.OK, ifSound, faults)
        : new CheckResult(subject, Status.FAILED, PlainText.count(faults.size(), "fault"), faults);
  }

  public static CheckResult skipped(String subject, String why) {
    return new CheckResult(subject, Status.SKIPPED, why, List.of());
  }

  /** A tool of the problem's that crashes or does not compile fails the check that needs it. */
  static CheckResult guarded(String subject, Step step) throws IOException {
    try {
      return step.run();
    } catch (JudgeException broken) {
      return of(subject, "", List.of(ErrorMessages.describe(broken)));
    } catch (UnavailableException missing) {
      return skipped(subject, ErrorMessages.describe(missing));
    }
  }

  public boolean failed() {
    return status == Status.FAILED;
  }
}
