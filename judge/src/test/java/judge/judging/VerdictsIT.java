package judge.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a Java program, for each way in which it can end. */
class VerdictsIT {
  private static final Path TRICKS = MadeUpProblem.program("verdicts/Tricks.java");

  @TempDir Path folder;

  /** Judges a table of trick, verdict and part of the message. */
  private MadeUpProblem.Judged assertOutcomes(MadeUpProblem problem, String table) {
    Map<String, String[]> rows = new LinkedHashMap<>();
    table.lines().map(line -> line.split(" *\\| *", -1)).forEach(row -> rows.put(row[0], row));
    MadeUpProblem.Judged judged = problem.tricks(rows.keySet()).judge(TRICKS).get(0);
    rows.forEach(
        (trick, row) ->
            assertThat(judged.each("verdict").get(trick) + " " + judged.each("message").get(trick))
                .as(trick)
                .startsWith(row[1] + " ")
                .contains(row[2]));
    return judged;
  }

  @Test
  void outputsCrashesAndMemory() {
    assertOutcomes(
        new MadeUpProblem(folder, 5, 64),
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
        """);
  }

  @Test
  void timeAndWhatCouldBeMistakenForIt() {
    MadeUpProblem.Judged judged =
        assertOutcomes(
            new MadeUpProblem(folder, 1, 256),
            """
            half-the-time | AC  |
            just-too-slow | TLE | the limit is 1 s
            spin          | TLE | still running after 2 s of CPU time
            nap           | AC  |
            sleep         | TLE | still waiting
            blank-lines   | OLE |
            """);
    assertThat(judged.each("execution"))
        .containsEntry("just-too-slow", "alone")
        .containsEntry("sleep", "alone");
  }

  @Test
  void aHeapThatFillsSlowlyIsStillOutOfMemory() {
    assertOutcomes(new MadeUpProblem(folder, 2, 256), "growing-list | MLE | more than 256 MiB");
  }

  @Test
  void theJvmsOwnNeedsAreNotCharged() {
    MadeUpProblem problem = new MadeUpProblem(folder, 0.1, 8).test("one", "", "");
    problem.cli().write("Empty.java", "class Empty { public static void main(String[] args) {} }");
    assertThat(problem.judge("Empty.java").get(0).verdict()).isEqualTo("AC");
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
