package judge.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.testing.FolderWriter;
import judge.testing.MadeUpClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NearMissNoticesTest {
  @TempDir Path folder;

  private void student(String name, String body) {
    new FolderWriter(folder)
        .file(
            "class/" + name + "/Sum.java",
            "import java.util.*; class Sum { static int next() { return new Scanner(System.in).nextInt(); }"
                + " public static void main(String[] x) { Scanner in = new Scanner(System.in); var out = System.out; "
                + body
                + " } }");
  }

  private ClassResult grade(String settings) throws IOException {
    new FolderWriter(folder)
        .file(
            "problems/sum/problem.yaml",
            settings + "\nlimits: {time_limit: 5}\ntests: {t: {input: \"30\\n12\", answer: 42}}");
    return new MadeUpClass(folder).grade(folder.resolve("class"), Optional.empty());
  }

  private static List<Integer> scores(ClassResult graded) {
    return graded.students().stream().map(it -> it.total().orElseThrow().intValue()).toList();
  }

  @Test
  void theLinesThatTheNoticesGiveLetTheirStudentsPassAndNobodyElse() throws IOException {
    student(
        "a", "out.print(\"Numbers: \"); out.println(\"Sum = \" + (in.nextInt() + in.nextInt()));");
    student("b", "out.println(\"It is \" + (in.nextInt() + in.nextInt()) + \".\");");
    student("c", "out.println(next() + next());");
    student(
        "d",
        "out.print(\"No. 1: \"); int a = in.nextInt(); out.print(\"No. 2: \"); out.println(a + in.nextInt());");
    student("e", "out.println(\"Sum = \" + (in.nextInt() - in.nextInt()));");
    student("f", "out.println(\"Sum = 41 or \" + (in.nextInt() + in.nextInt()));");

    ClassResult strict = grade("");
    assertThat(scores(strict)).containsOnly(0);
    assertThat(strict.notices())
        .allMatch(Notice::needsAttention)
        .extracting(Notice::text)
        .satisfiesExactly(
            it ->
                assertThat(it)
                    .startsWith("2 students")
                    .contains("\"match: values\"")
                    .doesNotContain("console")
                    .endsWith(": a; b"),
            it ->
                assertThat(it)
                    .startsWith("1 student")
                    .contains("\"console: true\"")
                    .doesNotContain("match")
                    .endsWith(": c"),
            it ->
                assertThat(it).contains("\"console: true\"", "\"match: values\"").endsWith(": d"));

    ClassResult kind = grade("console: true\ncompare: {match: values}");
    assertThat(scores(kind)).containsExactly(100, 100, 100, 100, 0, 0);
    assertThat(kind.notices())
        .singleElement()
        .extracting(Notice::text)
        .asString()
        .contains("further numbers")
        .endsWith(": f");
  }
}
