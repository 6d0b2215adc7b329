package judge.compare;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A number, or one of the problem's words.
 *
 * @param number absent for a word
 */
record Value(String text, Optional<BigDecimal> number) {
  static final Value NOT = ofWord("not");

  static Value ofNumber(String text) {
    return new Value(text, Numbers.parse(text));
  }

  static Value ofWord(String text) {
    return new Value(text, Optional.empty());
  }

  boolean isWord() {
    return number.isEmpty();
  }

  boolean is(int whole) {
    return number.filter(it -> it.compareTo(BigDecimal.valueOf(whole)) == 0).isPresent();
  }
}
