package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import judge.model.Execution;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a Java program, for each way in which it can end. */
class JavaVerdictsTest {
  private static final Path TRICKS = MadeUpProblem.program("verdicts/Tricks.java");

  @TempDir Path folder;

  private TestResult assertOutcome(
      double seconds, int mib, String trick, Verdict verdict, String message) {
    TestResult test =
        new MadeUpProblem(folder, seconds, mib)
            .tricks(List.of(trick))
            .judgeInProcess(TRICKS)
            .tests()
            .get(0);
    assertThat(test.verdict()).as(test.message()).isEqualTo(verdict);
    assertThat(test.message()).contains(Objects.toString(message, ""));
    return test;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          right             | AC  |
          spacing           | AC  |
          files             | AC  |
          empty-folder      | AC  |
          dev-stdin         | AC  |
          wrong             | WA  | line 1: expected "42", found "142"
          nothing           | WA  | expected "42", but found nothing
          surplus           | WA  | line 2: expected nothing more, found "42"
          binary            | WA  | found "\\x00\\x1b
          forty-digits      | WA  | found "1234567890123456789012345678901234567842"
          throw             | RTE | java.lang.ArrayIndexOutOfBoundsException at Tricks.java:31: Index 1
          throw-in-jdk      | RTE | java.lang.NumberFormatException at Tricks.java:32: For input string
          throw-in-thread   | RTE | java.lang.IndexOutOfBoundsException at Tricks.java:33
          exit              | RTE | exit code 3
          endless-recursion | RTE | java.lang.StackOverflowError at Tricks.java:10
          deep-recursion    | AC  |
          large-array       | AC  |
          too-large-array   | MLE | more than 64 MiB of heap at Tricks.java:38
          growing-list      | MLE | more than 64 MiB
          memory-in-thread  | MLE | more than 64 MiB
          memory-swallowed  | MLE | more than 64 MiB
          memory-recovered  | AC  |
          forged-memory     | RTE | exit code 1
          forged-report     | AC  |
          large-file        | OLE | more than the limit of 8 MiB
          """)
  void outputsCrashesAndMemory(String trick, Verdict verdict, String message) {
    assertOutcome(5, 64, trick, verdict, message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          half-the-time | AC  |                                     |
          just-too-slow | TLE | the limit is 1 s                    | ALONE
          spin          | TLE | still running after 2 s of CPU time |
          nap           | AC  |                                     |
          sleep         | TLE | still waiting                       | ALONE
          blank-lines   | OLE |                                     |
          """)
  void timeAndWhatCouldBeMistakenForIt(
      String trick, Verdict verdict, String message, Execution execution) {
    TestResult test = assertOutcome(1, 256, trick, verdict, message);
    if (execution != null) {
      assertThat(test.outcome().execution()).isEqualTo(execution);
    }
  }

  @Test
  void aHeapThatFillsSlowlyIsStillOutOfMemory() {
    assertOutcome(2, 256, "growing-list", Verdict.MLE, "more than 256 MiB");
  }
}
