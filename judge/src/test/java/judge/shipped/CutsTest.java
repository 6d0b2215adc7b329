package judge.shipped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import judge.api.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutsTest {
  private static final ShippedProblem CUTS = new ShippedProblem("cuts");

  @Test
  void acceptedSolutionsAgreeWithBruteForce() throws IOException {
    for (int a = 1; a <= 8; a++) {
      for (int b = 1; b <= 8; b++) {
        assertAcceptedPrint(a + " " + b, CUTS.run("NoMemo", a + " " + b));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"5 6, 5", "11 13, 8", "13 11, 8", "1 100, 100", "99 100, 12", "100 100, 1"})
  void acceptedSolutionsGiveKnownValues(String input, String squares) throws IOException {
    assertAcceptedPrint(input, squares);
  }

  private static void assertAcceptedPrint(String input, String squares) throws IOException {
    assertThat(CUTS.solutions("accepted").stream().map(solution -> CUTS.run(solution, input)))
        .as(input)
        .containsExactly(squares, squares);
  }

  @Test
  void referenceGivesTheKnownSumOverAllInputs() {
    int sum = 0;
    int greedyMistakes = 0;
    for (int a = 1; a <= 100; a++) {
      for (int b = 1; b <= 100; b++) {
        String squares = CUTS.run("CutTable", a + " " + b);
        sum += Integer.parseInt(squares);
        greedyMistakes += squares.equals(CUTS.run("LargestSquareFirst", a + " " + b)) ? 0 : 1;
      }
    }
    assertThat(sum).isEqualTo(109_774);
    assertThat(greedyMistakes).isEqualTo(5252);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 5", "5 101", "5", "5\n6", "5 6 7", "5 six"})
  void validatorRefuses(String input) {
    assertThatThrownBy(() -> CUTS.validate(input)).isInstanceOf(Rejection.class);
  }
}
