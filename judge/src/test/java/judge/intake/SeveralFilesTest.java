package judge.intake;

import static judge.intake.CFamilyProjects.C_DECLARED;
import static judge.intake.CFamilyProjects.C_MAIN;
import static judge.intake.JavaProjects.java;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import judge.model.Notice;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.MadeUpClass;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What builds with a student's obvious command is accepted. Each project answers "half" with 42.
 */
class SeveralFilesTest {

  @TempDir Path folder;

  static Arguments project(String what, String... namesAndTexts) {
    return arguments(what, List.of(namesAndTexts));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({
    "judge.intake.JavaProjects#ofSeveralFiles",
    "judge.intake.JavaProjects#withMisleadingNames",
    "judge.intake.CFamilyProjects#including",
    "judge.intake.CFamilyProjects#linked",
    "judge.intake.CFamilyProjects#unusual",
    "judge.intake.PythonProjects#importing",
    "judge.intake.PythonProjects#unusual",
    "judge.intake.PascalProjects#all"
  })
  void itIsAccepted(String what, List<String> files) throws IOException {
    Stream.of("gcc", "g++", "python3", "fpc").forEach(MadeUpProblem::needs);
    MadeUpClass madeUp =
        new MadeUpClass(folder)
            .problem("half", 84, 42)
            .problem("other", 1, 1)
            .problem("queue", 2, 2);

    StudentResult ada = madeUp.gradeAda(files.toArray());

    Result result = ada.results().get(0);
    assertThat(result.problem().name() + " " + result.verdict())
        .as(result.message())
        .isEqualTo("half AC");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenHelpers")
  void theErrorOfAFileThatIsNeededIsShown(String named, List<String> files) throws IOException {
    Stream.of("gcc", "python3").forEach(MadeUpProblem::needs);

    Result result =
        new MadeUpClass(folder).problem("half", 84, 42).gradeAda(files.toArray()).results().get(0);

    assertThat(result.verdict()).isEqualTo(Verdict.CE);
    assertThat(result.message()).contains(named).doesNotContain("draft.");
  }

  static Stream<Arguments> brokenHelpers() {
    return Stream.of(
        project(
            "H.java:1",
            "Half.java",
            java("", "H.N"),
            "H.java",
            "class H { static int N = ; }",
            "draft.java",
            "class draft {"),
        project("h.c:1", "half.c", C_DECLARED + C_MAIN, "h.c", "int half(int n) { return n / ; }"),
        project("h.py", "half.py", "import h", "h.py", "def ("));
  }

  static Stream<Arguments> driven() {
    return Stream.of(
        project(
            "java/Main.java",
            "public class Main { public static void main(String[] a) { System.out.println(A.N + B.N); } }",
            "x/A.java",
            "class A { static int N = 40; public static void main(String[] a) {} }",
            "x/B.java",
            "class B { static int N = 2; }",
            "x/Main.java",
            "class Main { public static void main(String[] a) { new A(); } }",
            "x/Junk.java",
            "class Junk {"),
        project(
            "c/grader.c",
            C_DECLARED + C_MAIN,
            "mine.c",
            "int two();\nint half(int n) { return n / two(); }",
            "two.c",
            "int two() { return 2; }"),
        project(
            "python3/main.py", "import a, b\nprint(a.N + b.N)", "a.py", "N = 40", "b.py", "N = 2"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("driven")
  void aProblemsDriverGetsAllThatItCalls(String driver, List<String> files) throws IOException {
    Stream.of("gcc", "python3").forEach(MadeUpProblem::needs);
    new FolderWriter(folder.resolve("problems/half"))
        .file(
            "problem.yaml",
            "problem_format_version: 2025-09\nname: Half\nlimits: {time_limit: 5}\n")
        .test("data/secret/1", 84, 42)
        .file("include/" + driver, files.get(0));

    StudentResult ada = new MadeUpClass(folder).gradeAda(files.subList(1, files.size()).toArray());

    assertThat(ada.results())
        .singleElement()
        .satisfies(it -> assertThat(it.verdict()).as(it.message()).isEqualTo(Verdict.AC));
    assertThat(ada.notices()).noneMatch(Notice::needsAttention);
  }
}
