package judge.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import judge.model.Result;
import judge.testing.MadeUpClass;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A student's other files, and the names in them, cost a right answer to "half" nothing. */
class ObviousCommandTest {
  private static final String C_MAIN =
      "#include <stdio.h>\nint main() { printf(\"%d\", half(84)); }";
  private static final String C_HALF = "int half(int n) { return n / 2; }\n";
  private static final String C_DECLARED = "int half(int n);\n";
  private static final String PYTHON_HALF = "def halve(n): return n // 2";

  @TempDir Path folder;

  private static String java(String head, String expression) {
    return head + ReadDownload.program("Half", "System.out.println(" + expression + ");");
  }

  private static Arguments project(String what, String... namesAndTexts) {
    return arguments(what, List.of(namesAndTexts));
  }

  static Stream<Arguments> inJava() {
    return Stream.of(
        project(
            "another program's own Stack",
            "Half.java",
            java("import java.util.*;", "new Stack<Integer>().push(42)"),
            "Stack.java",
            ReadDownload.program("Stack")),
        project(
            "a Scanner inside another program",
            "Half.java",
            java("import java.util.*;", "new Scanner(System.in).nextInt() / 2"),
            "Other.java",
            ReadDownload.program("Other") + " class Scanner {}"),
        project(
            "a helper's namesake inside another program",
            "Half.java",
            java("enum E { Other }", "Helper.N"),
            "Other.java",
            ReadDownload.program("Other") + " class Helper { static int N = 1; }",
            "Helper.java",
            "class Helper { static int N = 42; }"),
        project(
            "a main that only tries its class out",
            "Half.java",
            "class Half { static int N = 42; public static void main(String[] a) {} }",
            "Main.java",
            ReadDownload.program("Main", "System.out.println(Half.N);")),
        project(
            "work saved among an editor's settings",
            ".vscode/Half.java",
            java("", "42"),
            ".vscode/tasks.json",
            "{}"));
  }

  static Stream<Arguments> inC() {
    return Stream.of(
        project(
            "a main that is switched off",
            "half.c",
            C_DECLARED + C_MAIN,
            "h.c",
            C_HALF + "#ifdef TEST\nint main() {}\n#endif\n#if 0\nint main() {}\n#endif"),
        project(
            "a main that a macro spells",
            "main.c",
            C_HALF + "#define START int main()\nSTART { printf(\"%d\", half(84)); }"),
        project(
            "a method called main",
            "half.cpp",
            "#include \"g.h\"\nint half(int) { return G().main(); }\n" + C_MAIN,
            "g.h",
            "struct G { int main(); };",
            "g.cpp",
            "#include \"g.h\"\nint G::main() { return 42; }"),
        project(
            "a header named like the system's",
            "half.c",
            "#include <time.h>\n#include \"time.h\"\ntime_t now;\n" + C_MAIN,
            "time.h",
            C_HALF),
        project(
            "such a header in angle brackets",
            "half.c",
            "#include <search.h>\n" + C_MAIN,
            "include/search.h",
            C_HALF),
        project(
            "an included file with no extension",
            "half.c",
            "#include \"parts\"\n" + C_MAIN,
            "parts",
            C_HALF),
        project(
            "two programs' bodies of one function",
            "half.c",
            C_DECLARED + C_MAIN,
            "half_body.c",
            C_HALF,
            "a_body.c",
            "int half(int n) { return 0; }"),
        project(
            "a body of variables",
            "main.c",
            "extern int n[2];\nint half(int i) { return *n; }\n" + C_MAIN,
            "half.c",
            "int n[2] = {42};"),
        project(
            "a function that forgets to return",
            "half.cpp",
            "#include <iostream>\nint show(int n) { for (int i = n; i > 0; i -= 2) std::cout << i; }\nint main() { show(4); }"),
        project(
            "C under a name in capitals",
            "HALF.C",
            "main() { int new = 42; printf(\"%d\", new); }"),
        project(
            "what C++20 refuses",
            "half.cpp",
            "#include <iostream>\nchar s[9];\nint main() { std::cin >> s + 1; std::cout << 42; }"));
  }

  static Stream<Arguments> inPython() {
    return Stream.of(
        project(
            "a script that a trial imports",
            "half.py",
            "def halve(n): return n // 2\nprint(halve(int(input())))",
            "half_check.py",
            "from half import halve\nprint(halve(2))"),
        project(
            "a test with no library",
            "half.py",
            PYTHON_HALF,
            "main.py",
            "import half\nprint(half.halve(84))",
            "test_half.py",
            "import half\ndef test_it(): assert half.halve(2) == 1"),
        project(
            "an answer that is named like a test",
            "half_test.py",
            "def testcase(): print(int(input()) // 2)\ntestcase()"),
        project(
            "an answer with its tests inside",
            "my_half.py",
            "import unittest\ndef test_it(): assert True\nprint(int(input()) // 2)"),
        project(
            "an answer that has the library's words",
            "half.py",
            "from queue import Queue\nprint(Queue(int(input()) // 2).maxsize)",
            "queue.py",
            "class Queue: pass\nprint(input())"),
        project(
            "a module that passes names on",
            "main.py",
            "from half import halve\nprint(halve(84))",
            "half.py",
            "from h import *",
            "h.py",
            PYTHON_HALF),
        project(
            "the modules in __all__",
            "half.py",
            "from kit import *\nprint(h.halve(84))",
            "kit/__init__.py",
            "__all__ = ['h']",
            "kit/h.py",
            PYTHON_HALF),
        project(
            "a module beside the script and in a package",
            "half.py",
            "from kit import a\nprint(a.N)",
            "kit/a.py",
            "from n import N",
            "kit/n.py",
            "N = 0",
            "n.py",
            "N = 42"),
        project(
            "a relative import below a dotted folder",
            "v1.0/app/half.py",
            "from .h import halve\nfrom kit.n import N\nprint(halve(N))",
            "v1.0/app/h.py",
            PYTHON_HALF,
            "v1.0/kit/n.py",
            "N = 84"));
  }

  static Stream<Arguments> inPascal() {
    return Stream.of(
        project(
            "a program named like the library's unit",
            "half/half.pas",
            "uses math; begin writeln(max(42, 1)) end.",
            "math/math.pas",
            "begin end."),
        project(
            "names with dots and hyphens",
            "half.pas",
            "uses My.Kit; {$I my-values.inc} begin writeln(A + B) end.",
            "my.kit.pas",
            "unit My.Kit; interface const A = 40; implementation end.",
            "my-values.inc",
            "const B = 2;"),
        project(
            "an included part named for the problem",
            "main.pas",
            "{$I half.pas} begin writeln(N) end.",
            "half.pas",
            "const N = 42;"),
        project(
            "a Delphi project",
            "half.dpr",
            "{$R *.res} function F: integer; begin Result := 42 end; begin writeln(F) end."),
        project(
            "Delphi's wider integer",
            "half.dpr",
            "var n: integer; begin readln(n); n := n * 1000; writeln(n div 2000) end."),
        project("a Lazarus project", "half.lpr", "begin writeln(38 + sizeof(integer)) end."),
        project(
            "Object Pascal that does not say so",
            "half.pas",
            "begin try writeln(42) finally end end."),
        project(
            "a declared code page",
            "half.pas",
            "{$codepage utf8} var s: string; begin s := 'é'; writeln(40 + length(s)) end."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"inJava", "inC", "inPython", "inPascal"})
  void itIsAccepted(String what, List<String> files) throws IOException {
    Stream.of("gcc", "g++", "python3", "fpc").forEach(MadeUpProblem::needs);
    MadeUpClass madeUp = new MadeUpClass(folder).problem("half", 84, 42).problem("queue", 2, 2);

    Result result = madeUp.gradeAda(files.toArray()).results().get(0);

    assertThat(result.problem().name() + " " + result.verdict())
        .as(result.message())
        .isEqualTo("half AC");
  }
}
