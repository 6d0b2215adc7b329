package judge.intake;

import static judge.intake.SeveralFilesTest.project;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** C and C++ programs that {@link SeveralFilesTest} expects to be accepted. */
final class CFamilyProjects {
  static final String C_MAIN = "#include <stdio.h>\nint main() { printf(\"%d\", half(84)); }";
  static final String C_HALF = "int half(int n) { return n / 2; }\n";
  static final String C_DECLARED = "int half(int n);\n";

  private CFamilyProjects() {}

  static Stream<Arguments> including() {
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

  static Stream<Arguments> linked() {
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
            "main() { int *p = 0, n = p; printf(\"%d\", n + 42); }"));
  }

  static Stream<Arguments> unusual() {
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
}
