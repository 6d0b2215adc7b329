package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing outlives its run, and the machine's troubles are never a student's. */
class LifetimeIT {
  private final String marker = UUID.randomUUID().toString().substring(0, 13);

  @TempDir Path folder;
  private MadeUpProblem problem;
  private Path tmp;

  @BeforeEach
  void setUp() throws IOException {
    problem = new MadeUpProblem(folder, 30, 64);
    tmp = Files.createDirectory(folder.resolve("tmp"));
    problem.cli().with("TMPDIR", tmp);
    Files.copy(MadeUpProblem.program("misbehaving/leftovers.c"), folder.resolve("leftovers.c"));
  }

  @ParameterizedTest
  @EnumSource
  void childrenEndWithTheRun(Account account) throws IOException {
    account.assumeAvailable();
    problem
        .limits(0.1, 64)
        .test("answers", "child " + marker, 42)
        .test("waits", "both " + marker, 42);
    assertThat(
            problem
                .results(account.judging(problem.command("leftovers.c"), folder))
                .get(0)
                .each("verdict")
                .values())
        .containsExactly("AC", "TLE");
    assertThat(sleepers()).isEmpty();
  }

  @Test
  void withNoSandboxTheChildLivesOn() throws Exception {
    String script = "cc -o leftovers leftovers.c && echo child " + marker + " | ./leftovers";
    Cli.finish(new ProcessBuilder("sh", "-c", script).directory(folder.toFile()));
    assertThat(sleepers()).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
  }

  @ParameterizedTest
  @EnumSource
  void nothingOutlivesAKilledJudge(Account account) throws Exception {
    account.assumeAvailable();
    Process judge = startSleepers(account);
    List<ProcessHandle> family = judge.descendants().toList();
    judge.destroyForcibly().waitFor();
    await(() -> family.stream().noneMatch(LifetimeIT::isRunning) && sleepers().isEmpty());
    assertThat(tmp).isNotEmptyDirectory();

    problem.test("waits", "child " + marker, 42);
    problem.results(account.judging(problem.command("leftovers.c"), folder));
    assertThat(tmp).as("the next judge tidies up").isEmptyDirectory();
  }

  @Test
  void ctrlCLeavesNothing() throws Exception {
    Process judge = startSleepers(Account.ORDINARY);
    List<ProcessHandle> family = judge.descendants().toList();
    Cli.finish(new ProcessBuilder("sh", "-c", "kill -INT " + judge.pid()));
    assertThat(judge.waitFor()).isEqualTo(130);
    assertThat(family).noneMatch(LifetimeIT::isRunning);
    assertThat(tmp).isEmptyDirectory();
    assertThat(folder.resolve("report.json")).doesNotExist();
    assertThat(folder.resolve("printed")).isEmptyFile();
  }

  @Test
  void fullDiskIsAJudgeError() throws IOException {
    String mount = "mount -t tmpfs -o size=4m none \"$TMPDIR\" && exec \"$@\"";
    List<String> onSmallDisk = List.of("unshare", "-rm", "sh", "-c", mount, "sh");
    ProcessBuilder trial = problem.cli().command("--version");
    trial.command().addAll(0, onSmallDisk);
    assumeTrue(Cli.finish(trial).status() == 0, "this user cannot mount a small disk");

    problem.test("one", 1, 42);
    String source =
        """
        #include <stdio.h>
        int main(void) {
          FILE *out = fopen("%s", "w");
          for (int i = 0; i < 6000000; i++) fputc(' ', out);
          fputs("42", out);
        }
        """;
    problem.cli().write("file.c", source.formatted("EXAM.OUT"));
    problem.cli().write("stream.c", source.formatted("/dev/stdout"));
    ProcessBuilder command = problem.command("file.c", "stream.c", "--jobs", 1);
    command.command().addAll(0, onSmallDisk);
    for (MadeUpProblem.Judged judged : problem.results(command)) {
      assertThat(judged.verdict()).isEqualTo("JE");
      assertThat(judged.message()).contains("the disk is full");
      assertThat(judged.json().get("score").isNull()).isTrue();
    }
    assertThat(problem.judge("file.c", "stream.c"))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsOnly("AC");
  }

  @Test
  void aJudgeBuiltWithoutItsSupervisorRunsOnlyWhatIsTrusted() throws IOException {
    problem.limits(0.5, 64).tricks(List.of("right", "throw", "too-large-array"));
    Account account = Account.ORDINARY;
    Path solution =
        problem
            .cli()
            .write(
                "solutions/exam/time_limit_exceeded/Tricks.java",
                Files.readString(MadeUpProblem.program("verdicts/Tricks.java")));
    problem.test("a-slow", "spin", 42);
    account.judging(problem.command(), folder);
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("installed/lib/judge.jar"))) {
      Files.delete(jar.getPath("judge/sandbox/supervisor"));
    }
    for (NamedFile archive : Folders.filesBelow(folder.resolve("installed/lib/archives"))) {
      archive
          .content()
          .toFile()
          .setLastModified(System.currentTimeMillis()); // Or they would be made anew.
    }

    Cli.Finished own = Cli.finish(account.judging(problem.command(), folder));
    assertThat(own.status()).as(own.out()).isZero();
    assertThat(own.err()).startsWith("warning: the sandbox is not available");

    Cli.Finished refused = Cli.finish(account.judging(problem.command(solution), folder));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("C compiler", "--no-sandbox");

    MadeUpProblem.Judged allowed =
        problem.results(account.judging(problem.command(solution, "--no-sandbox"), folder)).get(0);
    assertThat(allowed.each("verdict").values()).containsExactly("TLE", "AC", "RTE", "MLE");
    assertThat(allowed.json().get("sandbox").asBoolean()).isFalse();
    assertThat(Cli.finish(account.judging(problem.cli().command("doctor"), folder)).status())
        .isOne();
  }

  private Process startSleepers(Account account) throws Exception {
    problem.test("waits", "both " + marker, 42);
    ProcessBuilder command = account.judging(problem.command("leftovers.c"), folder);
    // A build started in the background ignores SIGINT, and so would the judge.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process judge =
        command
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    await(() -> sleepers().size() == 2);
    return judge;
  }

  private List<ProcessHandle> sleepers() {
    return ProcessHandle.allProcesses()
        .filter(it -> status(it).contains(marker) && isRunning(it))
        .toList();
  }

  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && !status(process).contains("(zombie)");
  }

  private static String status(ProcessHandle process) {
    try {
      return String.join("\n", Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")));
    } catch (IOException ended) {
      return "";
    }
  }

  /** Gives up before the sleepers would have ended by themselves. */
  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 300 && !condition.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }
}
