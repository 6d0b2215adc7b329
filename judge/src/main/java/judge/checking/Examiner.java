package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import judge.model.CheckerSpec;
import judge.model.TestVerdict;

/** Applies one problem's checker. */
public interface Examiner {
  /** Differs between any two checkers that could disagree. */
  String key();

  TestVerdict examine(Exhibit exhibit, Path output) throws IOException;

  /** Compiles nothing yet, as every result may turn out to be cached. */
  static Examiner of(CheckerSpec checker, Tools tools) throws IOException {
    if (checker instanceof CheckerSpec.Api api) {
      return new ApiExaminer(tools.api(api.program()));
    } else if (checker instanceof CheckerSpec.Testlib testlib) {
      return new TestlibExaminer(tools.command(testlib.program()));
    } else if (checker instanceof CheckerSpec.Icpc icpc) {
      return IcpcExaminer.of(icpc, tools);
    }
    return checker instanceof CheckerSpec.IcpcDefault ? BuiltIn.ICPC_DEFAULT : BuiltIn.SAME_TOKENS;
  }
}
