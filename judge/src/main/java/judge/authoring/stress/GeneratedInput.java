package judge.authoring.stress;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A generated input, with the draws that made it. */
record GeneratedInput(List<Long> draws, String input) {
  /** Fewer words first, then shorter text, then smaller draws, the early ones above all. */
  static final Comparator<GeneratedInput> SMALLEST_FIRST =
      Comparator.comparingInt(GeneratedInput::words)
          .thenComparingInt(generated -> generated.input().length())
          .thenComparingDouble(GeneratedInput::weight)
          .thenComparing(generated -> generated.draws().toArray(Long[]::new), Arrays::compare);

  boolean isSmallerThan(GeneratedInput other) {
    return SMALLEST_FIRST.compare(this, other) < 0;
  }

  long largestDraw() {
    return draws.stream().reduce(0L, Math::max);
  }

  private double weight() {
    return draws.stream().mapToDouble(Long::doubleValue).sum();
  }

  private int words() {
    int words = 0;
    for (int i = 0; i < input.length(); i++) {
      if (input.charAt(i) > ' ' && (i == 0 || input.charAt(i - 1) <= ' ')) {
        words++;
      }
    }
    return words;
  }
}
