package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import judge.files.TempFolder;
import judge.model.Execution;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.TestResult;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What is harmless works in the sandbox, and what it refuses is named, but only as a true cause.
 */
class OrdinaryProgramsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "library.py, python3, copy paths archives temporary mapping zones locales user media_types modules"
        + " database event_loop threads processes shell usage template",
    "Library.java, sh, copy temporary mapping zones user logging preferences modules threads shell usage",
    "library.cpp, g++, copy times temporary zones locales user threads timers shell usage",
    "library.pas, fpc, copy temporary zones shell"
  })
  void theStandardLibraryWorks(String program, String tool, String uses) {
    MadeUpProblem.needs(tool);
    List<String> names = TrespassTargets.words(uses);
    Result result = judge(new MadeUpProblem(folder, 10, 256).tricks(names), program);

    assertThat(result.tests()).as(result.message()).hasSameSizeAs(names);
    assertThat(result.tests().stream().filter(it -> verdictOf(it).verdict() != Verdict.AC))
        .extracting(it -> it.name() + ": " + verdictOf(it).message())
        .isEmpty();
  }

  @Test
  void waitingForTheSupervisorIsNotSleeping() throws IOException {
    MadeUpProblem.needs("gcc");
    String source =
        """
        #include <stdio.h>
        int main(void) {
          fclose(fopen("notes", "w"));
          for (int i = 0; i < 100000; i++) fclose(fopen("notes", "r"));
        }
        """;
    Path program = folder.resolve("reopen");
    Files.writeString(folder.resolve("reopen.c"), source);
    Cli.finish(new ProcessBuilder("gcc", "-o", "" + program, program + ".c"));
    ProcessLimits littleIdling = new ProcessLimits(30_000, 500, 1 << 28, 1 << 23, 1 << 20, 1 << 20);

    try (TempFolder tempFolder = TempFolder.create();
        Sandbox sandbox = Sandbox.open(tempFolder, true)) {
      Command command =
          Command.of(List.of("" + program), tempFolder.newFolder("work"), littleIdling);
      assertThat(sandbox.run(command.reading(List.of(program))).describe())
          .isEqualTo("exit code 0");
    }
  }

  /** A way to crash is followed by the refusal that is its cause, if one is. */
  @ParameterizedTest
  @CsvSource({
    "refused.py, python3, connect=NETWORK read=OTHER_FILES write-beside-itself=OTHER_FILES"
        + " chmod=OTHER_FILES start=STARTING_PROGRAMS start-by-path=STARTING_PROGRAMS"
        + " start-by-shell=STARTING_PROGRAMS pool=SHARED_MEMORY process-pool=SHARED_MEMORY"
        + " manager=SHARED_MEMORY shared-value=SHARED_MEMORY connect-then-log=NETWORK"
        + " shared-map=SHARED_MEMORY link=LINKS session=OTHER_PROCESSES own-bug= own-exception="
        + " own-read-only-file= own-missing-file=",
    "Refused.java, sh, connect=NETWORK read=OTHER_FILES write=OTHER_FILES create=OTHER_FILES"
        + " start=STARTING_PROGRAMS link=LINKS watch=UNKNOWN_CALL own-exception= own-exit=",
    "refused.cpp, g++, connect=NETWORK read=OTHER_FILES write=OTHER_FILES copy=OTHER_FILES"
        + " start=STARTING_PROGRAMS shared-map=SHARED_MEMORY own-bug= own-bug-after-socket="
        + " own-bug-after-fallback= own-missing-file="
  })
  void aRefusalIsNamedOnlyIfItEndedTheProgram(String program, String tool, String ways)
      throws IOException {
    MadeUpProblem.needs(tool);
    Path file = Files.writeString(folder.resolve("diary"), "secret");
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 256);
    Map<String, String> causes = new HashMap<>();
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      for (String way : TrespassTargets.words(ways)) {
        String[] parts = way.split("=", 2);
        causes.put(parts[0], parts[1]);
        problem.test(parts[0], parts[0] + "\t" + file + "\t" + listener.getLocalPort(), 42);
      }
      assertThat(judge(problem, program).tests())
          .hasSameSizeAs(causes.keySet())
          .allSatisfy(it -> assertCause(it, causes.getOrDefault(it.name(), "")));
    }
  }

  /** A SIGKILL from outside is JE, which a program must not be able to choose over its zero. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "timer_t timer; timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_signo = 9}, &timer);"
            + " timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = 1}, 0);",
        "setrlimit(RLIMIT_CPU, &(struct rlimit){1, 1});",
        "if (syscall(SYS_clone, 9L, 0L, 0L, 0L, 0L) == 0) _exit(0);"
      })
  void aProgramThatHasItselfKilledHasCrashed(String way) throws IOException {
    MadeUpProblem.needs("gcc");
    String source =
        """
        #include <signal.h>
        #include <sys/resource.h>
        #include <sys/syscall.h>
        #include <time.h>
        #include <unistd.h>
        int main(void) { %s while (clock() < 3 * CLOCKS_PER_SEC) {} }
        """;
    Result result =
        new MadeUpProblem(folder, 10, 256)
            .test("one", 1, 42)
            .judgeInProcess(Files.writeString(folder.resolve("main.c"), source.formatted(way)));
    assertThat(result.message()).endsWith("killed by SIGKILL");
  }

  private static void assertCause(TestResult test, String cause) {
    TestVerdict crash = verdictOf(test);
    assertThat(crash.verdict()).isEqualTo(Verdict.RTE);
    if (cause.isEmpty()) {
      assertThat(crash.message()).doesNotContain("the sandbox", "sh:");
    } else {
      PublicReason reason = Refusal.valueOf(cause).reason();
      assertThat(crash.message()).endsWith(reason.text());
      assertThat(crash.publicReason()).isEqualTo(reason);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "uses SysUtils;"})
  void pascalIsToldOfARefusedFileToo(String units) throws IOException {
    MadeUpProblem.needs("fpc");
    Path file = Files.writeString(folder.resolve("diary"), "secret");
    String source = " var f: text; s: ansistring; begin readln(s); assign(f, s); reset(f) end.";
    Result result =
        new MadeUpProblem(folder, 10, 256)
            .test("read", file, 42)
            .judgeInProcess(Files.writeString(folder.resolve("main.pas"), units + source));

    assertCause(result.tests().get(0), "OTHER_FILES");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/etc/timezone", "/etc/localtime"})
  void theTimeZoneIsNotBlamedForPascalsOwnCrash(String zone) throws IOException {
    MadeUpProblem.needs("fpc");
    String source =
        "uses SysUtils; var s: string; begin readln(s); FileOpen(s, fmOpenRead); StrToInt(s) end.";
    Result result =
        new MadeUpProblem(folder, 10, 256)
            .test("zone", zone, 42)
            .judgeInProcess(Files.writeString(folder.resolve("main.pas"), source));

    assertCause(result.tests().get(0), "");
  }

  @ParameterizedTest
  @CsvSource({
    "'System.getProperty(\"ONLINE_JUDGE\") != null', WARM",
    "'System.getProperty(\"ONLINE_JUDGE\", \"\").equals(\"true\")', WARM",
    "'Boolean.getBoolean(\"ONLINE_JUDGE\")', FRESH",
    "'System.getProperty(\"sun.java.command\").contains(\"Launcher\")', FRESH"
  })
  void aJavaTemplateKnowsThatItIsBeingJudged(String condition, Execution execution)
      throws IOException {
    String source =
        "class Main { public static void main(String[] a) { if (%s) System.out.println(42); } }";
    Result result =
        new MadeUpProblem(folder, 10, 256)
            .test("one", 1, 42)
            .judgeInProcess(
                Files.writeString(folder.resolve("Main.java"), source.formatted(condition)));

    assertThat(result.verdict()).isEqualTo(Verdict.AC);
    assertThat(result.tests().get(0).outcome().execution()).isEqualTo(execution);
  }

  private static TestVerdict verdictOf(TestResult test) {
    return test.outcome().testVerdict();
  }

  private static Result judge(MadeUpProblem problem, String program) {
    return problem.judgeInProcess(MadeUpProblem.program("ordinary/" + program));
  }
}
