package judge.compare;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import judge.api.Tokens;
import judge.model.Comparison;

/** Compares an output with an answer in the way that a {@link Comparison} says. */
public final class OutputComparer {

  private OutputComparer() {}

  /** Why no output could be judged by this answer, if none could. */
  public static Optional<String> fault(Comparison comparison, Expected expected) {
    if (comparison.match() != Comparison.Match.TOKENS
        && expected.answer().getBytes(StandardCharsets.UTF_8).length > Expected.LARGEST_BYTES) {
      return Optional.of("it is longer than 1 MiB, which only match: tokens takes");
    }
    return switch (comparison.match()) {
      case REGEX -> RegexMatcher.fault(expected.answer(), comparison.ignoreCase());
      case VALUES -> new ValueMatcher(new Equality(comparison, false), expected).fault();
      default -> Optional.empty();
    };
  }

  /** For {@code match: tokens}, which needs to hold neither text. */
  public static Optional<Mismatch> compare(Comparison comparison, Tokens answer, Tokens output) {
    return new TextMatcher(new Equality(comparison, false)).tokens(answer, output);
  }

  /** For an answer that has no {@link #fault}. */
  public static Optional<Mismatch> compare(
      Comparison comparison, Expected expected, String output) {
    return compare(new Equality(comparison, false), expected, output);
  }

  static Optional<Mismatch> compare(Equality equality, Expected expected, String output) {
    String answer = expected.answer();
    TextMatcher text = new TextMatcher(equality);
    return switch (equality.comparison().match()) {
      case TOKENS -> text.tokens(Tokens.of(answer), Tokens.of(output));
      case LINES -> text.lines(answer, output);
      case EXACT -> text.exact(answer, output);
      case CONTAINS -> text.contains(answer, output);
      case VALUES -> new ValueMatcher(equality, expected).compare(output);
      case REGEX -> RegexMatcher.compare(answer, output, equality.comparison().ignoreCase());
    };
  }
}
