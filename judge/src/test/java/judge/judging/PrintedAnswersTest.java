package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.Notice;
import judge.model.Result;
import judge.problem.LoadedProblem;
import judge.problem.ProblemReader;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedAnswersTest {
  private static final String TESTS = "tests: {a: {input: 2}, b: {input: 4}}\n";

  @TempDir Path folder;

  private static String program(String prompt, String result) {
    return "class Main { public static void main(String[] a) { System.out.print(\"%s\"); int n = new java.util.Scanner(System.in).nextInt(); System.out.println(%s); } }"
        .formatted(prompt, result);
  }

  private void problem(String compare, String result) {
    new FolderWriter(folder)
        .file(
            "p/problem.yaml",
            "console: true\nlimits: {time_limit: 5}\ncompare: {" + compare + "}\n" + TESTS)
        .file("p/solutions/accepted/Main.java", program("Number 1: ", result));
  }

  private Result judge(String result) {
    new FolderWriter(folder).file("Main.java", program("How many (1-9)? ", result));
    return InProcessJudge.get().judge(folder.resolve("p"), folder.resolve("Main.java"));
  }

  @Test
  void answersThatOnlyRepeatTheInputAreRefusedUntilTheWordsAreListed() {
    String right = "n + (n == 2 ? \" is prime\" : \" is not prime\")";
    problem("match: values", right);
    assertThatThrownBy(() -> judge("n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("they do not count: not.");

    problem("match: values, words: [prime]", right);
    assertThat(judge("n == 2 ? \"prime\" : \"not prime\"").passed()).isEqualTo(2);
    assertThat(judge("n + \" is prime\"").passed()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"'\"Owed \"', 1", "'\"Change \"', 0"})
  void wordsThatVaryBesideOtherValuesNeedAttention(String label, int notices) throws IOException {
    problem("match: values", "(n == 2 ? \"Change \" : " + label + ") + 10 * n");
    try (TempFolder temp = TempFolder.create()) {
      LoadedProblem read = ProblemReader.read(folder.resolve("p"), temp);

      assertThat(InProcessJudge.get().prepared(read, OptionalLong.empty()).notices())
          .hasSize(notices)
          .allMatch(Notice::needsAttention);
    }
  }

  @Test
  void aPictureIsComparedWithoutThePrompts() {
    problem("match: lines", "\" \" + \"*\".repeat(n)");

    assertThat(judge("\" \" + \"*\".repeat(n)").passed()).isEqualTo(2);
    assertThat(judge("\"*\".repeat(n)").passed()).isZero();
  }

  @Test
  void soIsAnEmptyPicture() {
    problem("match: lines", "\"*\".repeat(n - 2)");

    assertThat(judge("\"*\".repeat(n - 2)").passed()).isEqualTo(2);
  }

  @Test
  void aResultThatHappensToEqualTheInputStillCounts() {
    problem("match: values", "\"Square \" + n * n + \", half \" + (n == 2 ? 2 : 9)");

    assertThat(judge("\"Square \" + n * n + \", half \" + (n == 2 ? 2 : 9)").passed()).isEqualTo(2);
    assertThat(judge("n * n").passed()).isZero();
  }

  @Test
  void aSolutionThatAlwaysRepeatsTheInputDoesNotAskForThat() {
    problem("match: values", "\"The square of \" + n + \" is \" + n * n");

    assertThat(judge("n * n").passed()).isEqualTo(2);
  }

  @Test
  void anyOtherAnswerIsComparedWithThem() {
    problem("match: lines", "n");

    assertThat(judge("n").tests())
        .allSatisfy(it -> assertThat(it.message()).contains("Number 1: "));
  }

  @Test
  void aSolutionThatReadsPastTheInputSuppliesNoAnswer() {
    problem("match: values", "n + new java.util.Scanner(System.in).nextInt()");

    assertThatThrownBy(() -> judge("n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("gets RTE", "NoSuchElementException");
  }
}
