package judge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import judge.model.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outputs without their prompts. In the tables, ~ ends a line. */
class ValueMatcherTest {
  private static final Comparison VALUES =
      new Comparison(
          Comparison.Match.VALUES,
          Optional.of(new BigDecimal("0.001")),
          true,
          List.of("prime", "not", "even", "odd", "bob", "不", "是"),
          true);

  private static Optional<Mismatch> compare(
      String input, String answer, String output, boolean printed) {
    Expected expected = new Expected(lines(input), lines(answer), printed);
    assertThat(OutputComparer.fault(VALUES, expected)).isEmpty();
    return OutputComparer.compare(VALUES, expected, lines(output));
  }

  private static String lines(String text) {
    return text == null ? "" : text.replace('~', '\n').replace('␛', '\033');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2 | 12.57 | Area = 12.57
      2 | 12.57 | The area for radius 2 is 12.566370614359172.
      2 | 12.57 | You entered 2.0~Area: 12.57
      2 | 12.57 | 2~12.57
      2 | 12.57 | 2 12.57
      2 | 12.57 | 12.57 is the area for r=2
      2 | 12.57 | Area is12.57cm2
      2 | 12.57 | 12.57 m^2
      2 | 12.57 | 1.25663706143591729541E+0001
      2 | 12.57 | ␛[2J␛[32m12.57␛[0m
      2 | 12.57 | -----12.57-----
      2.345 | 17.28 | Radius 2.35 gives 17.276
      1000 | 3141592.65 | $3,141,592.65
      3 4 | 7 | The sum is7
      3 4 | 7 | num1 + num2 = 7
      3 8 | -5 | 3-8=-5
      3 8 | -5 | You owe -$5.00
      5 3 | 8 2 15 | 5 + 3 = 8~5 - 3 = 2~5 * 3 = 15
      5 0 | 5 5 0 | 5 + 0 = 5~5 - 0 = 5~5 * 0 = 0
      1~5~0 | 5 | 5 + 0 = 5
      1~2~3 | 3.14 12.57 28.27 | 1 3.14~2 12.57~3 28.27
      4~5 | 50.27 78.54 | Circle 1: 50.27~Circle 2: 78.54
      5 | 5 10 15 | 5 x 1 = 5~5 x 2 = 10~5 x 3 = 15
      3 7 5 | 7 | The largest of 3 7 5 is 7
      3 7 5 | 7 | The largest of 3, 7 and 5 is 7
      3 7 5 | 3 | 3 is the smallest of 3 7 5
      3 7 5 | 7 | 7
      3 7 5 | 5 | The 2nd largest is 5
      3~4 9 6 | 9 | The largest of the 3 numbers is 9
      3~4 9 6 | 9 | Numbers: 4 9 6~Largest: 9
      4 9 6 0 | 9 | Numbers: 4 9 6~Largest: 9
      3 1 2 | 1 2 3 | Before: [3, 1, 2]~After: [1, 2, 3]
      1 2 | 2 1 | a=1 b=2~swapped: a=2 b=1
      5 | 5 | The absolute value of 5 is 5
      0 | 0 0 | Area for 0: 0.0~Length for 0: 0.0
      6 | 1 2 3 6 | Divisors of 6: 1 2 3 6
      7 | 2 3 5 | Primes below 7:~2~3~5
      7 | prime | 7 is Prime!
      8 | not prime | 8 isn't a prime
      8 | not prime | 8 is non-prime
      8~2~4 | 4 | 8 / 2 = 4
      8 | not prime | It doesn't look prime
      1000 5 2 | 100 | For 1000, rate 5% and time = 2~Interest = 100
      4 -4 0 | 0 | 4+-4 = 0
      2 | 2 4 | 2 x 1 = 2~2 x 2 = 4
      8 | 不是 | 8不是素数
      Bob~20 | 21 | Hello Bob, you are 20, and will be 21
      1 3 | | None is larger
      """)
  void aRightOutputPasses(String input, String answer, String output) {
    assertThat(compare(input, answer, output, false)).as(output).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2 | 12.57 |
      2 | 12.57 | Area = 12.7
      2 | 12.57 | Area = -12.57
      2 | 12.57 | Area is-12.57
      2 | 12.57 | 112.57
      2 | 12.57 | 12.57e1
      2 | 12.57 | 12.57 or 6.28
      2 | 12.57 | 6.28 or 12.57
      2 | 12.57 | Area = 12.57~Area = 12.57
      2 | 12.57 | 12.57 2
      2 | 12.57 | 12.57~2
      2 | 12.57 | a12.57 b6.28
      2 | 12.57 | The radius is 2
      2 | 4 | 1 2 3 4 5 6 7 8 9
      2 | 4 | 1: 2~2: 4~3: 6
      2 | 4 | 1 or 4
      2 | 4 | a3 a4 a5
      9 | 1 | 0 or 1
      9 | 0 | 0~1
      5 | 5 | 5 or -5
      3 7 5 | 7 | The largest of 3 7 5 is 5
      3 7 5 | 7 | 3 7 5
      3 7 5 | 3 | 3, or 7, or 5
      3~7~5 | 5 | a=3~b=7~c=5
      3 7 5 | 7 | 3 or 7
      3 7 5 | 7 | 7 or 5
      3 7 5 | 7 | Largest: 7~Largest: 5
      3 7 5 | 7 | Largest: 3~Largest: 7
      3 7 5 | 7 | 3 7 5 3 7 5
      3 7 | 7 | 3 7
      3 7 | 7 | 7 3
      3 7 | 7 | 3 is larger~7 is larger
      3 1 2 | 1 2 3 | Before: 3 1 2~After: 3 1 2
      3 1 2 | 1 2 3 | a=3 b=1 c=2~a=3 b=1 c=2
      3 1 2 | 1 2 3 | 1 3 2
      1 2 | 2 1 | a=1 b=2~swapped: a=1 b=2
      7 | 2 3 5 | Primes: 2 3 5 7
      7 | 2 3 5 | Prime 2~Prime 3~Prime 5~Prime 7
      7 | 2 3 5 | 2~3~5~7
      5 | 4 3 2 1 | 5 4 3 2 1
      6 | 1 2 3 | Proper divisors of 6: 1 2 3 6
      6 | 1 2 3 6 | Divisors of 6: 1 2 3
      7 | prime | 7 is not prime
      7 | prime | 7 isn't prime
      7 | prime | 7 is non-prime
      7 | prime | prime~not prime
      8 | not prime | prime or not prime
      8 | not prime | 8 is prime
      8 | even | even odd
      8 | even | 8 is not even
      0 | 0 | Radius 0 gives NaN
      7 | prime | It cannot be prime
      7 | 2 3 5 | 2; 3; 5; 7
      8~2~4 | 4 | 8 / 2 = 2
      3 7 5 | 5 | a = 3, b = 7, c = 5
      7 | 是 | 7不是素数
      1 3 | | 3
      """)
  void aWrongOutputFails(String input, String answer, String output) {
    assertThat(compare(input, answer, output, false)).as(output).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | The area for radius 2 is 12.57 cm2 | 12.566 | 2
      3 7 5 | The largest of 3 7 5 is 7 | Max: 7 | Max: 5
      5 | 5 | abs(5) = 5 | -5
      3 7 | min 3, max 7 | 3 7 | 7 3
      5 0 | 5 + 0 = 5~5 - 0 = 5~5 * 0 = 0 | 5 5 0 | 5 5 5
      6 | 1 2 3 6 | Divisors of 6: 1 2 3 6 | 1 2 3
      4~5 | Circle 1: 50.27~Circle 2: 78.54 | 50.27 78.54 | 50.27
      3~4 9 5 | The mean of 3 numbers is 6 | 6.0 | 3
      5 | 5 x 1 = 5~5 x 2 = 10~5 x 3 = 15 | 5 10 15 | 10 15
      5 | 5 120 | 120 | 5
      1~3~4 | 3 + 4 = 7 | Result: 7 | 1
      5 | Min 5~Max 5~Mean 5 | 5 5 5 | 5
      7 | 7 is prime | PRIME | not prime
      """)
  void aPrintedAnswerIsReadAsAnOutputIs(String input, String printed, String right, String wrong) {
    assertThat(compare(input, printed, printed, true)).isEmpty();
    assertThat(compare(input, printed, right, true)).isEmpty();
    assertThat(compare(input, printed, wrong, true)).isPresent();
  }

  @Test
  void aWordInTheWrongCaseIsAWrongValueAndNoLabel() {
    Expected prime = new Expected("7", "prime", false);

    assertThat(OutputComparer.compare(VALUES.ignoringCase(false), prime, "7 is Not prime"))
        .isPresent();
    assertThat(OutputComparer.compare(VALUES.ignoringCase(false), prime, "7 is Prime")).isPresent();
  }

  @Test
  void aNegationCountsThoughNoAnswerHasOne() {
    Comparison parity = VALUES.withWords(List.of("even", "odd"), false);

    assertThat(
            OutputComparer.compare(
                parity, new Expected("8", "even", false), "8 is not an even number"))
        .isPresent();
    assertThat(
            OutputComparer.compare(
                parity, new Expected("8", "even", false), "Believe it or not: even"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5 | 5 x 1 = 5~5 x 2 = 10~5 x 3 = 15 | 5 10 15
      5 0 | 5 + 0 = 5~5 - 0 = 5~5 * 0 = 0 | 5 5 0
      1 | Side: 1~Area: 1~Length: 4 | 1 4
      """)
  void aPrintedAnswerIsWrittenBareForAKit(String input, String printed, String bare) {
    assertThat(ValueMatcher.bareAnswer(VALUES, new Expected(input, lines(printed), true)))
        .isEqualTo(bare + "\n");
  }

  @Test
  void anAnswerWithoutValuesIsRefused() {
    assertThat(OutputComparer.fault(VALUES, new Expected("7", "***\n", false))).isPresent();
    assertThat(OutputComparer.fault(VALUES, new Expected("7", "Yes\n", true))).isPresent();
  }

  @Test
  void theMessageLeavesOutTheRepeatedInput() {
    assertThat(compare("3 7 5", "7", "The largest of 3 7 5 is 5", false).map(Mismatch::message))
        .contains("expected the value \"7\", found the value \"5\"");
  }

  /** Else a program could print its candidates and have the right one picked. */
  @Test
  void noOutputPassesForTwoDifferentAnswersOfOneValue() {
    Random random = new Random(1);
    List<String> gaps = List.of(" = ", " ", ", ", " or ", "~", "~Then ", ": ");
    int passes = 0;
    for (int round = 0; round < 10_000; round++) {
      String input =
          random
              .ints(1 + random.nextInt(4), 0, 5)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      String output =
          random
              .ints(1 + random.nextInt(6), 0, 5)
              .mapToObj(it -> it + gaps.get(random.nextInt(gaps.size())))
              .collect(Collectors.joining());
      List<Integer> passed =
          IntStream.range(0, 5)
              .filter(it -> compare(input, "" + it, output, false).isEmpty())
              .boxed()
              .toList();

      assertThat(passed).as("input %s, output %s", input, output).hasSizeLessThan(2);
      passes += passed.size();
    }
    assertThat(passes).isGreaterThan(300);
  }
}
