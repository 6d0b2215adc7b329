package judge.shipped;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinpackTest {
  private static final ShippedProblem BINPACK = new ShippedProblem("binpack");

  @Property(tries = 400, seed = "1996")
  void acceptedSolutionsAgreeWithBruteForce(
      @ForAll @IntRange(min = 1, max = 12) int capacity,
      @ForAll @Size(min = 1, max = 9) List<@IntRange(max = 99) Integer> draws)
      throws IOException {
    List<Integer> weights = draws.stream().map(draw -> 1 + draw % capacity).toList();
    String lines = weights.stream().map(weight -> weight + "\n").collect(joining());
    String input = capacity + "\n" + weights.size() + "\n" + lines;
    String expected = String.valueOf(bruteForce(capacity, weights, 0, 0));

    assertThat(BINPACK.solutions("accepted"))
        .hasSize(2)
        .allSatisfy(solution -> assertThat(BINPACK.run(solution, input)).isEqualTo(expected));
  }

  /** Tries every move that the statement allows, closing a bin that still has room too. */
  private static int bruteForce(int capacity, List<Integer> weights, int left, int right) {
    if (left > capacity || right > capacity) {
      return Integer.MAX_VALUE / 2;
    }
    if (weights.isEmpty()) {
      return Integer.signum(left) + Integer.signum(right);
    }
    int weight = weights.get(0);
    List<Integer> rest = weights.subList(1, weights.size());
    return Math.min(
        Math.min(
            bruteForce(capacity, rest, left + weight, right),
            bruteForce(capacity, rest, left, right + weight)),
        Math.min(
            Integer.signum(left) + bruteForce(capacity, rest, weight, right),
            Integer.signum(right) + bruteForce(capacity, rest, left, weight)));
  }

  @ParameterizedTest
  @CsvSource({
    "101/1/1, the capacity L",
    "8/0, the number of items N",
    "8/1/9, the weight of item 1",
    "8/2/1, the weight of item 2",
    "8/2/1 1, the end of the line",
    "8/1/1/1, nothing more"
  })
  void validatorRefuses(String lines, String reason) {
    assertThatThrownBy(() -> BINPACK.validate(lines.replace('/', '\n')))
        .hasMessageContaining("expected " + reason);
  }
}
