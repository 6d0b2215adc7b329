package judge.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.ClassResult;
import judge.model.Notice;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class from its download to its reports, with no command line. The problem is worth 10. */
class ClassGradingTest {
  @TempDir Path folder;
  private FolderWriter files;
  private final List<String> warnings = new ArrayList<>();
  private Supplier<JobRunner> runners = InProcessJudge::borrowed;
  private OptionalLong timeLimit = OptionalLong.empty();

  @BeforeEach
  void writeAProblemAndAStudent() {
    MadeUpProblem.needs("gcc");
    files =
        new FolderWriter(folder)
            .file("problems/sum/problem.yaml", "points: 10\n")
            .test("testcases/sum/one", "2 3", 5)
            .test("testcases/sum/two", "2 2", 4);
    handIn("bo", "a + b");
  }

  private void handIn(String student, String expression) {
    files.file(
        "class/" + student + "/sum.c",
        "#include <stdio.h>\nint main(void) { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\", "
            + expression
            + "); }");
  }

  /** With the roster and the gradebook, if the test has written them. */
  private ClassResult grade() throws IOException {
    GradingRequest request =
        new GradingRequest(
            folder.resolve("problems"),
            folder.resolve("class").toString(),
            folder.resolve("out"),
            Optional.of(folder.resolve("roster.csv")).filter(Files::exists),
            Optional.of(folder.resolve("book.csv")).filter(Files::exists),
            "",
            timeLimit,
            Optional.empty());
    try (TempFolder tempFolder = TempFolder.create()) {
      return new ClassGrading(request, runners, warnings::add).grade(tempFolder);
    }
  }

  private static List<String> totals(ClassResult graded) {
    return graded.students().stream()
        .map(it -> it.student().name() + " " + it.total().map(String::valueOf).orElse("-"))
        .toList();
  }

  @Test
  void eachStudentGetsTheirOwnResultInTheOrderOfNames() throws IOException {
    handIn("Zed", "0");
    handIn("Ádam", "a * b");
    files.file("class/Cy/essay.pdf", "").file("class/di/sum.kt", "fun main() {}");

    assertThat(totals(grade()))
        .containsExactly("Ádam 5.00", "bo 10.00", "Cy 0", "di -", "Zed 0.00");
    assertThat(Files.readAllLines(folder.resolve("out/scores.csv")))
        .contains("Ádam,,5.00,5.00", "di,,,");
    assertThat(folder.resolve("out/students/bo.html")).exists();
  }

  @Test
  void theRosterAddsThoseWhoHandedInNothing() throws IOException {
    files.file("roster.csv", "Name\nbo\nAda Absent\n");

    ClassResult graded = grade();

    assertThat(totals(graded)).containsExactly("Ada Absent 0", "bo 10.00");
    assertThat(graded.notices())
        .singleElement()
        .extracting(Notice::text)
        .asString()
        .contains("Ada Absent", "scores 0");
  }

  @Test
  void theGradebookIsFilledAndItsNoticesReachTheReports() throws IOException {
    files.file("book.csv", "Name,Lab (max 5)\nbo,\nNobody Known,\n");

    grade();

    assertThat(folder.resolve("out/gradebook.csv"))
        .hasContent("Name,Lab (max 5)\nbo,5.00\nNobody Known,\n");
    assertThat(folder.resolve("out/results.json"))
        .content()
        .contains("(Nobody Known) matches nothing");
  }

  @Test
  void aGradebookLeftFromAnEarlierRunNeedsAttention() throws IOException {
    files.file("out/gradebook.csv", "old");

    assertThat(grade().notices())
        .singleElement()
        .matches(it -> it.needsAttention() && it.text().contains("earlier run"));
    assertThat(folder.resolve("out/gradebook.csv")).hasContent("old");
  }

  @Test
  void aGivenTimeLimitReplacesTheProblems() throws IOException {
    timeLimit = OptionalLong.of(7500);

    assertThat(grade().students().get(0).results().get(0).problem().limits().timeMillis())
        .isEqualTo(7500);
  }

  @Test
  void aProblemsWarningsArePassedOn() throws IOException {
    files.file("testcases/sum/lost.ans", "");

    grade();

    assertThat(warnings).singleElement().asString().contains("lost.ans: not used");
  }

  @ParameterizedTest
  @CsvSource({
    "roster.csv, Name, roster.csv: it lists no students",
    "book.csv, Name, book.csv: it lists no students",
    "problems/sum/problem.yaml, pionts: 1, unknown key",
    "out/scores.csv/mine, text, this is in the way of a report"
  })
  void badInputIsRefusedBeforeAnythingIsJudgedOrWritten(String file, String text, String message) {
    files.file(file, text);
    runners =
        () -> {
          throw new AssertionError("judging began");
        };

    assertThatThrownBy(this::grade)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out/index.html")).doesNotExist();
  }
}
