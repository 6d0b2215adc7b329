package judge.judging.junit;

import static judge.testing.MadeUpSuite.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.language.jvm.JvmCommands;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library's user and a read-only installation have no class-data archives. */
class WithoutArchivesTest {
  @Test
  void theJudgeUnpacksJUnitAndHamcrestItself(@TempDir Path folder) {
    MadeUpSuite suite =
        new MadeUpSuite(folder)
            .tests("class NewTest { @Test void a() { assertEquals(1, Box.one()); } }")
            .plainTests(
                "public class OldTest { @org.junit.Test public void b() { org.hamcrest.MatcherAssert.assertThat(Box.one(), org.hamcrest.CoreMatchers.is(2)); } }");
    Path submission = suite.handIn("bo", "class Box { static int one() { return 1; } }");

    JudgeOptions options = InProcessJudge.OPTIONS; // Loading that class sets the property.
    String archives = System.clearProperty(JvmCommands.ARCHIVES);
    try (Judge judge = Judge.open(options)) {
      assertThat(verdicts(judge.judge(suite.project(), submission))).isEqualTo("a=AC b=WA");
    } finally {
      System.setProperty(JvmCommands.ARCHIVES, archives);
    }
  }
}
