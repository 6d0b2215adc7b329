package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import judge.model.CheckerSpec;
import judge.model.TestVerdict;

/** Applies one problem's checker. */
public interface CheckerRunner {
  /** Differs between any two checkers that could disagree. */
  String key();

  TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException;

  /** The same checker as the other side of an interactive run, if it can be that. */
  default Optional<Interactor> interactor() {
    return Optional.empty();
  }

  /** Compiles nothing yet, as every result may turn out to be cached. */
  static CheckerRunner of(CheckerSpec checker, ProblemTools tools) throws IOException {
    if (checker instanceof CheckerSpec.Api api) {
      return new ApiCheckerRunner(tools.api(api.program()));
    } else if (checker instanceof CheckerSpec.Testlib testlib) {
      return new TestlibCheckerRunner(tools.command(testlib.program()));
    } else if (checker instanceof CheckerSpec.Icpc icpc) {
      return IcpcCheckerRunner.of(icpc, tools);
    }
    return checker instanceof CheckerSpec.IcpcDefault
        ? BuiltInChecker.ICPC_DEFAULT
        : BuiltInChecker.SAME_TOKENS;
  }
}
