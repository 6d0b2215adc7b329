package judge.checking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import judge.files.BoundedRead;
import judge.model.CheckerSpec;
import judge.model.PublicReason;
import judge.model.Submission;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** A package's output validators, with the ICPC command line, exit codes and feedback files. */
public final class IcpcCheckerRunner implements CheckerRunner {
  public static final int ACCEPT = 42;
  public static final int REJECT = 43;

  private final List<CommandTool> validators;

  private IcpcCheckerRunner(List<CommandTool> validators) {
    this.validators = validators;
  }

  static IcpcCheckerRunner of(CheckerSpec.Icpc checker, ProblemTools tools) throws IOException {
    List<CommandTool> validators = new ArrayList<>();
    for (Submission program : checker.programs()) {
      validators.add(tools.command(program));
    }
    return new IcpcCheckerRunner(validators);
  }

  @Override
  public String key() {
    return validators.stream().map(CommandTool::key).toList().toString();
  }

  @Override
  public TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException {
    TestVerdict testVerdict = TestVerdict.ACCEPTED;
    for (CommandTool validator : validators) {
      CommandTool.Finished finished =
          validator.run(args(checkerFiles), it -> grant(it, checkerFiles).withInput(output));
      testVerdict =
          verdictOf(validator, finished.exit(), finished.errors(), checkerFiles.feedback());
      if (testVerdict.verdict() != Verdict.AC) {
        break;
      }
    }
    return testVerdict;
  }

  @Override
  public Optional<Interactor> interactor() {
    return Optional.of(new Interactor(validators.get(0)));
  }

  static List<String> args(CheckerFiles checkerFiles) {
    List<String> args =
        new ArrayList<>(
            List.of(
                "" + checkerFiles.input(),
                "" + checkerFiles.answer(),
                checkerFiles.feedback() + "/"));
    args.addAll(checkerFiles.test().checkerArgs());
    return args;
  }

  static Command grant(Command command, CheckerFiles checkerFiles) {
    return command
        .reading(List.of(checkerFiles.input(), checkerFiles.answer()))
        .writing(checkerFiles.feedback());
  }

  static TestVerdict verdictOf(CommandTool validator, Exit exit, String errors, Path feedback)
      throws IOException {
    String forJudges = read(feedback, "judgemessage.txt");
    String forTeam = read(feedback, "teammessage.txt");
    if (!exit.exitedWith(ACCEPT) && !exit.exitedWith(REJECT)) {
      throw validator.failure(
          exit, String.join("\n", read(feedback, "judgeerror.txt"), forJudges, errors));
    }
    boolean accepted = exit.exitedWith(ACCEPT);
    String message = (forJudges + "\n" + forTeam).strip();
    if (message.isEmpty() && !accepted) {
      message = errors.isBlank() ? "the output validator rejected it" : errors.strip();
    }
    return new TestVerdict(
        accepted ? Verdict.AC : Verdict.WA,
        message,
        PublicReason.teamMessage(forTeam),
        number(feedback, "score.txt"),
        number(feedback, "score_multiplier.txt"));
  }

  private static String read(Path feedback, String name) throws IOException {
    return BoundedRead.text(feedback.resolve(name), CommandTool.MESSAGE_BYTES).strip();
  }

  /** NaN if the file holds no number, which scoring turns into a judge error. */
  private static OptionalDouble number(Path feedback, String name) throws IOException {
    if (!Files.exists(feedback.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(Double.parseDouble(read(feedback, name)));
    } catch (NumberFormatException garbage) {
      return OptionalDouble.of(Double.NaN);
    }
  }
}
