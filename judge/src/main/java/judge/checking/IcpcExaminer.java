package judge.checking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import judge.files.BoundedRead;
import judge.model.CheckerSpec;
import judge.model.Submission;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** A package's output validators, with the ICPC command line, exit codes and feedback files. */
public final class IcpcExaminer implements Examiner {
  public static final int ACCEPT = 42;
  public static final int REJECT = 43;

  private final List<CommandTool> validators;
  private final CheckerSpec.Icpc checker;

  private IcpcExaminer(List<CommandTool> validators, CheckerSpec.Icpc checker) {
    this.validators = validators;
    this.checker = checker;
  }

  static IcpcExaminer of(CheckerSpec.Icpc checker, Tools tools) throws IOException {
    List<CommandTool> validators = new ArrayList<>();
    for (Submission program : checker.programs()) {
      validators.add(tools.command(program));
    }
    return new IcpcExaminer(validators, checker);
  }

  public boolean isInteractive() {
    return checker.interactive();
  }

  public int passes() {
    return checker.passes();
  }

  @Override
  public String key() {
    return validators.stream().map(CommandTool::key).toList() + " " + isInteractive() + passes();
  }

  @Override
  public TestVerdict examine(Exhibit exhibit, Path output) throws IOException {
    TestVerdict testVerdict = TestVerdict.ACCEPTED;
    for (CommandTool validator : validators) {
      CommandTool.Ran ran =
          validator.run(args(exhibit), it -> grant(it, exhibit).withInput(output));
      testVerdict = assess(validator, ran.exit(), ran.errors(), exhibit.feedback());
      if (testVerdict.verdict() != Verdict.AC) {
        break;
      }
    }
    return testVerdict;
  }

  /** The validator of an interactive problem, to be run against the submission. */
  public Command interactor(Exhibit exhibit, Path folder) throws IOException {
    return grant(validators.get(0).command(args(exhibit), folder), exhibit);
  }

  /** What the {@link #interactor} concluded. */
  public TestVerdict assessInteraction(Exhibit exhibit, Exit exit, Path errors) throws IOException {
    String said = BoundedRead.text(errors, CommandTool.MESSAGE_BYTES).replace("\0", "");
    return assess(validators.get(0), exit, said, exhibit.feedback());
  }

  private static List<String> args(Exhibit exhibit) {
    List<String> args =
        new ArrayList<>(
            List.of("" + exhibit.input(), "" + exhibit.answer(), exhibit.feedback() + "/"));
    args.addAll(exhibit.test().checkerArgs());
    return args;
  }

  private static Command grant(Command command, Exhibit exhibit) {
    return command.reading(List.of(exhibit.input(), exhibit.answer())).writing(exhibit.feedback());
  }

  private static TestVerdict assess(CommandTool validator, Exit exit, String errors, Path feedback)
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
        forTeam,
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
