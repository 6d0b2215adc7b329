package judge.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.model.CheckerSpec;
import judge.model.Difference;
import judge.model.NearMiss;
import judge.model.TestVerdict;

/** Applies one problem's checker. */
public interface CheckerRunner {
  /** Differs between any two checkers that could disagree. */
  String key();

  TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException;

  /** Whether it takes any output for the answer, as when a solution supplies that. */
  default boolean keepsOutput() {
    return false;
  }

  /** Where an output that it has refused parts from the answer. */
  default Difference difference(CheckerFiles checkerFiles, Path output) throws IOException {
    return DifferenceFinder.between(checkerFiles.answer(), output);
  }

  /**
   * The kinder settings under which an output that it has refused would pass.
   *
   * @param results the output without its prompts, where those are known
   */
  default List<NearMiss> nearMiss(CheckerFiles checkerFiles, Path output, Path results)
      throws IOException {
    return List.of();
  }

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
    } else if (checker instanceof CheckerSpec.Compared compared) {
      return new ComparingChecker(compared);
    }
    return checker instanceof CheckerSpec.IcpcDefault
        ? new IcpcDefaultChecker()
        : new OutputKeeper();
  }
}
