package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import judge.files.BoundedRead;
import judge.model.TestVerdict;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** The validator of an interactive problem, which runs at the same time as the submission. */
public final class Interactor {
  private final CommandTool validator;

  Interactor(CommandTool validator) {
    this.validator = validator;
  }

  public Command command(CheckerFiles files, Path folder) throws IOException {
    return IcpcCheckerRunner.grant(validator.command(IcpcCheckerRunner.args(files), folder), files);
  }

  /** What it concluded, given how it ended and the file of its standard error. */
  public TestVerdict verdict(CheckerFiles files, Exit exit, Path errors) throws IOException {
    String said = BoundedRead.text(errors, CommandTool.MESSAGE_BYTES).replace("\0", "");
    return IcpcCheckerRunner.verdictOf(validator, exit, said, files.feedback());
  }
}
