package judge.checking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import judge.model.TestVerdict;
import judge.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcpcDefaultValidatorTest {
  private static TestVerdict check(String answer, String output, String flags) throws IOException {
    List<String> words = flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1));
    return IcpcDefaultValidator.check(bytes(answer), bytes(output), words);
  }

  private static InputStream bytes(String escaped) {
    return new ByteArrayInputStream(escaped.translateEscapes().getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b\\n   | \\tA\\r\\n\\13B\\f | ''                                          | AC
          ''       | \\n          | ''                                                | AC
          é        | É            | ''                                                | WA
          1        | 1.0          | ''                                                | WA
          1 2      | 1            | ''                                                | WA
          1        | 1 \\0        | ''                                                | WA
          Yes      | yes          | case_sensitive                                    | WA
          a  b\\n  | A  B\\n      | space_change_sensitive                            | AC
          a b\\n   | a b          | space_change_sensitive                            | WA
          a b      | \\sa b       | space_change_sensitive                            | WA
          a b      | a\\tb        | space_change_sensitive                            | WA
          200      | 2.0e2        | float_tolerance 0                                 | AC
          1000     | 1000.9       | float_relative_tolerance 1e-3                     | AC
          1000     | 1000.9       | float_absolute_tolerance 1e-3                     | WA
          0        | -.0001       | float_relative_tolerance 1e-3                     | WA
          0 -1000  | .0001 -999.5 | float_tolerance 1e-3                              | AC
          0 1000   | .4 +1009.    | float_absolute_tolerance .5 float_relative_tolerance .01 | AC
          1        | 2            | float_relative_tolerance 0.5                      | WA
          2        | 1            | float_relative_tolerance 0.5                      | AC
          1.0      | 1.1          | float_absolute_tolerance 0.1                      | AC
          1.0      | 1.1000000001 | float_absolute_tolerance 0.1                      | WA
          1        | 2            | float_tolerance 5 float_tolerance 0.1             | WA
          inf      | 0            | float_tolerance 1e9                               | WA
          inf      | INF          | float_tolerance 1e-6                              | AC
          1e999    | 0            | float_tolerance 1                                 | WA
          1        | nan          | float_tolerance 1e9                               | WA
          1        | Infinity     | float_tolerance 1e9                               | WA
          1        | 1e999        | float_tolerance 1e9                               | WA
          1        | 1f           | float_tolerance 1                                 | WA
          1        | 0x1p0        | float_tolerance 1                                 | WA
          1        | 1            | float_tolerance                                   | JE
          1        | 1            | float_tolerance -1                                | JE
          1        | 1            | case_insensitive                                  | JE
          """)
  void decides(String answer, String output, String flags, Verdict verdict) throws IOException {
    assertThat(check(answer, output, flags).verdict()).isEqualTo(verdict);
  }

  @Test
  void saysWhereAndWhyButKeepsTheAnswerOutOfTheHint() throws IOException {
    TestVerdict wrong = check("1\n2.5", "1\n\n2,5", "float_tolerance 1e-6");
    assertThat(wrong.message())
        .isEqualTo("line 3: expected \"2.5\", found \"2,5\", which is not a number");
    assertThat(wrong.publicReason().text()).doesNotContain("2.5", "2,5");
    assertThat(check("a\n", "a \n", "space_change_sensitive").message())
        .isEqualTo("line 1: expected a line break, found a space");
    assertThat(check("7", "", "").message()).isEqualTo("expected \"7\", but the output is empty");
  }

  @Test
  void comparesTokensLongerThanItsBuffer() throws IOException {
    String start = "x".repeat(1 << 20);
    assertThat(check(start + "a", " " + start + "A", "").verdict()).isEqualTo(Verdict.AC);
    assertThat(check(start + "a", start + "b", "").verdict()).isEqualTo(Verdict.WA);
    assertThat(check(start + "1", start + "2", "float_tolerance 9").verdict())
        .isEqualTo(Verdict.WA);
    assertThat(check(start + "a", start + " a", "").message()).contains("...").hasSizeLessThan(200);
  }
}
