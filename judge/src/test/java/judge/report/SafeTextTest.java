package judge.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SafeTextTest {
  @Test
  void spellsOutEscapesAndKeepsOrdinaryText() {
    assertThat(SafeText.of("\033[2Ja\rb\r\nc\td")).isEqualTo("\\u001b[2Ja\\u000db\nc d");
    assertThat(SafeText.of("Žofie 你好 😀")).isEqualTo("Žofie 你好 😀");
  }

  @Test
  void noCharacterThatControlsOrReordersGetsThrough() {
    StringBuilder all = new StringBuilder();
    for (int c = 0; c <= 0xFFFF; c++) {
      all.append((char) c).append(' ');
    }
    assertThat(SafeText.of(all.toString()))
        .doesNotContainPattern(
            "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]");
  }
}
