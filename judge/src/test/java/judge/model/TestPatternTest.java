package judge.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "secret secret true true",
        "secret/ secret/a/1 false true",
        "secret secrets false false",
        "*/1 secret/1 true true",
        "**1 secret/1 false false",
        "s*t*/{a,b{c,}}* secret/b9 true true",
        "{a,b}c bc/1 false true",
        "{a,b}c b false false",
        "{a,b{c a true true",
        "'a.{py, c }' a.c true true",
        "'a b' ab false false",
        "a,b}. a,b}. true true",
        "a. ab false false"
      })
  void matchesANameOrItsFolder(String glob, String name, boolean matches, boolean covers) {
    assertThat(new TestPattern(glob).matching().test(name)).isEqualTo(matches);
    assertThat(new TestPattern(glob).covering().test(name)).isEqualTo(covers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"*a", "{a,a}", "{,}", "{"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noGlobTakesLongOrOverflowsTheStack(String piece) {
    for (int times : List.of(40, 20_000)) {
      assertThat(new TestPattern(piece.repeat(times) + "b").covering().test("a".repeat(80)))
          .isFalse();
    }
  }
}
