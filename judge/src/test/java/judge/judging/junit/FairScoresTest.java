package judge.judging.junit;

import static judge.testing.MadeUpSuite.reason;
import static judge.testing.MadeUpSuite.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import judge.model.Notice;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A student's mistake costs the tests that meet it, and no others. */
class FairScoresTest {
  private static final String BOX =
      "public class Box { public Box() {} public Box(int n) {} public int one() { return 1; } public int get(int n) { BODY return n; } }";
  private static final String RIGHT = BOX.replace("BODY", "");
  private static final String AROUND =
      """
      @TestMethodOrder(MethodOrderer.MethodName.class) class BoxTest {
        @Test void a() { assertEquals(1, new Box().one()); }
        @ParameterizedTest @ValueSource(ints = {1, 2, 3}) void b(int n) { assertEquals(n, new Box().get(n)); }
        @TestFactory Stream<DynamicTest> c() { return Stream.of(2, 3).map(n -> DynamicTest.dynamicTest("n", () -> assertEquals(n, new Box().get(n)))); }
        @Test void d() { assertEquals(1, new Box().one()); }
      }""";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite = new MadeUpSuite(folder).settings("limits: {time_limit: 1, memory: 64, output: 1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "System.exit(0); | RTE | called System.exit",
        "Runtime.getRuntime().halt(3); | RTE | called System.exit",
        "for (var all = new java.util.ArrayList<long[]>(); ; ) all.add(new long[99999]); | MLE | 64 MiB",
        "throw new OutOfMemoryError(); | MLE | 64 MiB",
        "while (true) System.out.println(\"x\".repeat(999)); | OLE | printed more",
        "get(n); | RTE | StackOverflowError",
        "n = n / 0; | RTE | java.lang.ArithmeticException at Box.java:1"
      })
  void aFailureCostsOnlyTheCasesThatMeetIt(String body, Verdict verdict, String reason) {
    Result result =
        suite.tests(AROUND).code(RIGHT).judge(BOX.replace("BODY", "if (n == 2) { " + body + " }"));

    assertThat(verdicts(result))
        .isEqualTo("a=AC b[1]=AC b[2]=X b[3]=AC c[1]=X c[2]=AC d=AC".replace("X", verdict.name()));
    assertThat(reason(result, "b[2]")).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (n > 0) {}",
        "while (n > 0) java.util.concurrent.locks.LockSupport.park();"
      })
  void anEndlessTestCostsItsMethodWhereThereIsNoSolution(String body) {
    Result result = suite.tests(AROUND).judge(BOX.replace("BODY", "if (n == 1) { " + body + " }"));

    assertThat(verdicts(result)).isEqualTo("a=AC b=TLE c=AC d=AC");
  }

  @ParameterizedTest
  @CsvSource({"true, a[1]=AC a[2]=AC b=AC", "false, a=TLE b=AC"})
  void casesThatNeverEndDoNotHoldUpTheRest(boolean withSolution, String verdicts) {
    String counting = "class Box { static int next(int n) { return n + 1; } }";
    suite
        .settings("limits: {time_limit: 0.2}")
        .tests(
            "class ATest { @TestFactory Stream<DynamicTest> a() { return Stream.iterate(0, n -> n < 2, Box::next).map(n -> DynamicTest.dynamicTest(\"n\", () -> {})); } }")
        .tests("class BTest { @Test void b() {} }");
    if (withSolution) {
      suite.code(counting);
    }

    assertThat(verdicts(suite.judge(counting.replace("n + 1", "n")))).isEqualTo(verdicts);
  }

  @Test
  void afterTenHangsTheRestOfAMethodIsNotRun() {
    Result result =
        suite
            .settings("limits: {time_limit: 0.2}")
            .code(RIGHT)
            .tests(
                "class BoxTest { @RepeatedTest(12) void a() { new Box().get(1); } @Test void b() {} }")
            .judge(
                BOX.replace(
                    "BODY", "while (n > 0) java.util.concurrent.locks.LockSupport.park();"));

    assertThat(reason(result, "a[10]")).doesNotContain("not run");
    assertThat(reason(result, "a[11]")).startsWith("not run, as the 10 cases");
    assertThat(verdicts(result)).endsWith("a[12]=TLE b=AC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Test void b()", "@BeforeAll static void up()"})
  void theDefaultLimitAllowsForTheSolutionsWaiting(String member) {
    suite
        .settings("")
        .code(RIGHT)
        .tests(
            "class BoxTest { @Test void a() {} "
                + member
                + " throws Exception { Thread.sleep(1800); } }");

    assertThat(suite.judge(RIGHT).problem().limits().timeMillis()).isGreaterThan(5000);
  }

  @Test
  void aHelperOfTheSolutionIsNotTheTestsOwnClassOfThatName() {
    suite
        .code(RIGHT)
        .code("class Pair {}")
        .tests(
            "class BoxTest { record Pair(int n) {} @Test void a() { new Box().get(new Pair(1).n()); } }");

    assertThat(verdicts(suite.judge(RIGHT))).isEqualTo("a=AC");
  }

  @Test
  void aFieldGoesAloneThoughAnUnrelatedClassHasItsName() {
    suite
        .tests("class Base { int count; }")
        .tests("class ATest extends Base { Crate it = new Crate(); @Test void a() { new Box(); } }")
        .tests("class BTest { Box it; @Test void b() {} }")
        .tests(
            "class CTest extends Base { Crate count; @Test void c() { assertNotNull(count); } }");

    assertThat(verdicts(suite.judge(RIGHT))).isEqualTo("a=AC b=AC c=CE");
  }

  @Test
  void aClassThatClashesWithATestsHelperNeedsAttention() {
    suite.tests("class BoxTest { @Test void a() { new Box(); } } class Helper {}");

    assertThat(suite.judge("class Box { Helper it; }", "class Helper {}").provenance().notices())
        .anyMatch(it -> it.needsAttention() && it.text().endsWith("is used: Helper"));
  }

  @Test
  void aThreadThatJUnitHasTimedOutIsNotChargedToTheNextTest() {
    suite.plainTests(
        """
        import org.junit.*;
        @FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING) public class BoxTest {
          @Test(timeout = 200) public void a() { new Box().get(1); }
          @Test public void b() { Assert.assertTrue(Thread.getAllStackTraces().keySet().stream().noneMatch(it -> it.getName().contains("Time-limited"))); }
        }""");

    assertThat(verdicts(suite.judge(BOX.replace("BODY", "while (n > 0) {}"))))
        .isEqualTo("a=TLE b=AC");
  }

  @Test
  void aHeapThatAnEarlierTestFilledIsNotChargedToTheNext() {
    suite.tests(
        "class BoxTest { @Test void a() { new Box().get(1); } @Test void b() { new Box().get(1); } }");

    assertThat(
            verdicts(
                suite.judge(
                    BOX.replace("BODY", "kept.add(new byte[35 << 20]);")
                        .replace(
                            "public Box() {}",
                            "static java.util.List<byte[]> kept = new java.util.ArrayList<>(); public Box() {}"))))
        .isEqualTo("a=AC b=AC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int n = new Box().get(1); | System.exit(0); | RTE",
        "@BeforeAll static void all() { new Box().get(1); } | System.exit(0); | RTE",
        "@BeforeAll static void all() { new Box().get(1); } | n /= 0; | RTE",
        "static int n = new Box().get(1); | n /= 0; | RTE",
        "@BeforeEach void each() { assertEquals(1, new Box().get(1)); } | n++; | WA"
      })
  void aFailedSetUpCostsItsOwnClass(String member, String body, String verdict) {
    suite
        .tests("class ATest { " + member + " @Test void a() {} @Test void b() {} }")
        .tests("class BTest { @Test void c() { new Box(); } }");

    assertThat(verdicts(suite.judge(BOX.replace("BODY", body))))
        .isEqualTo("a=X b=X c=AC".replace("X", verdict));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@Test void b() { new Box().put(\"SECRET\", 77); } | the method Box.put(String, int)",
        "@Test void b() { new Box().get(\"SECRET\"); } | the method Box.get(String)",
        "@Test void b() { new Box().put(new HashMap<String, List<SECRET>>()); } class SECRET {} | the method Box.put(HashMap<String, List<…>>)",
        "@Test void b() { Box.one(); } | the static method Box.one()",
        "@Test void b() { new Box(77.0, new int[0]); } | the constructor Box(double, int[])",
        "@Test void b() { String s = new Box().one(); } | the method Box.one(), giving String",
        "@Test void b() { assertTrue(new Box().one()); } | the method Box.one(), with the types that the task gives",
        "@Test void b() { int n = new Box().count; } | the member Box.count",
        "@Test void b() { Runnable r = new Box()::clear; } | the method Box::clear",
        "@Test void b() { new Box().put(new SECRET()); } static class SECRET implements Cloneable {} | the method Box.put(Cloneable)",
        "@Test void b() { new Crate(77); } | the class Crate",
        "@Test void b() throws BoxException {} | the class BoxException",
        "Crate crate = new Crate(); @Test void b() { crate.open(); } | the class Crate",
        "Box full = new Box(7, 7), other; @Test void b() { full.one(); } | the constructor Box(int, int)",
        "void help() { new Box().shake(); } @Test void b() { help(); } | the method Box.shake()",
        "void help() { new Box().shake(); } @Test void b() { assertThrows(Throwable.class, this::help); } | the method Box.shake()",
        "Crate make() { return null; } @Test void b() { make(); } | the class Crate",
        "static class Big extends Crate {} @Test void b() { new Big(); } | the class Crate",
        "@Nested class N { @BeforeEach void up() { new Box().shake(); } @Test void b() {} } | the method Box.shake()",
        "@Nested class N { @BeforeEach void up() throws BoxException {} @Test void b() {} } | the class BoxException",
        "Box box = new Box(); @Nested class N { Box box = new Box(7, 7); @Test void b() { box.one(); } } | the constructor Box(int, int)",
        "static int[] all() { return new Box().all(); } @ParameterizedTest @MethodSource(\"all\") void b(int n) {} | the method Box.all()"
      })
  void aTestThatDoesNotCompileIsToldByItsSignature(String members, String signature) {
    Result result =
        suite.tests("class BoxTest { @Test void a() { new Box(); } " + members + " }").judge(RIGHT);

    assertThat(verdicts(result).replace("N.", "")).isEqualTo("a=AC b=CE");
    assertThat(reason(result, ".b")).isEqualTo("the test needs " + signature);
    assertThat(result.publicReason().text()).isEmpty();
  }

  @Test
  void whatReflectionDoesNotFindIsNamed() {
    suite.tests(
        "class BoxTest { @Test void a() throws Exception { Box.class.getMethod(\"put\", int.class); } }");

    assertThat(reason(suite.judge(RIGHT), ".a"))
        .isEqualTo("the test needs the method Box.put(int)");
  }

  @Test
  void aFileThatDoesNotCompileCostsTheTestsThatNeedIt() {
    suite.tests("class BoxTest { @Test void a() { new Box(); } @Test void b() { new Crate(); } }");
    Result partly = suite.judge(RIGHT, "class Crate { Lid lid; }", "class Lid { int x }");
    Result wholly = suite.judge("class Box { int x }");

    assertThat(verdicts(partly)).isEqualTo("a=AC b=CE");
    assertThat(reason(partly, ".b"))
        .contains("Crate, which does not compile: Lid.java:1: error: ';' expected");
    assertThat(wholly.tests()).isEmpty();
    assertThat(wholly.publicReason().text()).contains("Box.java:1: error", "class Box { int x }");
  }

  @Test
  void aClassOfTheJdkNeverStandsInForAMissingOne() {
    suite
        .code("class Stack<T> { void push(T item) {} }")
        .tests("class StackTest { @Test void a() { new Stack<Integer>().push(1); } }");

    assertThat(verdicts(suite.judge(RIGHT))).isEqualTo("a=CE");
    assertThat(reason(suite.judge("package lab; public class Stack<T> {}"), ".a"))
        .isEqualTo(
            "the test needs the class Stack (in no package); what was handed in is Stack (in the package lab)");
  }

  @Test
  void aStudentsOwnClassCalledTestCostsNothing() {
    suite.tests("class BoxTest { @Test void a() { new Box(); } }");

    assertThat(
            verdicts(
                suite.judge(RIGHT, "public class Test { public static void main(String[] a) {} }")))
        .isEqualTo("a=AC");
  }

  @Test
  void aGivenFileTakesThePlaceOfTheStudentsCopy() {
    suite
        .file(
            "given/Rule.java",
            "class Rule { static int of(Box box) { return box.one(); } static void other(Box box) { box.shake(); } }")
        .tests(
            "class BoxTest { @Test void a() { assertEquals(1, Rule.of(new Box())); } @Test void b() { Rule.other(new Box()); } }");
    Result result = suite.judge(RIGHT + " class Rule { static int of(Box box) { return 5; } }");

    assertThat(verdicts(result)).isEqualTo("a=AC b=CE");
    assertThat(result.provenance().notices())
        .extracting(Notice::text)
        .containsExactly("left out, as the teacher's or a library's own is used: Rule");
  }
}
