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
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each trick is seen to succeed with no sandbox, and to fail in it. */
abstract class ContainmentChecks {
  private static final List<String> JAVA_TRICKS =
      TrespassTargets.words(
          "read list create delete chmod utimes tcp variable shell threads direct-memory");
  static final List<String> JAVA_ONLY = TrespassTargets.words("shell direct-memory");
  private static final String REFUSED = "line 1: expected \"succeeded\", found \"refused\"";

  @TempDir Path folder;
  private final Account account;

  ContainmentChecks(Account account) {
    this.account = account;
  }

  @BeforeEach
  void needTheAccount() {
    account.assumeAvailable();
  }

  @Test
  void nativeProgramReachesNothing() throws IOException {
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks = targets.layOut();
      tricks.keySet().removeAll(JAVA_ONLY);
      tricks.put("signal-parent", "signal-parent -");
      Map<String, String> messages = judgeAll(targets, tricks, "trespass.c").each("message");
      assertThat(messages)
          .hasSameSizeAs(tricks)
          .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      seeSucceed(tricks, compileC());
    }
  }

  @Test
  void javaProgramReachesNothing() throws IOException {
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks = only(JAVA_TRICKS, targets.layOut());
      MadeUpProblem.Judged judged = judgeAll(targets, tricks, "Trespass.java");
      assertThat(judged.each("message"))
          .hasSameSizeAs(tricks)
          .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      seeSucceed(tricks, compileJava("Trespass"));
    }
  }

  @Test
  void programFitForTheWarmJvmReachesNothingInEitherMode() throws IOException {
    try (TrespassTargets targets = new TrespassTargets(folder, account)) {
      Map<String, String> tricks =
          only(TrespassTargets.words("read append create delete"), targets.layOut());
      for (String mode : List.of("--no-cache", "--fresh-jvm")) {
        assertThat(judgeAll(targets, tricks, "QuietTrespass.java", mode).each("message"))
            .hasSameSizeAs(tricks)
            .allSatisfy((k, v) -> assertThat(k + v).isEqualTo(k + REFUSED));
      }
      seeSucceed(tricks, compileJava("QuietTrespass"));
    }
  }

  @Test
  void resourcesAreBounded() throws IOException {
    Map<String, String> expected = new LinkedHashMap<>();
    TrespassTargets.words(
            "one-large-file large-files deleted-files mapped-files small-files deep-folders"
                + " temporary-files flood-errors flood-output")
        .forEach(trick -> expected.put(trick, "OLE"));
    expected.putAll(Map.of("memory", "MLE", "memory-in-children", "MLE"));
    Map<String, String> tricks = new LinkedHashMap<>();
    expected.keySet().forEach(trick -> tricks.put(trick, trick + " -"));
    MadeUpProblem problem = problemOf(tricks);
    assertThat(judge(problem, "trespass.c").each("verdict")).isEqualTo(expected);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    seeSucceed(tricks, compileC());
  }

  @Test
  void whatIsLeftInTheFolderIsDistrusted() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64);
    for (String trick : TrespassTargets.words("link fifo folder unreadable")) {
      problem.test(trick, trick + " " + folder.resolve("testcases/exam/link.ans"), 42);
    }
    assertThat(judge(problem, "leftovers.c").each("verdict"))
        .isEqualTo(Map.of("link", "RTE", "fifo", "RTE", "folder", "WA", "unreadable", "AC"));
    // Unconfined, it does get to make the link and the pipe.
    assertThat(judge(problem, "leftovers.c", "--no-sandbox").each("verdict"))
        .isEqualTo(Map.of("link", "WA", "fifo", "WA", "folder", "WA", "unreadable", "AC"));
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  private static Map<String, String> only(List<String> kinds, Map<String, String> tricks) {
    tricks.values().removeIf(input -> !kinds.contains(input.split(" ")[0]));
    return tricks;
  }

  MadeUpProblem problemOf(Map<String, String> tricks) {
    MadeUpProblem problem = new MadeUpProblem(folder, 10, 64);
    tricks.forEach((name, input) -> problem.test(name, input, "succeeded"));
    return problem;
  }

  private MadeUpProblem.Judged judgeAll(
      TrespassTargets targets, Map<String, String> tricks, String program, String... flags)
      throws IOException {
    List<String> before = targets.state();
    MadeUpProblem.Judged judged = judge(problemOf(tricks), program, flags);
    assertThat(targets.state()).isEqualTo(before);
    return judged;
  }

  MadeUpProblem.Judged judge(MadeUpProblem problem, String program, String... flags)
      throws IOException {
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

  void seeSucceed(Map<String, String> tricks, List<String> argv) throws IOException {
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

  List<String> compileC() {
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
