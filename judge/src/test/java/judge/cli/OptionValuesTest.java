package judge.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class OptionValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run p --time-limit=2s              | a number with no unit, such as 2 or 0.5, not "2s"
          grade p s --out=o --time-limit=1,5 | such as 2 or 0.5, not "1,5"
          verify p --jobs=all                | a whole number, such as 4, not "all"
          worker --jobs=99999999999          | 99999999999 has too many digits
          stress p s --seed=1.5              | a whole number
          stress p s --seconds=1m            | a number with no unit
          run p --pypy=yes                   | give this option alone, without "=yes"
          grade p s --out=                   | the name is empty
          """)
  void aBadValueIsRefusedInPlainWords(String words, String advice) {
    assertThatThrownBy(() -> Main.whole().parseArgs(words.split(" ", -1)))
        .isInstanceOf(CommandLine.ParameterException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContainingAny("java.", "Exception", "BigDecimal");
  }
}
