package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No verdict depends on the machine: the JVM's own needs, the teacher's settings, or the load. */
class VerdictsIT {
  private static final Path TRICKS = MadeUpProblem.program("verdicts/Tricks.java");

  @TempDir Path folder;

  @Test
  void theJvmsOwnNeedsAreNotCharged() {
    MadeUpProblem problem = new MadeUpProblem(folder, 0.1, 8).test("one", "", "");
    problem.cli().write("Empty.java", "class Empty { public static void main(String[] args) {} }");
    assertThat(problem.judge("Empty.java").get(0).verdict()).isEqualTo("AC");
  }

  @Test
  void theReportSaysThatADoubtfulRunWasRepeatedAlone() {
    MadeUpProblem problem = new MadeUpProblem(folder, 0.1, 64).tricks(List.of("sleep"));

    assertThat(problem.judge(TRICKS).get(0).each("execution")).containsEntry("sleep", "alone");
  }

  @Test
  void theTeachersSettingsChangeNothing() {
    MadeUpProblem problem =
        new MadeUpProblem(folder, 5, 64).test("one", "locale", "0.5 你好 title 00 42");
    problem
        .cli()
        .with("LC_ALL", "C")
        .with("LANG", "nl_NL")
        .with("TZ", "Asia/Tokyo")
        .with("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Dfile.encoding=US-ASCII -Xmx8m");
    MadeUpProblem.Judged judged = problem.judge(TRICKS).get(0);
    assertThat(judged.verdict()).as(judged.message()).isEqualTo("AC");
  }

  @Test
  @Tag("slow")
  void twentyRepeatsOnBusyCoresAgree() throws Exception {
    MadeUpProblem problem = new MadeUpProblem(folder, 0.15, 64);
    Map<String, String> expected =
        Map.of("right", "AC", "half", "AC", "wrong", "WA", "crash", "RTE", "slow", "TLE");
    problem.tricks(expected.keySet());
    problem
        .cli()
        .write(
            "mixed.c",
            """
            #include <stdio.h>
            #include <time.h>
            int main(void) {
              int trick = getchar();
              int millis = trick == 'h' ? 100 : trick == 's' ? 180 : 0;
              while (clock() < millis * (CLOCKS_PER_SEC / 1000)) {}
              puts(trick == 'w' ? "41" : "42");
              return trick == 'c';
            }
            """);
    problem
        .cli()
        .write(
            "Mixed.java",
            """
            class Mixed {
              public static void main(String[] args) throws Exception {
                int trick = System.in.read();
                for (long i = 0; trick == 's' && i < 20_000_000_000L; i++) trick += i % 7 / 9;
                System.out.println(trick == 'w' ? 41 : 42);
                System.exit(trick == 'c' ? 1 : 0);
              }
            }
            """);
    List<Process> hogs = new ArrayList<>();
    try {
      for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
        hogs.add(new ProcessBuilder("sh", "-c", "ulimit -t 120; while :; do :; done").start());
      }
      List<String> args = new ArrayList<>(List.of("--no-cache", "--jobs", "4"));
      args.addAll(Collections.nCopies(20, "mixed.c"));
      args.addAll(Collections.nCopies(2, "Mixed.java"));
      assertThat(problem.judge(args.toArray()))
          .hasSize(22)
          .allSatisfy(judged -> assertThat(judged.each("verdict")).isEqualTo(expected));
    } finally {
      hogs.forEach(Process::destroyForcibly);
    }
  }
}
