package judge.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.Comparison;
import judge.model.Comparison.Match;
import judge.model.NearMiss;

/** Finds the fewest kinder settings under which a wrong output would pass. */
public final class NearMissFinder {
  private NearMissFinder() {}

  /**
   * Empty if the output is plainly wrong.
   *
   * @param results the output without its prompts, where those are known
   */
  public static List<NearMiss> find(
      Comparison comparison, Expected expected, String output, String results) {
    List<List<NearMiss>> choices = choices(comparison);
    for (List<NearMiss> changes : choices) {
      Equality kinder = kinder(comparison, changes);
      boolean values = kinder.comparison().match() == Match.VALUES;
      if (!cannotBeUsed(kinder.comparison(), expected)
          && OutputComparer.compare(kinder, expected, values ? results : output).isEmpty()) {
        return changes;
      }
    }
    if (comparison.match().searches()) {
      return List.of();
    }
    ValueMatcher kindest =
        new ValueMatcher(
            kinder(comparison, List.of(NearMiss.LETTER_CASE, NearMiss.FINE_ROUNDING)), expected);
    if (comparison.match() != Match.VALUES) {
      boolean mayHavePrompts =
          results.codePoints().anyMatch(Character::isLetter) && kindest.isAmong(results);
      return mayHavePrompts ? List.of(NearMiss.FURTHER_VALUES) : List.of();
    } else if (kindest.isAmong(results)) {
      return List.of(NearMiss.FURTHER_VALUES);
    } else if (kindest.isPartlyInPrompts(output, results)) {
      return List.of(NearMiss.IN_A_PROMPT);
    }
    return kindest.hasOtherWords(results) ? List.of(NearMiss.OTHER_WORDS) : List.of();
  }

  /** Any text at all would be a near miss for an answer without values, for instance. */
  private static boolean cannotBeUsed(Comparison kinder, Expected expected) {
    return OutputComparer.fault(kinder, expected).isPresent();
  }

  /** Each combination that changes something; those that keep the way of matching come first. */
  private static List<List<NearMiss>> choices(Comparison comparison) {
    List<NearMiss> matches =
        switch (comparison.match()) {
          case EXACT -> List.of(NearMiss.LINES, NearMiss.TOKENS, NearMiss.VALUES);
          case LINES -> List.of(NearMiss.TOKENS, NearMiss.VALUES);
          case TOKENS -> List.of(NearMiss.VALUES);
          default -> List.of();
        };
    List<NearMiss> roundings =
        Stream.of(NearMiss.FINE_ROUNDING, NearMiss.COARSE_ROUNDING)
            .filter(it -> comparison.match() != Match.REGEX)
            .filter(
                it ->
                    comparison.tolerance().stream()
                        .allMatch(own -> own.compareTo(toleranceOf(it)) < 0))
            .toList();
    List<NearMiss> cases = comparison.ignoreCase() ? List.of() : List.of(NearMiss.LETTER_CASE);
    List<List<NearMiss>> choices = List.of(List.of());
    for (List<NearMiss> options : List.of(matches, roundings, cases)) {
      choices = choices.stream().flatMap(chosen -> withOneOrNone(chosen, options)).toList();
    }
    return choices.subList(1, choices.size());
  }

  private static Stream<List<NearMiss>> withOneOrNone(
      List<NearMiss> chosen, List<NearMiss> options) {
    return Stream.concat(
        Stream.of(chosen),
        options.stream().map(option -> Stream.concat(chosen.stream(), Stream.of(option)).toList()));
  }

  private static Equality kinder(Comparison comparison, List<NearMiss> changes) {
    Comparison kinder = comparison;
    for (NearMiss change : changes) {
      kinder =
          switch (change) {
            case LINES -> kinder.withMatch(Match.LINES);
            case TOKENS -> kinder.withMatch(Match.TOKENS);
            case VALUES -> kinder.withMatch(Match.VALUES);
            case LETTER_CASE -> kinder.ignoringCase(true);
            case FINE_ROUNDING, COARSE_ROUNDING ->
                kinder.withTolerance(
                    Optional.of(
                        toleranceOf(change).max(kinder.tolerance().orElse(BigDecimal.ZERO))));
            case CONSOLE, FURTHER_VALUES, IN_A_PROMPT, OTHER_WORDS -> kinder;
          };
    }
    return new Equality(kinder, !kinder.tolerance().equals(comparison.tolerance()));
  }

  private static BigDecimal toleranceOf(NearMiss rounding) {
    return new BigDecimal(rounding.line().substring("tolerance: ".length()));
  }
}
