package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import judge.files.TempFolder;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sandbox holds for an ordinary user. */
class ContainmentIT extends ContainmentChecks {
  ContainmentIT() {
    super(Account.ORDINARY);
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
    assertThat(judge(problemOf(tricks).limits(0.5, 64), "trespass.c").verdict()).isEqualTo("TLE");
    seeSucceed(tricks, compileC());
  }

  /** A compiler or a validator may make links, and its calls are filtered by other rules. */
  @Test
  void aToolChangesNothingOutsideItsFolderEither() throws IOException {
    Path program = Path.of(compileC().get(0));
    try (TrespassTargets targets = new TrespassTargets(folder, Account.ROOT);
        TempFolder tempFolder = TempFolder.create();
        Sandbox sandbox = Sandbox.open(tempFolder, true)) {
      Map<String, String> tricks = targets.layOut();
      List<String> before = targets.state();
      for (String name :
          TrespassTargets.words(
              "truncate truncate-by-dots truncate-by-link chmod-by-dots utimes shell-write")) {
        Command command = trespassing(program, tricks.getOrDefault(name, ""), tempFolder);
        assertThat(sandbox.run(command.asTool()).exitedWith(0)).as(name).isTrue();
      }
      assertThat(targets.state()).isEqualTo(before);
    }
  }

  private static Command trespassing(Path program, String trick, TempFolder tempFolder)
      throws IOException {
    ProcessLimits limits = new ProcessLimits(10_000, 10_000, 1L << 30, 1 << 23, 1 << 20, 1 << 20);
    return Command.of(List.of("" + program), tempFolder.newFolder("work"), limits)
        .reading(List.of(program))
        .withInput(Files.writeString(tempFolder.newPath("input"), trick + "\n"));
  }

  @Test
  @Tag("slow")
  void everyOlderLandlockAbiHoldsToo() throws IOException {
    Path program = Path.of(compileC().get(0));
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
              trespassing(program, trick, tempFolder).withOutput(output).with("abi", List.of(abi)));
          assertThat(output).as("ABI %d: %s", abi, trick).hasContent("refused");
        }
      }
    }
  }
}
