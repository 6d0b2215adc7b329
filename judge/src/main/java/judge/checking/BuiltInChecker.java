package judge.checking;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.api.Rejection;
import judge.api.Tokens;
import judge.model.JudgeException;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** The checkers that need no program. */
enum BuiltInChecker implements CheckerRunner {
  SAME_TOKENS,
  ICPC_DEFAULT;

  @Override
  public String key() {
    return name();
  }

  @Override
  public TestVerdict check(CheckerFiles checkerFiles, Path output) throws IOException {
    try (InputStream answer = Files.newInputStream(checkerFiles.answer());
        InputStream printed = Files.newInputStream(output)) {
      return this == SAME_TOKENS
          ? compare(new Tokens(answer), new Tokens(printed))
          : IcpcDefaultValidator.check(answer, printed, checkerFiles.test().checkerArgs());
    }
  }

  static TestVerdict compare(Tokens answer, Tokens output) {
    try {
      while (answer.hasNext()) {
        String expected = answer.next("");
        String found = output.next(output.hasNext() ? "" : Tokens.quote(expected));
        if (!found.equals(expected)) {
          throw output.reject(mismatch(output.line(), expected, found));
        }
      }
      output.end();
      return TestVerdict.ACCEPTED;
    } catch (Rejection rejection) {
      if (rejection.blames(answer)) {
        throw new JudgeException("the jury's answer is wrong: " + rejection.getMessage());
      }
      return TestVerdict.of(Verdict.WA, String.valueOf(rejection.getMessage()));
    }
  }

  /** Long tokens are quoted from just before the place where they part. */
  private static String mismatch(int line, String expected, String found) {
    int same = DifferenceFinder.commonPrefix(expected, found);
    int skip = same > 30 ? same - 10 : 0;
    return "line %s%s: expected %s, found %s"
        .formatted(
            line,
            skip > 0 ? ", from character " + (skip + 1) + " of a token" : "",
            Tokens.quote(expected.substring(skip)),
            Tokens.quote(found.substring(skip)));
  }
}
