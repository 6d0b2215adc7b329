package judge.judging.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.guest.runner.EventSigner;
import judge.guest.runner.PlannedTest;
import judge.guest.runner.RunEvent;
import judge.guest.runner.SuiteRunner;
import judge.judging.JudgeContext;
import judge.judging.RunVerdicts;
import judge.language.Program;
import judge.language.junit.SuiteBuild;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.JvmServer;
import judge.sandbox.ProcessLimits;

/** One confined JVM that works through a plan of tests, an event at a time. */
final class SuiteJvm implements AutoCloseable {
  /** A neighbour on the same core can nearly double CPU time. */
  private static final int OVERRUN = 2;

  /**
   * JUnit's own start is charged to the first event, and must not be cut short by a small limit.
   */
  private static final long LEAST_CPU_MILLIS = 3000;

  private static final long IDLE_MILLIS = 1000;
  private static final SecureRandom KEYS = new SecureRandom();

  private final Program program;
  private final Limits limits;
  private final Path folder;
  private final Command command;
  private final JvmServer server;
  private final EventSigner signer;
  private List<String> request;

  /** What came next, and what was used since the step before. */
  sealed interface Step {
    Usage usage();
  }

  record Reported(RunEvent event, Usage usage) implements Step {}

  /** The JVM has ended, or can no longer be believed. */
  record Died(TestVerdict cause, Usage usage) implements Step {}

  private SuiteJvm(
      JudgeContext context, Program program, Limits limits, Path folder, Command command)
      throws IOException {
    this.program = program;
    this.limits = limits;
    this.folder = folder;
    this.command = command;
    byte[] key = new byte[16];
    KEYS.nextBytes(key);
    request = List.of(HexFormat.of().formatHex(key));
    signer = new EventSigner(request.get(0));
    server = context.sandbox().serve(command);
  }

  static SuiteJvm start(
      JudgeContext context,
      Program program,
      SuiteBuild build,
      Limits limits,
      List<PlannedTest> plan)
      throws IOException {
    Path folder = context.tempFolder().newFolder("run");
    Path work = Files.createDirectory(folder.resolve("work"));
    Folders.copyInto(work, build.data());
    Path planFile =
        Files.write(folder.resolve("plan"), plan.stream().map(PlannedTest::encode).toList());
    Command command =
        context
            .builder()
            .suites()
            .runner(build, planFile, limits, work)
            .withTime(
                Math.max(LEAST_CPU_MILLIS, OVERRUN * limits.timeMillis()),
                IDLE_MILLIS + limits.timeMillis())
            .withErrors(folder.resolve("errors"));
    return new SuiteJvm(context, program, limits, folder, command);
  }

  Step next() throws IOException {
    if (!server.isAlive()) {
      throw new JudgeException(
          "JUnit did not start ("
              + server.startReport().describe()
              + "): "
              + BoundedRead.text(folder.resolve("errors"), 1000).strip());
    }
    JvmServer.Reply reply = server.ask(request);
    request = List.of("next");
    Exit exit = reply.exit();
    if (exit.diskWasFull()) {
      throw new IOException("No space left on device for " + folder);
    } else if (!server.isAlive()) {
      return new Died(causeOf(exit), exit.usage());
    }
    return Optional.of(reply.fields())
        .filter(fields -> !fields.isEmpty())
        .flatMap(signer::verify)
        .<Step>map(event -> new Reported(event, exit.usage()))
        .orElse(new Died(plain(Verdict.RTE, PublicPhrase.FORGED_REPORT), exit.usage()));
  }

  private TestVerdict causeOf(Exit exit) throws IOException {
    if (exit.exitedWith(SuiteRunner.OUT_OF_MEMORY)) {
      return exit.wasRefusedTask()
          ? plain(Verdict.RTE, PublicPhrase.THREAD_LIMIT, ProcessLimits.TASKS)
          : plain(Verdict.MLE, PublicPhrase.MEMORY, limits.memoryBytes() / Limits.MIB);
    }
    return new RunVerdicts(program, limits, command.processLimits(), exit, folder.resolve("errors"))
        .failure()
        .filter(it -> it.verdict() != Verdict.RTE || !exit.exitedWith(exit.code()))
        .orElse(plain(Verdict.RTE, PublicPhrase.CALLED_EXIT));
  }

  private static TestVerdict plain(Verdict verdict, PublicPhrase phrase, Number... numbers) {
    return TestVerdict.of(verdict, PublicReason.of(phrase, numbers));
  }

  @Override
  public void close() throws IOException {
    server.close();
    Folders.delete(folder);
  }
}
