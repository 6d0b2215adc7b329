package judge.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTextTest {
  @ParameterizedTest
  @CsvSource({"abc, abc", "abcd, abc...", "ab😀, ab..."})
  void clippingNeverHalvesACharacter(String text, String clipped) {
    assertThat(PlainText.clip(text, 3)).isEqualTo(clipped);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.001 s", "1500, 1.5 s", "60000, 60 s"})
  void secondsHaveNoNeedlessDigits(long millis, String words) {
    assertThat(PlainText.seconds(millis)).isEqualTo(words);
  }

  @Test
  void onlyComparingDropsTheVowelsOfOtherScripts() {
    assertThat(PlainText.withoutAccents("Žofie कि")).isEqualTo("Zofie क");
    assertThat(PlainText.withoutEuropeanAccents("Žofie कि")).isEqualTo("Zofie कि");
  }
}
