package judge.shipped;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import judge.api.OutputChecker;
import judge.api.Rejection;
import judge.api.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElectricTest {
  private static final ShippedProblem ELECTRIC = new ShippedProblem("electric");
  private static final OutputChecker CHECKER = ELECTRIC.tool("Checker", OutputChecker.class);
  private static final String TWO_BLOCKS = "3 1\n1 3\n5 3\n1 2\n3 1\n2 3\n0 0\n";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void solutionsAndCheckerAgreeWithBruteForceOnEveryCable(int wires) throws IOException {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int b = 1; b <= wires; b++) {
      for (int a = 1; a < b; a++) {
        pairs.add(List.of(b, a));
      }
    }
    Map<Integer, String> orders = new HashMap<>();
    lay(IntStream.rangeClosed(1, wires).boxed().toList(), 0, pairs, orders);
    List<String> lines = new ArrayList<>(orders.values());
    lines.add("IMPOSSIBLE");

    for (int crossed = 0; crossed < 1 << pairs.size(); crossed++) {
      String input = block(wires, pairs, crossed);
      String right = orders.getOrDefault(crossed, "IMPOSSIBLE");
      assertThat(ELECTRIC.solutions("accepted").stream().map(it -> ELECTRIC.run(it, input)))
          .as(input)
          .containsExactly(right, right);
      assertThat(lines.stream().filter(line -> check(input, line, right).equals("AC")))
          .as(input)
          .containsExactly(right);
    }
  }

  /** Lays every cable there is, and notes its far end under the set of pairs that crossed. */
  private static void lay(
      List<Integer> order, int crossed, List<List<Integer>> pairs, Map<Integer, String> orders) {
    if (orders.put(crossed, order.stream().map(String::valueOf).collect(joining(" "))) != null) {
      return;
    }
    for (int left = 0; left + 1 < order.size(); left++) {
      int pair = pairs.indexOf(List.of(order.get(left + 1), order.get(left)));
      if (pair >= 0) {
        List<Integer> next = new ArrayList<>(order);
        Collections.swap(next, left, left + 1);
        lay(next, crossed | 1 << pair, pairs, orders);
      }
    }
  }

  private static String block(int wires, List<List<Integer>> pairs, int crossed) {
    StringBuilder text = new StringBuilder(wires + " " + Integer.bitCount(crossed) + "\n");
    for (int i = 0; i < pairs.size(); i++) {
      if ((crossed >> i & 1) == 1) {
        text.append(pairs.get(i).get(i % 2) + " " + pairs.get(i).get(1 - i % 2) + "\n");
      }
    }
    return text + "0 0\n";
  }

  private static String check(String input, String output, String answer) {
    Tokens printed = Tokens.of(output);
    try {
      CHECKER.check(Tokens.of(input), printed, Tokens.of(answer));
      return "AC";
    } catch (Rejection fault) {
      return (fault.blames(printed) ? "WA " : "JE ") + fault.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IMPOSSIBLE//3  2 1 4 5/ | AC
          IMPOSSIBLE/3 2 4 1 5    | WA block 2: wires 1 and 4 cross in this order but not in the input
          IMPOSSIBLE/2 3 1 4 5    | WA block 2: wires 2 and 3 cross in the input but not in this order
          IMPOSSIBLE/IMPOSSIBLE   | WA block 2: IMPOSSIBLE, but there is an order
          IMPOSSIBLE/3 2 1 4 4    | WA block 2: wire 4 appears twice
          IMPOSSIBLE/3 2 1 4      | WA block 2: the line ends after 4 of the 5 wires
          IMPOSSIBLE/3 2 1 4 5 6  | WA block 2: line 2: expected the end of the line
          IMPOSSIBLE/3 2 1 4 5/1  | WA line 3: expected nothing more
          IMPOSSIBLE              | WA block 2: expected IMPOSSIBLE or a wire
          impossible/3 2 1 4 5    | WA block 1: line 1: expected IMPOSSIBLE or a wire
          """)
  void checkerSaysWhatIsWrong(String lines, String result) {
    assertThat(check(TWO_BLOCKS, lines.replace('/', '\n'), "IMPOSSIBLE\n3 2 1 4 5\n"))
        .startsWith(result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"IMPOSSIBLE\nIMPOSSIBLE", "3 2 1\n3 2 1 4 5", "IMPOSSIBLE\n3 2 1 4 5\n1"})
  void wrongJuryAnswerIsTheJurysFaultWhateverTheOutput(String answer) {
    assertThat(List.of(answer, "", "IMPOSSIBLE\n3 2 1 4 5"))
        .allSatisfy(output -> assertThat(check(TWO_BLOCKS, output, answer)).startsWith("JE"));
  }

  @ParameterizedTest
  @CsvSource({
    "3 2/1 2/2 1/0 0, wires 2 and 1 are listed twice",
    "3 1/2 2/0 0, wire 2 cannot cross itself",
    "3 1/1 4/0 0, expected wire B",
    "3 1/1/2/0 0, expected wire B on this line",
    "101 0/0 0, expected the number of wires N",
    "0 0, expected the number of wires N",
    "3 0, or the closing 0 0",
    "3 0/0 0/1 0, expected nothing more"
  })
  void validatorRefuses(String lines, String reason) {
    assertThatThrownBy(() -> ELECTRIC.validate(lines.replace('/', '\n')))
        .hasMessageContaining(reason);
  }
}
