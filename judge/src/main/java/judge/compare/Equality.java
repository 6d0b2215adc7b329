package judge.compare;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import judge.model.Comparison;

/**
 * When two pieces of text count as the same.
 *
 * @param roundingOnly whether numbers within the tolerance must also look like roundings of one
 *     number, so that 1000 is not a near miss for 1001
 */
record Equality(Comparison comparison, boolean roundingOnly) {
  /** What using 3.14 for pi, or a float for a double, can cost. */
  private static final BigDecimal SHORT_CONSTANT = new BigDecimal("0.001");

  boolean sameWord(String expected, String found) {
    return comparison.ignoreCase() ? fold(expected).equals(fold(found)) : expected.equals(found);
  }

  /** By code point: {@code String}'s own methods take the square of the length for some letters. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
        .forEach(folded::appendCodePoint);
    return folded.toString().replace("ß", "ss");
  }

  boolean sameValue(Value expected, Value found) {
    return (expected.number().isPresent() && found.number().isPresent())
        ? sameNumber(expected.number().get(), found.number().get())
        : sameWord(expected.text(), found.text());
  }

  /** The same text, in which numbers may differ by the tolerance. */
  boolean sameText(String expected, String found) {
    if (sameWord(expected, found)) {
      return true;
    }
    return comparison.tolerance().isPresent() && endOfMatch(expected, found, 0) == found.length();
  }

  /** Where {@code expected} ends if it stands in {@code text} at {@code start}, or else -1. */
  int endOfMatch(String expected, String text, int start) {
    Matcher wanted = Numbers.PLAIN.matcher(expected);
    Matcher found = Numbers.PLAIN.matcher(text).useTransparentBounds(true);
    int read = 0;
    int at = start;
    while (wanted.find()) {
      int length = wanted.start() - read;
      if (!text.regionMatches(comparison.ignoreCase(), at, expected, read, length)
          || !found.region(at + length, text.length()).lookingAt()
          || !sameValue(Value.ofNumber(wanted.group()), Value.ofNumber(found.group()))) {
        return -1;
      }
      read = wanted.end();
      at = found.end();
    }
    int rest = expected.length() - read;
    return text.regionMatches(comparison.ignoreCase(), at, expected, read, rest) ? at + rest : -1;
  }

  private boolean sameNumber(BigDecimal expected, BigDecimal found) {
    BigDecimal error = expected.subtract(found).abs();
    BigDecimal scale = expected.abs().max(BigDecimal.ONE);
    BigDecimal allowed = comparison.tolerance().orElse(BigDecimal.ZERO).multiply(scale);
    if (error.compareTo(allowed) > 0) {
      return false;
    } else if (!roundingOnly || error.signum() == 0) {
      return true;
    }
    int decimals = Math.min(expected.scale(), found.scale());
    boolean bothWhole = Numbers.isWhole(expected) && Numbers.isWhole(found);
    return !bothWhole
        && (error.compareTo(BigDecimal.ONE.movePointLeft(decimals)) <= 0
            || error.compareTo(SHORT_CONSTANT.multiply(expected.abs())) <= 0);
  }
}
