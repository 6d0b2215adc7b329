package judge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.model.CourseSite;
import judge.model.Version;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineIT {
  private static final Path RIGHT = Cli.ROOT.resolve("solutions/cuts/accepted/CutTable.java");
  private static final Path WRONG =
      Cli.ROOT.resolve("solutions/cuts/wrong_answer/OneDirection.java");

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void setUp() {
    cli = new Cli(folder);
  }

  private static void assertRefused(Cli.Finished finished, String... words) {
    assertThat(finished.status()).as(finished.err()).isEqualTo(2);
    assertThat(finished.out()).isEmpty();
    assertThat(finished.err()).contains(words).doesNotContain("\tat ");
  }

  @Test
  void helpAndVersionThroughALink() throws IOException {
    ProcessBuilder linked = cli.command("--version");
    Path link = Files.createSymbolicLink(folder.resolve("j"), Cli.ROOT.resolve("bin/judge"));
    linked.command().set(0, link.toString());
    assertThat(Cli.finish(linked))
        .isEqualTo(new Cli.Finished(0, "judge " + Version.NUMBER + "\n", ""));
    assertThat(cli.run("--help").out()).contains("Examples:", "grade", "doctor", "worker");
    assertThat(cli.run("run", "--help").out())
        .contains("--fail-fast", "judge run problems/electric");
  }

  @Test
  void helpBeforeACommandShowsItsHelp() {
    Cli.Finished help = cli.run("help", "grade");
    assertThat(help).isEqualTo(cli.run("grade", "--help"));
    for (CourseSite site : CourseSite.values()) {
      assertThat(help.out().replaceAll("\\s+", " ")).contains(site.displayName());
    }
    assertThat(cli.run("help").out()).contains("doctor");
    assertRefused(cli.run("help", "grdae"), "no command \"grdae\"; the nearest is grade");
    assertRefused(cli.run("please", "grade"), "no command \"please\"; the commands are run, ");
    assertRefused(
        cli.run("-v", "please", "grade"), "no command \"please\"; the commands are run, ");
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    StringBuilder docs = new StringBuilder();
    for (Path page : Folders.list(Cli.ROOT.resolve("docs"))) {
      docs.append(Files.isRegularFile(page) ? Files.readString(page) : "");
    }
    Main.whole()
        .getSubcommands()
        .values()
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .options()
                    .forEach(
                        option ->
                            assertThat(docs.indexOf(option.longestName()))
                                .as(option.longestName())
                                .isNotNegative()));
  }

  @Test
  void runWritesARowForEachSubmissionInOrder() throws IOException {
    Cli.Finished run =
        cli.run("run", Cli.problem("cuts"), WRONG, RIGHT, "--csv", "out/a.csv", "--fail-fast");
    assertThat(run.status()).isOne();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("1 of 2 submissions accepted").doesNotContain("\u001b");
    assertThat(Files.readAllLines(folder.resolve("out/a.csv")))
        .satisfiesExactly(
            it ->
                assertThat(it)
                    .endsWith(
                        "submission,problem,verdict,score,max_score,passed,tests,cpu_ms,memory_kib,message"),
            it -> assertThat(it).startsWith(WRONG + ",cuts,WA,0.00,40.00,0,33,"),
            it -> assertThat(it).startsWith(RIGHT + ",cuts,AC,40.00,40.00,33,33,"));
  }

  @Test
  void aSolutionInTheWrongFolderFailsTheRun() {
    new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    cli.write("solutions/exam/accepted/a.c", "int main() {}");
    Cli.Finished run = cli.run("run", "problems/exam");
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("expected AC, got WA");
  }

  static Stream<Arguments> badCommands() {
    Path cuts = Cli.problem("cuts");
    return Stream.of(
        arguments(List.of("run", "problems/none"), List.of("problems/none: no such problem")),
        arguments(List.of("run", cuts, "None.java"), List.of("None.java: no such file")),
        arguments(List.of("run", cuts, "--jobs", 0), List.of("--jobs must be")),
        arguments(List.of("run", cuts, "--csv", "."), List.of("this is a folder")),
        arguments(List.of("rnu"), List.of("rnu", "the nearest is run")),
        arguments(List.of("worker", "amqp://user:secret@127.0.0.1"), List.of("amqp://***@")));
  }

  @ParameterizedTest
  @MethodSource("badCommands")
  void aBadCommandGetsOneClearMessage(List<Object> args, List<String> words) {
    assertRefused(cli.run(args.toArray()), words.toArray(String[]::new));
  }

  @Test
  void aMisspeltKeyIsRefusedWithItsLine() {
    cli.write("problems/p/problem.yaml", "name: P\npionts: 3\n");
    assertRefused(cli.run("run", "problems/p"), "problem.yaml", "2", "points");
  }

  @Test
  void aProblemWithoutTestsOrAnswersIsRefused() {
    cli.write("problems/p/problem.yaml", "name: P\n");
    assertRefused(cli.run("run", "problems/p", RIGHT), "no tests");
    cli.write("testcases/p/a.in", "1\n");
    assertRefused(cli.run("run", "problems/p", RIGHT), "a.ans");
  }

  @Test
  void aJavaWithNoCompilerIsBadInput() throws IOException {
    Path java =
        cli.write(
            "jre/bin/java",
            "#!/bin/sh\nexec '"
                + System.getProperty("java.home")
                + "/bin/java' --limit-modules java.se \"$@\"\n");
    java.toFile().setExecutable(true);
    ProcessBuilder command =
        cli.with("JAVA_HOME", folder.resolve("jre")).command("run", Cli.problem("cuts"));
    command.command().set(0, Cli.installInto(folder.resolve("installed")).toString());
    Folders.delete(folder.resolve("installed/lib/archives"));
    cli.write("installed/lib/archives", "in the way, so that none are made for this Java");

    assertRefused(Cli.finish(command), "no compiler", "JDK");
  }

  @Test
  void aTerminalGetsColourAndAProgressBar() {
    MadeUpProblem.needs("script");
    ProcessBuilder command =
        cli.with("TERM", "xterm")
            .with("NO_COLOR", "")
            .with("RIGHT", RIGHT)
            .with("ROOT", Cli.ROOT)
            .command();
    command.command(
        List.of("script", "-qec", "\"$ROOT/bin/judge\" run problems/cuts \"$RIGHT\"", "/dev/null"));
    assertThat(Cli.finish(command).out())
        .containsPattern("tests +\\d+% \\[.*] +\\d+/33")
        .contains("\u001b[32m", "there is no problems/cuts here; using");
  }

  @Test
  void doctorFindsEveryProtectionWorking() {
    Cli.Finished doctor = cli.run("doctor");
    assertThat(doctor.status()).as(doctor.out()).isZero();
    assertThat(doctor.out())
        .containsPattern("ok +java ")
        .containsPattern("ok +opening sockets +refused");
  }
}
