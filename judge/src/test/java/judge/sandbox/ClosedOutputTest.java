package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Either side of an interactive problem may close its output early, as it may a plain pipe. */
class ClosedOutputTest {
  private static final String START =
      """
      import os, sys, time
      def say_last(text):
          os.write(1, text.encode())
          os.close(1)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          AC  | say_last('3 4'); os._exit(42 if input() == '7' else 43) | print(sum(map(int, sys.stdin.read().split())))
          WA  | say_last('3 4'); os._exit(42 if input() == '7' else 43) | print(len(sys.stdin.read()))
          RTE | say_last('3 4'); os._exit(42 if sys.stdin.read() else 43) | sys.stdin.read(); 1 / 0
          WA  | say_last(''); time.sleep(0.3); os._exit(43) | input()
          AC  | got = sys.stdin.read(); say_last(got); os._exit(42) | say_last('7'); assert input() == '7'; os._exit(0)
          """)
  void theOtherSideSeesTheEndAndTheFirstFailureStillDecides(
      Verdict verdict, String validator, String submission) {
    MadeUpProblem.needs("python3");
    new FolderWriter(folder)
        .file(
            "beads/problem.yaml",
            "problem_format_version: 2025-09\nname: Beads\ntype: interactive\nlimits: {time_limit: 2}")
        .test("beads/data/secret/1", 1, 1)
        .file("beads/output_validator/talk.py", START + validator)
        .file("main.py", START + submission);

    Result result = InProcessJudge.get().judge(folder.resolve("beads"), folder.resolve("main.py"));

    assertThat(result.verdict()).as(result.message()).isEqualTo(verdict);
  }
}
