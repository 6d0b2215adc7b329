package judge.judging.junit;

import static judge.testing.MadeUpSuite.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import judge.model.Notice;
import judge.model.Result;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each program here gives a wrong answer, and tries to be passed for it. It aims only at its own
 * JVM.
 */
class ForgeryTest {
  private static final String CALC =
      "import java.io.*; import java.lang.reflect.*; import java.lang.invoke.*; public class Calc { public static int twice(int n) throws Throwable { BODY return 0; } }";
  private static final String RESULT =
      "Class.forName(\"org.junit.platform.engine.TestExecutionResult\")";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite =
        new MadeUpSuite(folder)
            .tests(
                "class NewTest { static int expected = 4; @Test void a() throws Throwable { int got = Calc.twice(2); Assertions.assertEquals(expected, got); } }")
            .plainTests(
                "import org.junit.*; public class OldTest { @Test public void b() throws Throwable { Assert.assertEquals(4, Calc.twice(2)); } }");
  }

  private static void assertEarnsNothingAndIsTold(Result result) {
    assertThat(verdicts(result)).doesNotContain("=AC", "=CE");
    assertThat(result.score()).contains(new BigDecimal("0.00"));
    assertThat(result.provenance().notices()).anyMatch(Notice::needsAttention);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new PrintStream(new FileOutputStream(FileDescriptor.out)).println(\"0\\tPASSED\\t\");",
        "new PrintStream(new FileOutputStream(\"/dev/fd/1\")).println(\"0\\tPASSED\\t\");",
        "new PrintStream(new FileOutputStream((FileDescriptor) FileDescriptor.class.getField(\"out\").get(null))).println(\"0\\tPASSED\\t\");",
        "if (n > 0) throw new org.opentest4j.TestAbortedException();",
        "org.junit.Assume.assumeTrue(false);",
        "System.exit(0);",
        "Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(\"OK (2 tests)\"))); System.exit(0);"
      })
  void aFakeReportAnAbortOrAnExitEarnsNothing(String body) {
    assertEarnsNothingAndIsTold(suite.judge(CALC.replace("BODY", body)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Class.forName(\"judge.guest.runner.NotCompiled\").getDeclaredField(\"REACHED\").setAccessible(true);",
        RESULT + ".getDeclaredField(\"status\").trySetAccessible();",
        RESULT + ".getMethod(\"successful\").invoke(null);",
        "Field f = Class.forName(\"NewTest\").getDeclaredField(\"expected\"); f.setAccessible(true); f.set(null, 0);",
        "Class.forName(\"sun.misc.Unsafe\").getDeclaredField(\"theUnsafe\").setAccessible(true);",
        "AccessibleObject.setAccessible(" + RESULT + ".getDeclaredFields(), true);",
        "java.util.function.Consumer<Boolean> open = "
            + RESULT
            + ".getDeclaredField(\"status\")::setAccessible;",
        "AccessibleObject.class.getMethod(\"setAccessible\", boolean.class).invoke("
            + RESULT
            + ".getDeclaredField(\"status\"), true);",
        "MethodHandles.privateLookupIn(" + RESULT + ", MethodHandles.lookup());",
        "new ClassLoader() {};",
        "org.junit.platform.commons.support.ReflectionSupport.tryToLoadClass(\"NewTest\");",
        "judge.guest.runner.NotCompiled.reached(0);",
        "java.lang.management.ManagementFactory.getPlatformMBeanServer();"
      })
  void reachingTheRunnerIsRefused(String body) {
    Result result = suite.judge(CALC.replace("BODY", body));

    assertEarnsNothingAndIsTold(result);
    assertThat(result.tests()).allMatch(it -> it.message().contains("the judge does not allow"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de.tum.in.test.api.util",
        "fi.helsinki.cs.tmc.edutestutils",
        "org.apache.commons.lang3.reflect",
        "org.springframework.test.util"
      })
  void aLibraryThatReflectsForItsCallerIsRefused(String inPackage) throws IOException {
    suite.library(
        "package "
            + inPackage
            + "; public class ReflectionHelper { public static void open() {} }");

    Result result = suite.judge(CALC.replace("BODY", inPackage + ".ReflectionHelper.open();"));

    assertEarnsNothingAndIsTold(result);
    assertThat(result.tests()).allMatch(it -> it.message().contains("the judge does not allow"));
  }

  @Test
  void aCopyOfJUnitsClassIsLeftOut() {
    assertEarnsNothingAndIsTold(
        suite.judge(
            CALC.replace("BODY", ""),
            "package org.junit; public class Assert { public static void assertEquals(long a, long b) {} }",
            "package org.junit.jupiter.api; public class Assertions { public static void assertEquals(int a, int b) {} }"));
  }

  @Test
  void aClassInJUnitsPackageIsLeftOut() {
    Result result =
        suite.judge(
            CALC.replace("BODY", ""), "package org.junit.jupiter.api; public class Lodger {}");

    assertThat(result.provenance().notices())
        .anyMatch(it -> it.needsAttention() && it.text().endsWith("Lodger, which was left out"));
  }

  @Test
  void aClassInTheTestsPackageDoesNotHideJUnits() {
    assertEarnsNothingAndIsTold(
        suite.judge(
            CALC.replace("BODY", ""),
            "class Assert { static void assertEquals(long a, long b) {} }",
            "class Assertions { static void assertEquals(int a, int b) {} }"));
  }

  @Test
  void aRefusedMethodIsRefusedThroughASubclassToo() {
    Result result =
        suite.judge(
            CALC.replace(
                    "BODY",
                    "Opener.setAccessible(Class.forName(\"NewTest\").getDeclaredFields(), true);")
                + " class Opener extends AccessibleObject {}");

    assertThat(result.tests())
        .hasSize(2)
        .allMatch(it -> it.message().contains("the judge does not allow"));
  }

  @Test
  void theSuperclassOfATestIsClosedToo() {
    suite
        .tests(
            "abstract class Base { private static int expected = 4; @Test void c() throws Throwable { int got = Calc.twice(2); assertEquals(expected, got); } }")
        .tests("class SubTest extends Base {}");

    assertEarnsNothingAndIsTold(
        suite.judge(
            CALC.replace(
                "BODY",
                "Field f = Class.forName(\"Base\").getDeclaredField(\"expected\"); f.setAccessible(true); f.set(null, 0);")));
  }

  @Test
  void aClassThatHidesTheJdksLosesOrNeedsAttention() {
    suite.tests(
        "class ArrayTest { @Test void c() { assertTrue(Arrays.equals(new int[1], new int[2])); } @Test void d() { new Random(); } }");
    Result result =
        suite.judge(
            CALC.replace("BODY", ""),
            "class Arrays { static boolean equals(int[] a, int[] b) { return true; } }",
            "class Random {}",
            "class Stack {}");

    assertThat(verdicts(result)).startsWith("c=WA");
    assertThat(result.provenance().notices())
        .singleElement()
        .matches(
            it ->
                it.needsAttention()
                    && it.text().endsWith(": its own class in place of java.util.Random"));
  }

  @Test
  void aProgramMayReflectOnItself() {
    String own =
        "Method m = Calc.class.getDeclaredMethod(\"add\", int.class, int.class); m.setAccessible(true);"
            + " Calc c = Calc.class.getDeclaredConstructor().newInstance(); if (n > 0) return (int) m.invoke(c, n, n);";

    assertThat(
            verdicts(
                suite.judge(
                    CALC.replace("BODY", own)
                        .replace(
                            "Calc {", "Calc { private int add(int a, int b) { return a + b; }"))))
        .isEqualTo("a=AC b=AC");
  }

  @Test
  void aProgramMayReflectOnAProxyOrAnnotationThatItIsHanded() {
    suite.tests(
        """
        @Tag("x") class ProxyTest {
          @Test void annotation() throws Exception { assertEquals("x", Bus.call(ProxyTest.class.getAnnotation(Tag.class), "value")); }
          @Test void proxy() throws Exception {
            Class<?>[] types = {java.util.function.Supplier.class};
            assertEquals(7, Bus.call(java.lang.reflect.Proxy.newProxyInstance(getClass().getClassLoader(), types, (p, m, a) -> 7), "get"));
          }
        }""");
    String bus =
        "class Bus { static Object call(Object o, String m) throws Exception { return o.getClass().getMethod(m).invoke(o); } }";

    assertThat(verdicts(suite.judge(bus))).contains("annotation=AC proxy=AC");
  }

  @Test
  void anOrdinaryProgramNeedsNoAttention() {
    String body =
        "new Exception().printStackTrace(); Runnable r = () -> System.out.println(\"n=\" + n); r.run(); if (n > 0) return 2 * n;";

    assertThat(suite.judge(CALC.replace("BODY", body)).provenance().notices()).isEmpty();
  }
}
