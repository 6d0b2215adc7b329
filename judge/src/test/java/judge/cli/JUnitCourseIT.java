package judge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;
import judge.testing.FolderWriter;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JUnit assignment through bin/judge, as its teacher and students use it. */
class JUnitCourseIT {
  private static final Path EXAMPLE = Cli.ROOT.resolve("examples/junit-course");

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void theExampleClassGetsItsScoresAndTheCacheRepeatsThem() throws IOException {
    Object[] grade = {
      "grade", EXAMPLE.resolve("stack"), EXAMPLE.resolve("submissions"), "--out", "out"
    };
    Cli.Finished first = cli.run(grade);
    String results = Files.readString(folder.resolve("out/results.json"));

    assertThat(first.status()).as(first.err()).isZero();
    assertThat(
            Files.readAllLines(folder.resolve("out/scores.csv")).stream()
                .skip(1)
                .map(it -> it.replaceAll(" .*,", " ")))
        .containsExactly("Ada 10.00", "Bo 8.57", "Dan 7.14", "Eve 0.00", "Žofie 8.57");
    assertThat(folder.resolve("out/students/bo-sample-102.html"))
        .content()
        .contains("the test needs the method Stack.peek()")
        .doesNotContain("kept");
    assertThat(cli.run(grade).status()).isZero();
    assertThat(folder.resolve("out/results.json")).hasContent(results);
  }

  @Test
  void verifyListsWhatTheStarterPassesToo() {
    Cli.Finished run = cli.run("verify", EXAMPLE.resolve("stack"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("stack: 7 tests", "src/main/java passes 1 test too", "StackTest.startsEmpty");
  }

  @Test
  void aNewProblemIsSoundAndItsKitHoldsOnlyTheVisibleTest() throws IOException {
    assertThat(cli.run("new", "counter", "--kind", "junit").status()).isZero();
    assertThat(cli.run("verify", "counter").status()).isZero();
    Cli.Finished kit = cli.run("kit", "counter", "--out", "kit");

    assertThat(kit.err()).isEmpty();
    assertThat(Folders.filesBelow(folder.resolve("kit/counter")))
        .extracting(NamedFile::name)
        .containsExactly(
            "problem.yaml",
            "starter/Counter.java",
            "statement.md",
            "testcases/junit/CounterTest.java");
    assertThat(folder.resolve("kit/counter/testcases/junit/CounterTest.java"))
        .content()
        .contains("startsAtZero")
        .doesNotContain("Limit", "ValueSource");
    assertThat(cli.run("run", "kit/counter", "counter/solutions/accepted/Counter.java").status())
        .isZero();
    assertThat(cli.run("run", "kit/counter", "kit/counter/starter").status()).isEqualTo(1);
    assertThat(cli.run("stress", "counter", "counter/starter").err())
        .contains("it is tested with JUnit");
  }

  @Test
  void aKitIsRefusedIfItsStarterIsTheSolution() {
    new MadeUpSuite(folder)
        .code("class A {}")
        .tests("class ATest { @Test void a() { new A(); } }")
        .settings("starter: src/main/java");
    Cli.Finished kit = cli.run("kit", "lab", "--out", "kit");

    assertThat(kit.status()).isEqualTo(2);
    assertThat(kit.err()).contains("the whole solution");
    assertThat(folder.resolve("kit")).doesNotExist();
  }

  @Test
  void aLibraryServesTheTestsAndTheStudentWhoseCopyIsLeftOut() throws IOException {
    Path source =
        cli.write(
            "src/tools/Dice.java",
            "package tools; public class Dice { public static int roll() { return 4; } }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "" + source);
    Files.delete(source);
    MadeUpSuite suite =
        new MadeUpSuite(folder)
            .tests(
                "class GameTest { @Test void a() { assertEquals(tools.Dice.roll(), Game.play()); } }");
    new FolderWriter(folder.resolve("src"))
        .zip(Files.createDirectories(folder.resolve("lab/lib")).resolve("dice.jar"), "");
    Path student =
        suite.handIn(
            "bo",
            "class Game { static int play() { return tools.Dice.roll(); } }",
            "package tools; public class Dice { int broken = \"\"; }");
    Cli.Finished run = cli.run("run", "lab", student);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.err()).contains("a library's own is used: tools.Dice");
  }
}
