package judge.intake;

import static judge.intake.SeveralFilesTest.project;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Java programs that {@link SeveralFilesTest} expects to be accepted. */
final class JavaProjects {

  private JavaProjects() {}

  static String java(String head, String expression) {
    return head
        + " public class Half { public static void main(String[] a) throws Exception {"
        + " int draft = 0; System.out.println("
        + expression
        + "); } }";
  }

  static Stream<Arguments> ofSeveralFiles() {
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

  static Stream<Arguments> withMisleadingNames() {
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
}
