package judge.problem.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import judge.files.TempFolder;
import judge.model.Problem;
import judge.problem.ProblemReader;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The part of a suite that goes into a kit has what the visible tests need, and no more. */
class OpenPartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "String in = \"HUSH\", out = \"HUSH\";",
        "static String helper() { return \"HUSH\"; }",
        "static Map<String, String> table = new HashMap<>(); static { table.put(\"HUSH\", \"\"); }",
        "String squares() { return \"HUSH\"; } String expected = \"HUSH\";"
      })
  void aMemberThatNoVisibleTestNamesIsCutOut(String members) throws IOException {
    MadeUpSuite suite =
        new MadeUpSuite(folder)
            .settings("tests: {CalcTest.shown: {visible: true}}")
            .tests(
                """
                class CalcTest implements Runnable {
                  static int low = 1, high = 2;
                  static { high = 3; }
                  static List<Integer> rows() { return List.of(high); }
                  public void run() {}
                  MEMBERS
                  @ParameterizedTest @MethodSource("rows") @DisplayName("squares a number")
                  void shown(int n) { assertEquals(3, n, "expected three"); }
                  @Test void secret() {}
                }"""
                    .replace("MEMBERS", members));
    try (TempFolder tempFolder = TempFolder.create()) {
      Problem problem =
          InProcessJudge.borrowed()
              .prepared(ProblemReader.read(suite.project(), tempFolder), OptionalLong.empty())
              .problem();

      assertThat(problem.suite().orElseThrow().openFiles().sources().get(0).content())
          .content()
          .contains("low = 1, high = 2;", "high = 3;", "rows()", "run()")
          .doesNotContain("HUSH", "secret");
    }
  }
}
