package judge.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.model.Comparison;

/**
 * Words that a solution prints in some answers only, and that {@code match: values} passes over.
 * They are likely to be the very result, as "not" is in "8 is not prime".
 *
 * @param nothingElse whether the answers' values only repeat the input, so that they test nothing
 */
public record UnlistedWords(List<String> words, boolean nothingElse) {
  /** Absent if the wording is the same throughout. */
  public static Optional<UnlistedWords> in(Comparison comparison, List<Expected> printed) {
    List<Set<String>> wordings = new ArrayList<>();
    Set<String> given = new HashSet<>(comparison.words());
    for (Expected test : printed) {
      wordings.add(Set.copyOf(ValueMatcher.wordsIn(Stream.of(test.answer()), Integer.MAX_VALUE)));
      given.addAll(ValueMatcher.wordsIn(Stream.of(test.input()), Integer.MAX_VALUE));
    }
    List<String> varying =
        wordings.stream()
            .flatMap(Set::stream)
            .distinct()
            .filter(
                word ->
                    !given.contains(word) && !wordings.stream().allMatch(it -> it.contains(word)))
            .sorted()
            .toList();
    if (varying.isEmpty()) {
      return Optional.empty();
    }
    boolean nothingElse =
        printed.stream()
            .allMatch(test -> OutputComparer.compare(comparison, test, test.input()).isEmpty());
    return Optional.of(new UnlistedWords(varying, nothingElse));
  }
}
