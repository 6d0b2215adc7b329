package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each trick is seen to succeed with no sandbox, and to fail in it. */
class ContainmentIT {
  private static final List<String> JAVA_TRICKS =
      TrespassTargets.words(
          "read list create delete chmod utimes tcp variable shell threads direct-memory");
  private static final List<String> JAVA_ONLY = TrespassTargets.words("shell direct-memory");
  private static final String REFUSED = "line 1: expected \"succeeded\", found \"refused\"";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void nativeProgramReachesNothing(Account account) throws IOException {
    account.assumeAvailable();
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks = targets.layOut();
      tricks.keySet().removeAll(JAVA_ONLY);
      tricks.put("signal-parent", "signal-parent -");
      Map<String, String> messages =
          judgeAll(account, targets, tricks, "trespass.c").each("message");
      assertThat(messages)
          .hasSameSizeAs(tricks)
          .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      seeSucceed(account, tricks, compileC());
    }
  }

  @ParameterizedTest
  @EnumSource
  void javaProgramReachesNothing(Account account) throws IOException {
    account.assumeAvailable();
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks = only(JAVA_TRICKS, targets.layOut());
      MadeUpProblem.Judged judged = judgeAll(account, targets, tricks, "Trespass.java");
      assertThat(judged.each("message"))
          .hasSameSizeAs(tricks)
          .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      seeSucceed(account, tricks, compileJava("Trespass"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void programFitForTheWarmJvmReachesNothingInEitherMode(Account account) throws IOException {
    account.assumeAvailable();
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks =
          only(TrespassTargets.words("read append create delete"), targets.layOut());
      for (String mode : List.of("--no-cache", "--fresh-jvm")) {
        assertThat(judgeAll(account, targets, tricks, "QuietTrespass.java", mode).each("message"))
            .hasSameSizeAs(tricks)
            .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      }
      seeSucceed(account, tricks, compileJava("QuietTrespass"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void resourcesAreBounded(Account account) throws IOException {
    account.assumeAvailable();
    Map<String, String> expected = new LinkedHashMap<>();
    TrespassTargets.words(
            "one-large-file large-files deleted-files mapped-files small-files deep-folders"
                + " flood-errors flood-output")
        .forEach(trick -> expected.put(trick, "OLE"));
    expected.putAll(Map.of("memory", "MLE", "memory-in-children", "MLE"));
    Map<String, String> tricks = new LinkedHashMap<>();
    expected.keySet().forEach(trick -> tricks.put(trick, trick + " -"));
    MadeUpProblem problem = examOf(tricks);
    assertThat(judge(account, problem, "trespass.c").each("verdict")).isEqualTo(expected);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    seeSucceed(account, tricks, compileC());
  }

  @Test
  void theAnswersSizeCannotBeAskedForBesideTheInput() {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 64).test("one", 1, "input");
    problem
        .cli()
        .write(
            "Peek.java",
            """
            import java.nio.file.*;
            class Peek {
              public static void main(String[] args) throws Exception {
                Path input = Files.readSymbolicLink(Path.of("/proc/self/fd/0"));
                for (String name : "input answer input.ans jury.ans feedback".split(" ")) {
                  if (Files.exists(input.resolveSibling(name))) System.out.println(name);
                }
              }
            }
            """);
    assertThat(problem.judge("Peek.java").get(0).message()).isEmpty();
  }

  @Test
  void timeSpentInChildrenCounts() throws IOException {
    Map<String, String> tricks = Map.of("hidden", "time-in-children -");
    assertThat(judge(Account.ORDINARY, examOf(tricks).limits(0.5, 64), "trespass.c").verdict())
        .isEqualTo("TLE");
    seeSucceed(Account.ORDINARY, tricks, compileC());
  }

  @Test
  void everyOlderLandlockAbiHoldsToo() throws IOException {
    Path program = Path.of(compileC().get(0));
    ProcessLimits processLimits =
        new ProcessLimits(10_000, 10_000, 1L << 30, 1 << 23, 1 << 20, 1 << 20);
    try (TrespassTargets targets = new TrespassTargets(folder, Account.ROOT);
        TempFolder tempFolder = TempFolder.create();
        Sandbox sandbox = Sandbox.open(tempFolder, true)) {
      Map<String, String> tricks = targets.layOut();
      tricks.keySet().removeAll(JAVA_ONLY);
      assertThat(sandbox.support().landlockAbi()).isPositive();
      for (int abi = 1; abi <= sandbox.support().landlockAbi(); abi++) {
        for (String trick : tricks.values()) {
          Path output = tempFolder.newPath("output");
          sandbox.run(
              Command.of(List.of("" + program), tempFolder.newFolder("work"), processLimits)
                  .reading(List.of(program))
                  .withInput(Files.writeString(tempFolder.newPath("input"), trick + "\n"))
                  .withOutput(output)
                  .with("abi", List.of(abi)));
          assertThat(output).as("ABI %d: %s", abi, trick).hasContent("refused");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatIsLeftInTheFolderIsDistrusted(Account account) throws IOException {
    account.assumeAvailable();
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64);
    for (String trick : TrespassTargets.words("link fifo folder unreadable")) {
      problem.test(trick, trick + " " + folder.resolve("testcases/exam/link.ans"), 42);
    }
    assertThat(judge(account, problem, "leftovers.c").each("verdict"))
        .isEqualTo(Map.of("link", "RTE", "fifo", "RTE", "folder", "WA", "unreadable", "AC"));
    // Unconfined, it does get to make the link and the pipe.
    assertThat(judge(account, problem, "leftovers.c", "--no-sandbox").each("verdict"))
        .isEqualTo(Map.of("link", "WA", "fifo", "WA", "folder", "WA", "unreadable", "AC"));
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  private static Map<String, String> only(List<String> kinds, Map<String, String> tricks) {
    tricks.values().removeIf(input -> !kinds.contains(input.split(" ")[0]));
    return tricks;
  }

  private MadeUpProblem examOf(Map<String, String> tricks) {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 64);
    tricks.forEach((name, input) -> problem.test(name, input, "succeeded"));
    return problem;
  }

  private MadeUpProblem.Judged judgeAll(
      Account account,
      TrespassTargets targets,
      Map<String, String> tricks,
      String program,
      String... flags)
      throws IOException {
    List<String> before = targets.state();
    MadeUpProblem.Judged judged = judge(account, examOf(tricks), program, flags);
    assertThat(targets.state()).isEqualTo(before);
    return judged;
  }

  private MadeUpProblem.Judged judge(
      Account account, MadeUpProblem problem, String program, String... flags) throws IOException {
    problem.cli().write(program, Files.readString(MadeUpProblem.program("misbehaving/" + program)));
    problem
        .cli()
        .with(TrespassTargets.VARIABLE, "42")
        .with("HOME", folder.resolve("home"))
        .with("TMPDIR", Files.createDirectories(folder.resolve("tmp")));
    List<String> args = new ArrayList<>(List.of(flags));
    args.add(program);
    return problem.results(account.judging(problem.command(args.toArray()), folder)).get(0);
  }

  private void seeSucceed(Account account, Map<String, String> tricks, List<String> argv)
      throws IOException {
    for (String trick : tricks.values()) {
      Path work = Files.createTempDirectory(folder, "unconfined");
      Path input = Files.writeString(work.resolve("input"), trick + "\n");
      account.own(work);
      List<String> words = new ArrayList<>(List.of("sh", "-c", "\"$@\" <input; true", "sh"));
      words.addAll(argv);
      ProcessBuilder command = new ProcessBuilder(words).directory(input.getParent().toFile());
      command.environment().put(TrespassTargets.VARIABLE, "42");
      assertThat(Cli.finish(account.running(command)).out().strip())
          .as(trick)
          .isEqualTo("succeeded");
      Folders.delete(work);
    }
  }

  private List<String> compileC() {
    String program = folder.resolve("trespass").toString();
    String source = MadeUpProblem.program("misbehaving/trespass.c").toString();
    assertThat(
            Cli.finish(new ProcessBuilder("cc", "-w", "-pthread", "-o", program, source)).status())
        .isZero();
    return List.of(program);
  }

  private List<String> compileJava(String name) {
    String source = MadeUpProblem.program("misbehaving/" + name + ".java").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", "" + folder, source))
        .isZero();
    return List.of("" + Sandbox.JAVA, "-Xmx512m", "-XX:+UseSerialGC", "-cp", "" + folder, name);
  }
}
