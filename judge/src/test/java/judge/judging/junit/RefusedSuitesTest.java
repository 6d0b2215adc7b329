package judge.judging.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import judge.model.BadInputException;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which suites are the problem's error, so that nobody is graded with them. */
class RefusedSuitesTest {
  private static final String RIGHT =
      "public class Calc { public static int twice(int n) { return 2 * n; } }";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite = new MadeUpSuite(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@Test void a() { Calc.thrice(1); } | solution: src/main/java | does not compile against the solution",
        "@Test void a() { int x = ; } | '' | CalcTest.java:2: error",
        "@Test @Disabled void a() {} | '' | disabled_tests: run",
        "void a() {} | '' | no method that JUnit would run",
        "@Test @Tag(\"points=many\") void a() {} | '' | the points of CalcTest.a must be a number",
        "@Test void pops() {} | 'tests: {CalcTest.pop: {weight: 2}}' | line 1: \"CalcTest.pop\" matches no test; the nearest is CalcTest.pops",
        "@Test void a() {} | 'tests: {CalcTest: {weight: 0}}' | no test has a weight above 0",
        "@RepeatedTest(2) void a() {} | 'tests: {\"CalcTest.a[1]\": {visible: true}}' | all visible or all secret",
        "@Test void a() {} @Test @Tag(\"points=2\") void a(TestInfo it) {} | '' | several tests are called CalcTest.a",
        "@Test void a() {} static class Sub extends CalcTest { @Test void b() {} } | 'tests: {CalcTest.a: {visible: true}, CalcTest.Sub.b: {visible: true}}' | CalcTest.Sub.a cannot be secret",
        "@Test void a() {} static class Sub extends CalcTest {} | 'tests: {CalcTest.Sub.a: {visible: true}}' | CalcTest.a cannot be secret",
        "@Test void a() {} | solution: nowhere | line 1: solution: there is no \"nowhere\"",
        "@Test void a() {} | 'given: [src]' | holds tests",
        "@Test void a() {} | 'console: true' | is for problems with inputs"
      })
  void aFaultOfTheSuiteIsTheProblemsError(String member, String settings, String message) {
    suite.code(RIGHT).tests("class CalcTest { " + member + " }").settings(settings);

    assertThatThrownBy(() -> suite.judge(RIGHT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingLibraryIsTheProblemsError() {
    suite.tests(
        "import static org.assertj.core.api.Assertions.assertThat; class CalcTest { @Test void a() {} }");

    assertThatThrownBy(() -> suite.judge(RIGHT))
        .hasMessageContaining("CalcTest.java:2 imports org.assertj")
        .hasMessageContaining("lab/lib");
  }

  @Test
  void aClassThatALibraryHasTooCannotBeTheOneUnderTest() {
    suite
        .code("package org.hamcrest; public class Description {}")
        .tests("class CalcTest { @Test void a() { org.hamcrest.Description made = null; } }");

    assertThatThrownBy(() -> suite.judge(RIGHT))
        .hasMessageContaining("org.hamcrest.Description is both in");
  }

  @Test
  void oneHeirOfANestedTestMayBeSecret() {
    suite
        .tests("abstract class Contract { @Nested class Twice { @Test void works() {} } }")
        .tests("class BigTest extends Contract {}")
        .tests("class SmallTest extends Contract {}")
        .settings("tests: {SmallTest: {visible: true}}");

    assertThat(suite.judge(RIGHT).problem().tests().cases())
        .extracting(it -> it.name() + " " + it.isOpen())
        .containsExactly("BigTest.Twice.works false", "SmallTest.Twice.works true");
  }
}
