package judge.judging.junit;

import static judge.testing.MadeUpSuite.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** What Ares needs of the judge. Ares itself is not among the build's dependencies. */
class AresTest {
  private static final String MARKER =
      "package de.tum.in.test.api; public @interface StrictTimeout { long value(); }";
  private static final String CALC =
      "public class Calc { static Object copy() throws Exception { return Calc.class.getDeclaredConstructor().newInstance(); } }";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite = new MadeUpSuite(folder);
  }

  @Test
  void onlyASuiteWithAresIsToldWhomToTrustAndWhereTheSourcesAre() throws IOException {
    suite.tests(
        """
        class CalcTest {
          @Test void trust() { assertEquals("judge.guest.runner.", System.getProperty("ares.security.trustedpackages")); }
          @Test void sources() throws Exception { assertTrue(java.nio.file.Files.readString(java.nio.file.Path.of("pom" + ".xml")).contains("src/main/java")); }
        }""");

    assertThat(verdicts(suite.judge(CALC))).isEqualTo("trust=WA sources=RTE");
    assertThat(verdicts(suite.library(MARKER).judge(CALC))).isEqualTo("trust=AC sources=AC");
  }

  @Test
  void aTimeoutInEitherLanguageIsATimeLimit() {
    suite.tests(
        """
        class CalcTest {
          @Test void english() { fail("execution timed out after 1 s"); }
          @Test void german() { fail("Zeitüberschreitung der Ausführung nach 1 s"); }
        }""");

    assertThat(verdicts(suite.judge(CALC))).isEqualTo("english=TLE german=TLE");
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23)
  void aProgramMayReflectOnItselfWhereASecurityManagerHidesFilesFromIt() throws IOException {
    suite
        .library(MARKER)
        .tests(
            """
            class CalcTest {
              static class Hiding extends SecurityManager {
                @Override public void checkPermission(java.security.Permission asked) {}
                @Override public void checkRead(String file) {
                  for (Class<?> caller : getClassContext()) {
                    if (caller == java.security.AccessController.class) { return; }
                    if (caller.getName().equals("Calc") && file.endsWith("Calc.class")) { throw new SecurityException(file); }
                  }
                }
              }
              @Test void copies() throws Exception {
                System.setSecurityManager(new Hiding());
                assertNotNull(Calc.copy());
              }
            }""");

    assertThat(verdicts(suite.judge(CALC))).isEqualTo("copies=AC");
  }
}
