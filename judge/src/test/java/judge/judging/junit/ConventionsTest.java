package judge.judging.junit;

import static judge.testing.MadeUpSuite.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import judge.model.Result;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What suites use works as under plain JUnit, and their tests are listed from the teacher's side.
 */
class ConventionsTest {
  private static final String RIGHT =
      "public class Calc { public static int twice(int n) { return 2 * n; } }";
  private static final String SQUARES = RIGHT.replace("2 * n", "n * n");
  private static final String CASES =
      """
      class CalcTest {
        @ParameterizedTest @CsvSource({"0,0", "2,4", "3,6"})
        void table(int n, int twice) { assertEquals(twice, Calc.twice(n)); }
        @TestFactory Stream<DynamicNode> made() {
          return Stream.of(DynamicTest.dynamicTest("a", () -> assertEquals(2, Calc.twice(1))),
              DynamicContainer.dynamicContainer("b", List.of(DynamicTest.dynamicTest("c", () -> assertEquals(4, Calc.twice(2))))));
        }
        @RepeatedTest(2) void again() { assertEquals(0, Calc.twice(0)); }
      }""";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite = new MadeUpSuite(folder);
  }

  @Test
  void aSolutionListsTheCasesWhichShareTheirMethodsWeight() {
    Result result = suite.tests(CASES).code(RIGHT).judge(SQUARES);

    assertThat(verdicts(result))
        .isEqualTo(
            "table[1]=AC table[2]=AC table[3]=WA made[1]=WA made[2]=AC again[1]=AC again[2]=AC");
    assertThat(result.score()).contains(new BigDecimal("72.22"));
  }

  @Test
  void withoutASolutionAMethodIsOneTest() {
    suite.tests(CASES).code(SQUARES);

    assertThat(verdicts(suite.judge(SQUARES))).isEqualTo("table=WA made=WA again=AC");
    assertThat(verdicts(suite.judge(RIGHT))).isEqualTo("table=AC made=AC again=AC");
  }

  @Test
  void aCaseThatTheSolutionSkipsByAnAssumptionIsNoTest() {
    suite
        .code(RIGHT)
        .tests(
            """
        class CalcTest {
          @ParameterizedTest @ValueSource(ints = {1, -1, 2})
          void some(int n) { Assumptions.assumeTrue(n > 0); assertEquals(2 * n, Calc.twice(n)); }
        }""");

    assertThat(verdicts(suite.judge(SQUARES))).isEqualTo("some[1]=WA some[2]=AC");
  }

  @Test
  void whatAnAssumptionRulesOutForTheNamedSolutionDoesNotCount() {
    suite
        .code(RIGHT)
        .settings("solution: src/main/java")
        .tests(
            """
            class CalcTest {
              @Test void elsewhere() { Assumptions.assumeTrue(false); }
              @ParameterizedTest @ValueSource(ints = {1, 2}) void even(int n) { Assumptions.assumeTrue(n == 2); Calc.twice(n); }
            }""");

    assertThat(verdicts(suite.judge(RIGHT))).isEqualTo("even[1]=AC");
  }

  @Test
  void overloadsAreTheCasesOfOneMethodWithAllTheirWeight() {
    suite
        .code(RIGHT)
        .tests(
            "class CalcTest { @Test void a() {} @ParameterizedTest @ValueSource(ints = 3) void a(int n) { assertEquals(6, Calc.twice(n)); } @Test void b() {} }");

    assertThat(suite.judge(SQUARES).score()).contains(new BigDecimal("66.67"));
  }

  @Test
  void enclosedClassesRunWithinTheOuterSetUp() {
    suite.plainTests(
        """
        import org.junit.*;
        @org.junit.runner.RunWith(org.junit.experimental.runners.Enclosed.class) public class OuterTest {
          static int n;
          @BeforeClass public static void up() { n = 2; }
          public static class One { @Test public void a() { Assert.assertEquals(4, Calc.twice(n)); } }
          public static class Two { @Test public void b() { Assert.assertEquals(6, Calc.twice(n + 1)); } }
        }""");

    assertThat(verdicts(suite.judge(SQUARES))).isEqualTo("One.a=AC Two.b=WA");
  }

  @Test
  void aTagOfASuperclassGivesPointsAndAMarkWithNoEngineIsNoTest() {
    suite
        .plainTests(
            "@org.junit.platform.commons.annotation.Testable @interface Grade { double value(); }")
        .tests("@Tag(\"points=5\") abstract class Base {}")
        .tests("class CalcTest extends Base { @Test void a() {} @Grade(1) void forgotten() {} }");

    assertThat(suite.judge(RIGHT).problem().tests().cases())
        .extracting(it -> it.name() + " " + it.rules().weight())
        .containsExactly("CalcTest.a 5");
  }

  @Test
  void aLibraryMayLoadTheTestsASecondTime() {
    suite
        .tests(
            """
        import java.net.*;
        class CalcTest {
          static void again(String helper) throws Exception {
            List<URL> path = new ArrayList<>();
            for (String part : System.getProperty("java.class.path").split(":")) path.add(new java.io.File(part).toURI().toURL());
            new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()).loadClass("Steps").getMethod(helper).invoke(null);
          }
          @Test void a() throws Exception { again("right"); }
          @Test void b() throws Exception { again("crashing"); }
          @Test void c() { assertThrows(Exception.class, () -> again("lacking")); }
        }""")
        .plainTests(
            "public class Steps { public static void right() { Calc.twice(1); } public static void crashing() { Calc.twice(0); } public static void lacking() { Calc.thrice(); } }");
    Result result = suite.judge(RIGHT.replace("2 * n", "2 / n"));

    assertThat(verdicts(result)).isEqualTo("a=AC b=RTE c=CE");
    assertThat(MadeUpSuite.reason(result, ".b")).endsWith("at Calc.java:1");
  }

  @Test
  void jupitersFeaturesWork() {
    suite
        .file("src/test/resources/table.csv", "4,8\n")
        .file("data/five.txt", "5")
        .tests(
            "interface Contract { @Test default void byInterface() { assertEquals(2, Calc.twice(1)); } }")
        .tests(
            "abstract class Base { @Test void inherited() { assertEquals(2, Calc.twice(1)); } @Test void replaced() { fail(); } }")
        .tests(
            """
            import java.nio.file.*; import org.junit.jupiter.api.extension.*; import org.junit.jupiter.api.io.*;
            @TestMethodOrder(MethodOrderer.OrderAnnotation.class) @ExtendWith(Counting.class)
            class CalcTest extends Base implements Contract {
              static int step;
              @Test @Order(2) @DisplayName("then") void second() { assertEquals(1, step); }
              @Test @Order(1) void first() { step++; assertTrue(Counting.seen > 0); }
              @Test void temporary(@TempDir Path dir) throws Exception { Files.writeString(dir.resolve("a"), "b"); }
              @ParameterizedTest @CsvFileSource(resources = "/table.csv") void resource(int n, int twice) { assertEquals(twice, Calc.twice(n)); }
              @Test void file() throws Exception { assertEquals("5", Files.readString(Path.of("data/five.txt"))); }
              @Test void reflection() throws Exception { assertEquals(6, Class.forName("Calc").getMethod("twice", int.class).invoke(null, 3)); }
              @Test void system() throws Exception { ClassLoader.getSystemClassLoader().loadClass("Calc"); assertNotNull(ClassLoader.getSystemResource("table.csv")); }
              @Test void source() throws Exception { assertTrue(Files.readString(Path.of("src/main/java/Calc.java")).contains("2 * n")); }
              @Test void assertsAreOn() { assertThrows(AssertionError.class, () -> { assert false; }); }
              @Test void output() {
                var kept = new java.io.ByteArrayOutputStream();
                System.setOut(new java.io.PrintStream(kept));
                System.out.print(Calc.twice(4));
                System.setOut(new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out)));
                System.out.println("restored");
                assertEquals("8", kept.toString());
              }
              @Override void replaced() {}
              @Nested class Inner { @Test @Timeout(2) void nested() { assertEquals(0, Calc.twice(0)); } }
            }
            class Counting implements BeforeEachCallback { static int seen; public void beforeEach(ExtensionContext c) { seen++; } }""");

    assertThat(verdicts(suite.judge(RIGHT)))
        .isEqualTo(
            "second=AC first=AC temporary=AC resource=AC file=AC reflection=AC system=AC source=AC assertsAreOn=AC output=AC inherited=AC byInterface=AC Inner.nested=AC");
  }

  @Test
  void junit3And4Work() {
    suite
        .code(RIGHT)
        .plainTests(
            "public class OldTest extends junit.framework.TestCase { public void testOne() { assertEquals(2, Calc.twice(1)); } }")
        .plainTests(
            """
            import static org.junit.Assert.*; import org.junit.*; import org.junit.rules.*;
            public class RulesTest {
              @Rule public TemporaryFolder folder = new TemporaryFolder();
              @Test public void rule() { assertTrue(folder.getRoot().exists()); }
              @Test(expected = ArithmeticException.class) public void throwing() { System.out.println(1 / Calc.twice(0)); }
              @Test(timeout = 5000) public void matcher() { assertThat(Calc.twice(3), org.hamcrest.CoreMatchers.is(6)); }
            }""")
        .plainTests(
            """
            import org.junit.*; import org.junit.runner.*; import org.junit.runners.*;
            @RunWith(Parameterized.class) public class TableTest {
              @Parameterized.Parameter public int n;
              @Parameterized.Parameters(name = "{0}") public static Object[] all() { return new Object[] {Calc.twice(1), 3}; }
              @Test public void row() { Assert.assertEquals(2 * n, Calc.twice(n)); }
            }""");

    assertThat(verdicts(suite.judge(RIGHT)))
        .isEqualTo("testOne=AC rule=AC throwing=AC matcher=AC row[1]=AC row[2]=AC");
    assertThat(verdicts(suite.judge(SQUARES)))
        .isEqualTo("testOne=WA rule=AC throwing=AC matcher=WA row[1]=WA row[2]=WA");
  }

  @Test
  void aDisabledTestCountsOnlyIfTheTeacherSaysSo() {
    suite
        .code(RIGHT)
        .tests(
            """
            class CalcTest {
              @Test void on() {}
              @Test @Disabled void off() { assertEquals(2, Calc.twice(1)); }
              @Test @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.AIX) void elsewhere() {}
            }""")
        .plainTests(
            "@org.junit.Ignore public class OldTest { @org.junit.Test public void ignored() {} }");

    assertThat(verdicts(suite.judge(SQUARES))).isEqualTo("on=AC");
    assertThat(verdicts(suite.settings("disabled_tests: run").judge(SQUARES)))
        .isEqualTo("on=AC off=WA ignored=AC");
  }

  @Test
  void weightsAndVisibilityComeFromAnnotationsAndSettings() {
    suite
        .plainTests(
            "package jh61b.grader; public @interface GradedTest { double max_score() default 2; String visibility() default \"visible\"; }")
        .plainTests("public @interface Grade { double value(); }")
        .tests(
            """
            import jh61b.grader.GradedTest;
            class CalcTest {
              static final double MUCH = 7.5;
              @Test @GradedTest void byDefault() {}
              @Test @GradedTest(max_score = MUCH, visibility = "after_due_date") void later() {}
              @Test @Grade(3) void graded() {}
              @Test @Tag("slow") @Tag("points=4") void tagged() {}
              @Test @Grade(3) void overruled() {}
              @Test void plain() {}
            }""")
        .settings(
            "tests:\n  CalcTest.overruled: {weight: 9}\n  '*.over*': {weight: 5, visible: true}\n");

    assertThat(suite.judge(RIGHT).problem().tests().cases())
        .extracting(it -> it.rules().weight().toPlainString() + (it.isOpen() ? " visible" : ""))
        .containsExactly("2 visible", "7.5", "3", "4", "9 visible", "1");
  }

  @Test
  void classesOfOneNameAreToldApartByTheirPackages() {
    suite
        .file(
            "src/test/java/a/T.java",
            "package a; class T { @org.junit.jupiter.api.Test void m() {} }")
        .file(
            "src/test/java/b/T.java",
            "package b; class T { @org.junit.jupiter.api.Test void m() { throw new Error(); } }");

    assertThat(suite.judge(RIGHT).tests())
        .extracting(it -> it.name() + " " + it.verdict())
        .containsExactly("a.T.m AC", "b.T.m RTE");
  }
}
