package judge.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.model.StudentResult;
import judge.testing.Archives;
import judge.testing.MadeUpClass;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a grade may depend on needs attention, and what the judge cannot decide is not 0. */
class AttentionTest {
  private static final String RIGHT = "print(42)";
  private static final String WRONG = "print(0)";

  @TempDir Path folder;
  private MadeUpClass madeUp;

  @BeforeEach
  void writeAProblem() {
    MadeUpProblem.needs("python3");
    madeUp = new MadeUpClass(folder).problem("half", 84, 42);
  }

  private static Arguments row(String expected, Object... pairs) {
    return arguments(expected, List.of(pairs));
  }

  private static List<String> urgent(StudentResult student) {
    return student.notices().stream()
        .filter(Notice::needsAttention)
        .map(it -> it.file() + ": " + it.text())
        .toList();
  }

  static Stream<Arguments> undecided() {
    return Stream.of(
        row("2 candidates", "half_v1.py", RIGHT, "half_v2.py", RIGHT + " "),
        row("passes no problem's sample", "work.py", WRONG),
        row("not opened", "work.rar", "Rar!"),
        row("does not run its language", "half.py", RIGHT, "work/Main.kt", "fun main() {}"),
        row("seem to be tests", ".work/main.py", RIGHT),
        row("seem to be tests", "src/half.py", RIGHT, "bin/work.py", "print(1)"),
        row(
            "passes no problem's sample",
            "main.py",
            "import half, other",
            "half.py",
            "",
            "other.py",
            "x = 1"));
  }

  @ParameterizedTest
  @MethodSource("undecided")
  void workThatMightEarnPointsHasNoScore(String told, List<Object> files) throws IOException {
    StudentResult ada = madeUp.problem("other", 1, 1).gradeAda(files.toArray());

    assertThat(ada.total()).isEmpty();
    assertThat(urgent(ada)).anyMatch(it -> it.contains(told));
  }

  static Stream<Arguments> explained() {
    String usesLibrary = "import kit.Kit;\n" + ReadDownload.program("Half", "Kit.go();");
    return Stream.of(
        row("lib/kit.jar", "src/Half.java", usesLibrary, "lib/kit.jar", "PK"),
        row("want of a library", "Half.java", usesLibrary),
        row("want of a library", "half.py", "import no_such_library"),
        row("want of a library", "half.c", "#include <no_such_header.h>\nint main() {}"),
        row("want of a library", "half.c", "int main() { int n; scanf_s(\"%d\", &n); }"),
        row(
            "only one was used",
            "half.c",
            "int main() { return f(); }",
            "a.c",
            "int f() { return 0; }",
            "b.c",
            "int f() { return 1; }"),
        row("want of a library", "half.cpp", "void main() {}"),
        row(
            "want of a library",
            "half.cpp",
            "#include <cstdio>\nint main() { char s[9]; gets(s); }"),
        row(
            "want of a library",
            "half.c",
            "#include \"kit.h\"\nint main() { return ask(); }",
            "kit.h",
            "int ask();"),
        row("want of a library", "half.py", "print(f\"{42:{\"s\"!x}}\")"),
        row(
            "asks for a locale",
            "half.py",
            "import locale\nlocale.setlocale(locale.LC_ALL, 'xx_YY')"),
        row(
            "it names msg.properties",
            "Half.java",
            ReadDownload.program("Half", "java.util.ResourceBundle.getBundle(\"msg\");"),
            "msg.properties",
            "a=b"),
        row("may be the answer in place of", "half.py", WRONG, "half_2.py", RIGHT),
        row("it names table.dat", "half.py", "print(open('table.dat').read())", "table.dat", "42"),
        row(
            "guessed to be",
            "half.py",
            "print('půlka čísla')".getBytes(Charset.forName("windows-1250"))),
        row("may be the answer in place of", "src/try.py", WRONG, "bin/half.py", RIGHT),
        row("there are others: ada.zip/bin/work.py", "src/try.py", WRONG, "bin/work.py", RIGHT),
        row("there are others: ada.zip/draft.py", "half.py", WRONG, "draft.py", WRONG + " "),
        row(
            "as well as another file does",
            "Half.java",
            ReadDownload.program("Half", "System.out.println(N.N);"),
            "N1.java",
            "class N { static int N = 4; }",
            "N2.java",
            "class N { static int N = 42; }"));
  }

  @ParameterizedTest
  @MethodSource("explained")
  void aFailureThatMayNotBeTheStudentsIsPointedOut(String told, List<Object> files)
      throws IOException {
    MadeUpProblem.needs("gcc");
    StudentResult ada = madeUp.gradeAda(files.toArray());

    assertThat(ada.total()).contains(new BigDecimal("0.00"));
    assertThat(urgent(ada)).anyMatch(it -> it.contains(told));
  }

  static Stream<Arguments> beyondDoubt() {
    Charset czech = Charset.forName("windows-1250");
    Stream<Object> drills =
        IntStream.range(0, 25).boxed().flatMap(n -> Stream.of("drill" + n + ".py", WRONG));
    return Stream.of(
        row("10.00", Stream.concat(Stream.of("half.py", RIGHT), drills).toArray()),
        row("10.00", "half.py", RIGHT, "half_2.py", WRONG),
        row("0.00", "half.c", "int main() { return mistyped(); }"),
        row("10.00", "half.py", "input()\n" + RIGHT, "try_half.py", "import half"),
        row("10.00", "half.py", ("x = 'půlka'\n" + RIGHT).getBytes(czech), "lib/kit.jar", "PK"),
        row(
            "0.00",
            "half.py",
            ("# půlka čísla\n" + WRONG).getBytes(czech),
            "notes.txt",
            "",
            "big.bin",
            new byte[2 << 20]));
  }

  @ParameterizedTest
  @MethodSource("beyondDoubt")
  void whatAGradeCannotDependOnNeedsNoAttention(String total, List<Object> files)
      throws IOException {
    StudentResult ada = madeUp.gradeAda(files.toArray());

    assertThat(ada.total()).contains(new BigDecimal(total));
    assertThat(urgent(ada)).isEmpty();
  }

  @Test
  void aModuleThatAnswersAProblemIsGradedForIt() throws IOException {
    StudentResult ada =
        madeUp
            .problem("other", 1, 1)
            .gradeAda(
                "half.py",
                "N = 1\nif input() == '84': print(42)",
                "other.py",
                "import half\nprint(half.N)");

    assertThat(ada.total()).contains(new BigDecimal("20.00"));
  }

  @Test
  void namesThatAZipDoesNotDeclareAreGuessedAndTheTeacherIsTold() throws IOException {
    byte[] zip =
        Archives.zipWithNamesIn(
            Charset.forName("Shift_JIS"), "見本 はなこ/half.py", RIGHT, "架空 たろう/half.py", RIGHT);
    ClassResult graded =
        madeUp.grade(Files.write(folder.resolve("class.zip"), zip), Optional.empty());
    assertThat(graded.students())
        .extracting(it -> it.student().name())
        .containsExactlyInAnyOrder("見本 はなこ", "架空 たろう");
    assertThat(graded.notices())
        .anyMatch(it -> it.needsAttention() && it.text().contains("how its names are encoded"));
  }

  @Test
  void aUnitTestsClassFileHasItsSource() throws IOException {
    StudentResult ada =
        madeUp.gradeAda(
            "half.py",
            RIGHT,
            "HalfTest.java",
            "import org.junit.Test; class HalfTest {}",
            "target/HalfTest.class",
            "");

    assertThat(ada.notices()).noneMatch(it -> it.text().contains("not handed in"));
  }
}
