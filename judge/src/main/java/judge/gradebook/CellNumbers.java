package judge.gradebook;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as cells hold them, with any country's decimal mark. */
final class CellNumbers {
  private static final Pattern NUMBER = Pattern.compile("\\d+([.,' \u202f]\\d{3})*([.,]\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private CellNumbers() {}

  /** The last point or comma is the decimal mark, as are those of Arabic and Urdu. */
  static Optional<BigDecimal> parse(String cell) {
    String text = cell.replace('\u066b', '.').replace('\u06d4', '.');
    if (text.length() > 30 || !NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    BigDecimal digits = new BigDecimal(text.replaceAll("\\D", ""));
    return Optional.of(mark < 0 ? digits : digits.movePointLeft(text.length() - mark - 1));
  }

  static boolean isNumber(String cell) {
    return parse(cell).isPresent();
  }

  /** As 1.000 may. */
  static boolean mayBeThousands(String cell) {
    return MAYBE_THOUSANDS.matcher(cell).matches();
  }

  /** Absent for a whole number, and for no number. */
  static Optional<Character> decimalMark(String cell) {
    return parse(cell)
        .filter(number -> number.scale() > 0)
        .map(number -> cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.');
  }
}
