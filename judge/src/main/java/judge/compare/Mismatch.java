package judge.compare;

import judge.api.Tokens;
import judge.files.PlainText;

/**
 * Why an output fails. The message may quote the test.
 *
 * @param line where to start showing the answer and the output
 */
public record Mismatch(int line, String message) {
  private static final int LONG_PREFIX = 30;
  private static final int CONTEXT = 10;

  /** Long texts are quoted from just before the place where they part. */
  static Mismatch onLine(int line, String unit, String expected, String found) {
    int same = PlainText.commonPrefix(expected, found);
    int skip = same > LONG_PREFIX ? same - CONTEXT : 0;
    return new Mismatch(
        line,
        "line %s%s: expected %s, found %s"
            .formatted(
                line,
                skip > 0 ? ", from character " + (skip + 1) + " of " + unit : "",
                Tokens.quote(expected.substring(skip)),
                Tokens.quote(found.substring(skip))));
  }
}
