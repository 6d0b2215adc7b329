package judge.compare;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as programs print them. */
final class Numbers {
  /** A dash after a digit, as in 0-100, or at the end of a rule of dashes, is no minus sign. */
  private static final String SIGN = "(?:(?<!\\d|--)[-−]\\p{Sc}?)?";

  private static final String FRACTION = "(?:\\.\\d++)?+";
  private static final String DIGITS =
      "(?:\\d++" + FRACTION + "|(?<![\\p{L}\\d.])\\.\\d++)(?:[eE][+-]?0?\\d{1,3}(?!\\d))?+";

  static final Pattern PLAIN = Pattern.compile(SIGN + "(?<!\\d)" + DIGITS);

  /** As {@link #PLAIN}, but 1,000 is one number. */
  static final Pattern GROUPED =
      Pattern.compile(
          SIGN
              + "(?<!\\d)(?:[1-9]\\d{0,2}+(?:,\\d{3}(?!\\d)){1,100}+"
              + FRACTION
              + "|"
              + DIGITS
              + ")");

  /** Parsing takes the square of the length, so longer numbers are compared as text. */
  private static final int LONGEST = 1000;

  private static final Pattern ORNAMENT = Pattern.compile("[,\\p{Sc}]");

  private Numbers() {}

  /** The value of what either pattern matched. */
  static Optional<BigDecimal> parse(String text) {
    return text.length() > LONGEST
        ? Optional.empty()
        : Optional.of(new BigDecimal(ORNAMENT.matcher(text).replaceAll("").replace('−', '-')));
  }

  static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }
}
