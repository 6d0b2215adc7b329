package judge.language.supported;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import judge.language.CompileError;

/** Tries in turn the ways in which a student may have built a program. */
final class FirstThatBuilds {
  /** A build, given the compiler's options. */
  interface Build {
    void with(List<String> options) throws IOException, CompileError;
  }

  private FirstThatBuilds() {}

  /**
   * Stops at the first that works, or at one that meets a limit of the compiler.
   *
   * @throws CompileError that of the first, if none works
   */
  static void of(List<List<String>> ways, Build build) throws IOException, CompileError {
    try {
      build.with(ways.get(0));
    } catch (CompileError first) {
      if (ways.size() == 1 || !first.reason().toLowerCase(Locale.ROOT).contains("error")) {
        throw first;
      }
      try {
        of(ways.subList(1, ways.size()), build);
      } catch (CompileError later) {
        throw first;
      }
    }
  }
}
