package judge.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.model.ClassResult;
import judge.report.GroupedNotice;
import judge.testing.MadeUpSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A class on JUnit problems, from its download to its pages. */
class SuiteGradingTest {
  private static final String RIGHT =
      "public class Echo { public static String of(String s) { return s; } }";

  @TempDir Path folder;
  private MadeUpSuite suite;

  @BeforeEach
  void start() {
    suite =
        new MadeUpSuite(folder)
            .code(RIGHT)
            .settings("tests: {EchoTest.shown: {visible: true}}")
            .file("src/test/resources/hushed.txt", "HUSH in a file")
            .tests(
                """
                @TestMethodOrder(MethodOrderer.MethodName.class) class EchoTest {
                  static final String WORD = "HUSH constant";
                  // HUSH comment
                  @Test @DisplayName("HUSH name") void hush() { assertEquals(WORD, Echo.of(WORD), "HUSH message"); }
                  @Test void shown() { assertEquals("hello", Echo.of("hello")); }
                }""");
  }

  private static List<String> totals(ClassResult graded) {
    return graded.students().stream()
        .map(it -> it.student().name() + " " + it.total().map(String::valueOf).orElse("-"))
        .toList();
  }

  private static List<String> attention(ClassResult graded) {
    return GroupedNotice.needingAttention(graded).stream().map(GroupedNotice::text).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static String of(String s) { return \"wrong\"; }",
        "static String of(String s) { throw new IllegalStateException(s); }",
        "static String of(int n) { return null; }",
        "static String of(String s) throws Exception { return s; }",
        "static String all = \"\"; static String of(String s) { return all += s + 1; }",
        "static String of(String s) { return EchoTest.WORD; }",
        "static String of(String s) { try { return \"\" + java.lang.invoke.MethodHandles.lookup().findClass(s.replace(' ', '_')); } catch (Exception e) { return Echo.<RuntimeException>raise(e); } }"
            + " static <E extends Throwable> String raise(Throwable t) throws E { throw (E) t; } } class EchoTest {",
        "static String of(String s) { org.junit.jupiter.api.Assumptions.abort(s); return s; }",
        "static String of(String s) { return Echo.<RuntimeException>raise(new NoSuchMethodException(s.replace(' ', '_'))); }"
            + " static <E extends Throwable> String raise(Throwable t) throws E { throw (E) t; }",
        "static String of(String s) { return new java.util.Scanner(Echo.class.getResourceAsStream(\"/hushed.txt\")).nextLine(); }",
        "static String of(String s) { return new java.util.Scanner(Echo.class.getResourceAsStream(\"/EchoTest.class\"), \"ISO-8859-1\").findWithinHorizon(\"H.SH.{12}\", 0); }"
      })
  void nothingOfASecretTestReachesTheStudentsPage(String members) throws IOException {
    suite.handIn("bo", "public class Echo { " + members + " }");
    suite.handIn("cy", RIGHT);

    assertThat(totals(suite.grade(suite.project()))).containsExactly("bo 0.00", "cy 100.00");
    assertThat(folder.resolve("out/students/bo.html"))
        .content()
        .doesNotContain("HUSH", "EchoTest.hush");
  }

  @Test
  void aVisibleTestShowsItsSourceAndMessage() throws IOException {
    suite.handIn("bo", RIGHT.replace("return s", "return s + 1"));
    suite.handIn("cy", RIGHT);
    suite.grade(suite.project());

    assertThat(folder.resolve("out/students/bo.html"))
        .content()
        .contains(
            "EchoTest.shown", "void shown()", "but was: &lt;hello1&gt;", "an assertion failed");
    assertThat(folder.resolve("out/details/bo.html")).content().contains("HUSH message");
  }

  @Test
  void anyProjectOrLooseFilesWillDo() throws IOException {
    String wrong = RIGHT.replace("return s", "return null");
    suite
        .files
        .file("class/al/hw/src/main/java/Echo.java", RIGHT)
        .file(
            "class/al/hw/src/main/java/Demo.java",
            "import javafx.stage.Stage; class Demo { public static void main(String[] a) {} }")
        .file(
            "class/al/hw/src/test/java/EchoTest.java",
            "class EchoTest { @org.junit.jupiter.api.Test void hush() {} }")
        .file("class/al/hw/target/classes/Echo.java", wrong)
        .file("class/al/hw/pom.xml", "not even XML")
        .file("class/bo/Echo (2).java", "import static org.junit.Assert.*;\n" + RIGHT)
        .file("class/cy/old/Echo.java", wrong)
        .file("class/cy/lab/Echo.java", RIGHT)
        .file("class/di/one/Echo.java", wrong)
        .file("class/di/two/Echo.java", RIGHT)
        .file("class/ed/Mirror.java", "class Mirror {}")
        .file("class/fy/echo.py", "print(input())");
    ClassResult graded = suite.grade(suite.project());

    assertThat(totals(graded))
        .containsExactly("al 100.00", "bo 100.00", "cy 100.00", "di -", "ed 0.00", "fy 0");
    assertThat(attention(graded))
        .anyMatch(it -> it.contains("2 candidates for lab"))
        .anyMatch(it -> it.contains("echo.py"));
  }

  @Test
  void theFilesThatTheTestedClassNeedsAreChosen() throws IOException {
    String withNode = RIGHT.replace("Echo {", "Echo { Node node;");
    suite.handIn("al", withNode, "import org.junit.jupiter.api.Test; class Node {}");
    suite.handIn("bo", withNode + " class Node {}", "class Attempt {} class Node {}");

    assertThat(totals(suite.grade(suite.project()))).containsExactly("al 100.00", "bo 100.00");
    assertThat(folder.resolve("out/students/al.html")).content().doesNotContain("left out");
  }

  @Test
  void aPackageMayHaveAnotherProblemsName() throws IOException {
    String test = "class T { @org.junit.jupiter.api.Test void a() { %s } }";
    suite
        .files
        .file("all/stack/src/test/java/T.java", test.formatted("new stack.Pile();"))
        .file(
            "all/queue/src/test/java/T.java", test.formatted("new queue.Line(); new stack.Pile();"))
        .file("class/bo/src/stack/Pile.java", "package stack; public class Pile {}")
        .file("class/bo/src/queue/Line.java", "package queue; public class Line {}")
        .file("class/cy/Pile.java", "package stack; public class Pile {}")
        .file("class/cy/Line.java", "package queue; public class Line {}");

    assertThat(totals(suite.grade(folder.resolve("all"))))
        .containsExactly("bo 200.00", "cy 200.00");
  }

  @Test
  void aTestReadsASourceHoweverItWasSaved() throws IOException {
    suite.tests(
        "class TextTest { @Test void a() throws Exception { assertTrue(java.nio.file.Files.readString(java.nio.file.Path.of(\"src/main/java/Echo.java\")).contains(\"Echo\")); } }");
    Files.writeString(
        suite.handIn("bo", RIGHT).resolve("Echo.java"),
        "// Größe\n" + RIGHT,
        StandardCharsets.ISO_8859_1);
    suite.handIn("cy", RIGHT);

    assertThat(totals(suite.grade(suite.project()))).containsExactly("bo 100.00", "cy 100.00");
  }

  @Test
  void neitherACommentNorOneChangedCopyHidesAMissingFile() throws IOException {
    suite
        .code("public interface Sound {}")
        .tests("class SoundTest { @Test void a() { Sound s = null; } }");
    suite.handIn("al", RIGHT);
    suite.handIn("bo", RIGHT + " // needs the interface Sound");
    suite.handIn("cy", RIGHT, "public interface Sound { int LOUD = 1; }");

    assertThat(attention(suite.grade(suite.project())))
        .anyMatch(it -> it.contains("Sound.java is missing from 2 of 3"));
  }

  @Test
  void testsThatNeverCompileDoNotHideThoseThatNeverPass() throws IOException {
    suite.tests("class OddTest { @Test void a() { Echo.lost(); } @Test void b() { fail(); } }");
    List.of("al", "bo", "cy").forEach(student -> suite.handIn(student, RIGHT));

    assertThat(attention(suite.grade(suite.project())))
        .anyMatch(it -> it.matches(".*1 test compiled for no student.*OddTest.a.*"))
        .anyMatch(it -> it.matches(".*1 test passed for no student.*OddTest.b.*"));
  }

  @Test
  void codeThatIsNearlyASolutionNeedsAttention() throws IOException {
    suite.tests("class OtherTest { @Test void a() { Assumptions.assumeTrue(false); } }");
    suite.handIn("bo", RIGHT);
    suite.handIn("cy", RIGHT);

    assertThat(attention(suite.grade(suite.project())))
        .anyMatch(
            it ->
                it.startsWith("lab: src/main/java is not taken for the solution")
                    && it.contains("OtherTest.a"));
  }

  @Test
  void theTeacherIsShownTheLineThatGivesAMissingFile() throws IOException {
    suite
        .code("public interface Sound {}")
        .code(RIGHT.replace("Echo {", "Echo implements Sound {"));
    suite.handIn("bo", RIGHT.replace("Echo {", "Echo implements Sound {"));
    suite.handIn("cy", RIGHT);

    assertThat(attention(suite.grade(suite.project())))
        .anyMatch(it -> it.endsWith("add to judge.yaml: given: [src/main/java/Sound.java]"));
    suite.settings("given: [src/main/java/Sound.java]");
    assertThat(totals(suite.grade(suite.project()))).containsExactly("bo 100.00", "cy 100.00");
  }

  @Test
  void theClassThatStudentsWriteIsNeverOfferedAsGiven() throws IOException {
    suite.handIn("bo", RIGHT.replace("Echo", "Mirror"));
    suite.handIn("cy", RIGHT.replace("return s", "return s + \"\""));

    assertThat(attention(suite.grade(suite.project()))).noneMatch(it -> it.contains("given:"));
  }

  @Test
  void withNoSolutionATestThatNobodyPassesNeedsAttention() throws IOException {
    suite
        .settings("starter: src/main/java")
        .tests("class OtherTest { @Test void a() { fail(); } }");
    List.of("al", "bo", "cy").forEach(it -> suite.handIn(it, RIGHT));

    assertThat(attention(suite.grade(suite.project())))
        .singleElement()
        .asString()
        .contains("1 test passed for no student", "OtherTest.a");
  }

  @Test
  void eachExerciseOfARepositoryGetsItsOwnFilesAndNoFalseAdvice() throws IOException {
    for (String exercise : List.of("first", "second")) {
      suite
          .files
          .file(
              "all/" + exercise + "/src/test/java/AppTest.java",
              "public class AppTest { @org.junit.Test public void a() { App.run(); App."
                  + exercise
                  + "(); } @org.junit.Test public void b() { App.run(); } }")
          .file(
              "class/bo/" + exercise + "/App.java",
              "class App { static void run() {} /* " + exercise + " */ }")
          .file(
              "class/cy/" + exercise + "/App.java",
              "class App { static void run() {} static void " + exercise + "() {} }");
    }
    suite.files.file("class/bo/gradle/wrapper/gradle-wrapper.jar", "");
    ClassResult graded = suite.grade(folder.resolve("all"));

    assertThat(totals(graded)).containsExactly("bo 100.00", "cy 200.00");
    assertThat(attention(graded)).isEmpty();

    suite.files.file("all/judge.yaml", "points: 10");
    assertThatThrownBy(() -> suite.grade(folder.resolve("all")))
        .hasMessageContaining("judge.yaml: it belongs in the folder that has src/test/java");
  }

  @Test
  void aSuiteThatCompilesForNobodyNeedsAttention() throws IOException {
    suite.tests(
        "import edu.example.Toolkit; class OtherTest { @Test void a() { Toolkit.use(); } }");
    suite.handIn("bo", RIGHT);
    suite.handIn("cy", RIGHT);

    assertThat(attention(suite.grade(suite.project())))
        .anyMatch(
            it ->
                it.contains("1 test compiled for no student")
                    && it.contains("edu.example.Toolkit"));
  }

  @Test
  void suitesAndProgramsMayShareAnAssignment() throws IOException {
    suite
        .files
        .file("problems/echo/problem.yaml", "points: 1\n")
        .file(
            "testcases/echo/junit/EchoTest.java",
            "public class EchoTest { @org.junit.Test public void a() { Echo.of(\"\"); } }")
        .file(
            "problems/answer/problem.yaml", "points: 10\ntests: {one: {input: '', answer: 42}}\n");
    String program =
        "class Main { public static void main(String[] a) { System.out.println(42); } }";
    suite.handIn("bo", RIGHT, program);
    suite.handIn("cy", RIGHT.replace("Echo {", "Echo { public static void main(String[] a) {}"));
    suite.handIn("di", program);

    assertThat(totals(suite.grade(folder.resolve("problems"))))
        .containsExactly("bo 11.00", "cy 1.00", "di 10.00");
  }
}
