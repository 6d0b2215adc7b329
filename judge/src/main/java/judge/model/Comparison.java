package judge.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How an output is compared with an answer: the {@code compare} of problem.yaml.
 *
 * @param tolerance absolute or relative, whichever is kinder; without one, only {@code VALUES}
 *     reads a number as a number
 * @param words those that are values
 * @param wordsListed whether the teacher listed them; if not, they are those of the written answers
 */
public record Comparison(
    Match match,
    Optional<BigDecimal> tolerance,
    boolean ignoreCase,
    List<String> words,
    boolean wordsListed) {
  public static final Comparison SAME_TOKENS =
      new Comparison(Match.TOKENS, Optional.empty(), false, List.of(), false);

  public Comparison {
    words = List.copyOf(words);
  }

  /** The values of {@code match}. */
  public enum Match {
    TOKENS,
    LINES,
    EXACT,
    VALUES,
    CONTAINS,
    REGEX;

    /** Whether the answer need only be found somewhere in the output. */
    public boolean searches() {
      return this == CONTAINS || this == REGEX;
    }

    /** As problem.yaml spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Differs between any two comparisons that could disagree. */
  public String key() {
    String amount = tolerance.map(BigDecimal::toString).orElse("");
    return String.join(" ", match.word(), amount, String.valueOf(ignoreCase), words.toString());
  }

  public Comparison withMatch(Match other) {
    return new Comparison(other, tolerance, ignoreCase, words, wordsListed);
  }

  public Comparison withTolerance(Optional<BigDecimal> other) {
    return new Comparison(match, other, ignoreCase, words, wordsListed);
  }

  public Comparison ignoringCase(boolean ignore) {
    return new Comparison(match, tolerance, ignore, words, wordsListed);
  }

  public Comparison withWords(List<String> other, boolean listed) {
    return new Comparison(match, tolerance, ignoreCase, other, listed);
  }
}
