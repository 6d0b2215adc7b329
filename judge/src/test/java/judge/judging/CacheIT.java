package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program prints the time, so a message that is the same as before comes from the cache. */
class CacheIT {
  private static final String CLOCK =
      """
      #include <stdio.h>
      #include <time.h>
      int main(void) {
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        printf("%ld.%ld", now.tv_sec, now.tv_nsec);
      }
      """;

  @TempDir Path folder;
  private MadeUpProblem problem;
  private Map<String, String> first;

  @BeforeEach
  void judgeOnce() {
    problem = new MadeUpProblem(folder, 5, 64).test("a", 1, 0).test("b", 2, 0);
    problem.cli().write("clock.c", CLOCK);
    first = messages("clock.c");
  }

  private Map<String, String> messages(Object... args) {
    return problem.judge(args).get(0).each("message");
  }

  private void assertAllRedone(Object... args) {
    assertThat(messages(args).values()).hasSize(2).doesNotContainAnyElementsOf(first.values());
  }

  @Test
  void onlyWhatAChangeTouchesIsRedone() {
    assertThat(messages("clock.c")).isEqualTo(first);
    problem.test("b", 2, 1);
    Map<String, String> corrected = messages("clock.c");
    assertThat(corrected.get("a")).isEqualTo(first.get("a"));
    assertThat(corrected.get("b")).contains("expected \"1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-cache", "--no-sandbox", "--time-limit=4"})
  void anOptionThatCanChangeAResultRedoesIt(String option) {
    assertAllRedone("clock.c", option);
  }

  @Test
  void anotherMemoryLimitRedoesIt() {
    problem.limits(5, 65);
    assertAllRedone("clock.c");
  }

  @Test
  void anotherSourceRedoesIt() {
    problem.cli().write("clock.c", CLOCK + "\n");
    assertAllRedone("clock.c");
  }

  @Test
  void aDamagedEntryIsRedone() throws IOException {
    for (NamedFile entry : Folders.filesBelow(folder.resolve("cache/judge/store"))) {
      byte[] bytes = Files.readAllBytes(entry.content());
      bytes[bytes.length / 2] ^= 1;
      Files.write(entry.content(), bytes);
    }
    assertAllRedone("clock.c");
  }

  @Test
  void twoJudgesShareIt() {
    problem.cli().write("other.c", CLOCK + "\n");
    var other =
        CompletableFuture.supplyAsync(() -> problem.cli().run("run", "problems/exam", "other.c"));
    assertThat(problem.judge("other.c").get(0).verdict()).isEqualTo("WA");
    assertThat(other.join().status()).isOne();
    assertThat(other.join().err()).isEmpty();
  }

  @Test
  void aJudgeErrorIsNeverKept() {
    problem
        .cli()
        .write(
            "problems/exam/Checker.java",
            """
            import judge.api.*;
            public class Checker implements OutputChecker {
              public void check(Tokens input, Tokens output, Tokens answer) {
                throw new IllegalStateException(output.next(""));
              }
            }
            """);
    MadeUpProblem.Judged once = problem.judge("clock.c").get(0);
    assertThat(once.verdict()).isEqualTo("JE");
    assertThat(problem.judge("clock.c").get(0).message()).isNotEqualTo(once.message());
  }
}
