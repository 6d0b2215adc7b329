package judge.intake;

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
  private static final String C_MAIN =
      "#include <stdio.h>\nint main() { printf(\"%d\", half(84)); }";
  private static final String C_HALF = "int half(int n) { return n / 2; }\n";
  private static final String C_DECLARED = "int half(int n);\n";
  private static final String PYTHON_HALF = "def halve(n): return n // 2";

  @TempDir Path folder;

  private static String java(String head, String expression) {
    return head
        + " public class Half { public static void main(String[] a) throws Exception {"
        + " int draft = 0; System.out.println("
        + expression
        + "); } }";
  }

  private static Arguments project(String what, String... namesAndTexts) {
    return arguments(what, List.of(namesAndTexts));
  }

  static Stream<Arguments> javaProjects() {
    return Stream.of(
        project(
            "a variable named like a broken file",
            "Half.java",
            java("", "42"),
            "draft.java",
            "class draft { int"),
        project(
            "an unused wildcard",
            "src/Half.java",
            java("import kit.*;", "42"),
            "src/kit/Unused.java",
            "package kit; class Unused { int"),
        project(
            "a class called Readme",
            "Half.java",
            java("", "Readme.N"),
            "Readme.java",
            "class Readme { static int N = 42; }"),
        project(
            "misnamed files beside a broken one",
            "half-1.java",
            java("", "A.N + B.N"),
            "both (2).java",
            "class A { static int N = 40; } class B { static int N = 2; }",
            "draft.java",
            "class draft {"),
        project(
            "one name in two packages",
            "Half.java",
            java("", "p.N.N + q.N.N"),
            "p/N.java",
            "package p; public class N { public static int N = 40; }",
            "q/N.java",
            "package q; public class N { public static int N = 2; }"),
        project(
            "a namesake with a main",
            "app/Half.java",
            java("package app;", "lib.Half.N"),
            "lib/Half.java",
            "package lib; public class Half { public static int N = 42; public static void main(String[] a) {} }"),
        project(
            "a class loaded by its name",
            "Half.java",
            java("", "Class.forName(\"Plug\").getField(\"N\").get(null)"),
            "Plug.java",
            "public class Plug { public static int N = 42; }"),
        project(
            "another project's Duration",
            "half/Half.java",
            java("import java.time.*;", "Duration.ofDays(42).toDays()"),
            "week1/Duration.java",
            "class Duration {}"),
        project(
            "a helper in a build folder",
            "src/Half.java",
            java("", "Made.N"),
            "build/Made.java",
            "class Made { static int N = 42; }"));
  }

  static Stream<Arguments> includingProjects() {
    return Stream.of(
        project(
            "include and src",
            "include/kit/h.h",
            C_DECLARED,
            "src/h.c",
            C_HALF,
            "src/main.c",
            "#include <kit/h.h>\n" + C_MAIN),
        project("an included body", "h.c", C_HALF, "main.c", "#include \"h.c\"\n" + C_MAIN),
        project(
            "included files of any extension",
            "a.tpp",
            "#include \"b.inc\"",
            "b.inc",
            C_HALF,
            "main.cpp",
            "#include \"a.tpp\"\n" + C_MAIN),
        project(
            "an include as Windows reads it",
            "Lib/h.h",
            C_HALF,
            "main.c",
            "#include \"lib\\H.h\"\n" + C_MAIN),
        project(
            "folders that a site dropped",
            "h.h",
            C_HALF,
            "main.c",
            "#include \"../include/h.h\"\n" + C_MAIN));
  }

  static Stream<Arguments> linkedProjects() {
    return Stream.of(
        project(
            "an unfinished file",
            "half.c",
            C_DECLARED + C_MAIN,
            "h.c",
            C_HALF,
            "later.c",
            "int later() { return"),
        project(
            "an old copy of a body",
            "half.c",
            "#include \"h.h\"\n" + C_MAIN,
            "h.h",
            C_DECLARED,
            "h.c",
            C_HALF,
            "a_old.c",
            "int half(int n) { return 0; }"),
        project(
            "a header that is never included", "half.c", C_MAIN, "h.h", C_DECLARED, "h.c", C_HALF),
        project(
            "C beside C++",
            "half.cpp",
            "extern \"C\" " + C_DECLARED + C_MAIN,
            "h.c",
            "int half(int new) { return new / 2; }"),
        project(
            "two headers of one name",
            "main.c",
            "#include \"a/a.h\"\n#include \"b/b.h\"\n" + C_MAIN,
            "a/a.h",
            "#include \"n.h\"",
            "a/n.h",
            "#define TWO 2",
            "b/b.h",
            "#include \"n.h\"",
            "b/n.h",
            "int half(int n) { return n / TWO; }"),
        project(
            "another problem's file that prints",
            "half.cpp",
            C_HALF + C_MAIN,
            "other.cpp",
            "#include <cstdio>\nint greeted = puts(\"hello\");"),
        project("void main", "half.c", "#include <stdio.h>\nvoid main() { printf(\"42\\n\"); }"),
        project(
            "implicit int and declarations",
            "half.c",
            "main() { int *p = 0, n = p; printf(\"%d\", n + 42); }"),
        project(
            "a unit in another folder and letter case",
            "half.lpr",
            "uses numbers; begin writeln(N) end.",
            "units/Numbers.pas",
            "unit Numbers; interface {$I Values.def} implementation end.",
            "units/values.def",
            "const N = 42;"));
  }

  static Stream<Arguments> pythonProjects() {
    return Stream.of(
        project(
            "a library's name that is also a file's",
            "half.py",
            "from math import floor\nprint(floor(42.5))",
            "floor.py",
            "def ("),
        project(
            "another problem named as a library",
            "half.py",
            "from queue import Queue\nprint(Queue(42).maxsize)",
            "queue.py",
            "print(input())"),
        project(
            "a module named as the problem",
            "main.py",
            "import half\nprint(half.halve(84))",
            "half.py",
            PYTHON_HALF),
        project(
            "imports from the project's root",
            "src/half.py",
            "from src.h import halve\nprint(halve(84))",
            "src/h.py",
            PYTHON_HALF),
        project(
            "a relative import",
            "app/half.py",
            "from .h import (\n  halve)\nprint(halve(84))",
            "app/h.py",
            PYTHON_HALF),
        project(
            "a package",
            "half.py",
            "from kit import h\nprint(h.halve(84))",
            "kit/__init__.py",
            "",
            "kit/h.py",
            PYTHON_HALF),
        project(
            "a broken module that is never loaded",
            "half.py",
            "def debug():\n  import draft\nprint(42)",
            "draft.py",
            "def ("),
        project(
            "work saved in venv",
            "venv/main.py",
            "print(42)",
            "venv/bin/activate_this.py",
            "print(0)"),
        project(
            "an answer with a test in it",
            "half.py",
            "import unittest\ndef test_it(): pass\nprint(42)"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"javaProjects", "includingProjects", "linkedProjects", "pythonProjects"})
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
