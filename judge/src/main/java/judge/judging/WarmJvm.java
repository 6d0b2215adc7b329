package judge.judging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.checking.CheckedOutput;
import judge.checking.CheckerFiles;
import judge.checking.ConsoleLog;
import judge.compare.Dialogue;
import judge.files.Folders;
import judge.language.Program;
import judge.language.jvm.JvmCommands;
import judge.language.jvm.SpareJvms;
import judge.language.jvm.WarmEligibility;
import judge.model.Execution;
import judge.model.Limits;
import judge.model.Problem;
import judge.model.RunOutcome;
import judge.model.Verdict;
import judge.problem.TimeLimitRules;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.JvmServer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The one JVM in which a submission's tests run in turn. It decides only a test that ends cleanly
 * and far from every limit; any other is left to a new JVM.
 */
final class WarmJvm implements AutoCloseable {
  /** Under this limit, the cost of a cold JDK alone could decide a verdict. */
  private static final long LEAST_TIME_LIMIT_MILLIS = 500;

  private static final long MOST_CPU_MILLIS = 400;
  private static final long IDLE_MILLIS = 1000;
  private static final long MOST_GROWTH_BYTES = 96 * Limits.MIB;
  private static final long LARGEST_INPUT_BYTES = 8 * Limits.MIB;

  /** Each System.exit leaves a parked thread, and each unclosed file a descriptor. */
  private static final int MOST_TESTS = 128;

  private static final int MOST_LEAKED_FILES = 64;

  private final JudgeContext context;
  private final Program program;
  private final Limits limits;
  private volatile boolean outOfUse;
  private @Nullable Path home;
  private @Nullable JvmServer server;
  private int testsInServer;
  private long cpuInServer;
  private int decided;
  private int leftToFresh;

  WarmJvm(JudgeContext context, Problem problem, Program program) {
    this.context = context;
    this.program = program;
    this.limits = problem.limits();
    outOfUse =
        context.options().freshJvm()
            || !program.spec().language().code().equals("java")
            // Without the supervisor, memory is not measured.
            || context.sandbox().support().supervisor().isEmpty()
            || limits.timeMillis() < LEAST_TIME_LIMIT_MILLIS
            // These times will set the real limit, which must not depend on a warm JIT.
            || limits.timeMillis() == TimeLimitRules.PROVISIONAL_MILLIS
            || !problem.runKind().isBatch();
  }

  boolean isOutOfUse() {
    return outOfUse;
  }

  /** The outcome, if this JVM may decide it. Other threads help only once it is out of use. */
  Optional<RunOutcome> tryOn(TestRun testRun) throws IOException {
    if (outOfUse
        || !testRun.test().files().isEmpty()
        || Files.size(testRun.test().input()) > LARGEST_INPUT_BYTES) {
      return Optional.empty();
    }
    Path base = home == null ? prepare() : home;
    if (outOfUse) {
      return Optional.empty();
    }
    Optional<RunOutcome> outcome = context.cores().onOne(() -> run(testRun, base));
    if (outcome.isPresent()) {
      decided++;
    } else {
      stopServer();
      // Each test left to a new JVM wastes a start, which a run of successes pays for.
      outOfUse = ++leftToFresh > 1 + decided / 3;
    }
    return outcome;
  }

  private Path prepare() throws IOException {
    Optional<SpareJvms.Spare> spare = context.spares().take(limits);
    Path base = spare.isPresent() ? spare.get().home() : newHome(context);
    home = base;
    server = spare.map(SpareJvms.Spare::server).orElse(null);
    Optional<String> obstacle = WarmEligibility.prepare(program, base.resolve("classes"));
    obstacle.ifPresent(
        why ->
            LoggerFactory.getLogger(WarmJvm.class)
                .debug("{} gets a new JVM for each test: {}", program.entry(), why));
    outOfUse = obstacle.isPresent();
    return base;
  }

  private static Path newHome(JudgeContext context) throws IOException {
    Path base = context.tempFolder().newFolder("warm");
    for (String part : List.of("classes", "work", "streams")) {
      Files.createDirectory(base.resolve(part));
    }
    return base;
  }

  /** For the next submission under these limits. It returns at once. */
  static void startSpare(JudgeContext context, Limits limits) {
    context
        .spares()
        .startOne(
            limits,
            () -> {
              Path base = newHome(context);
              return new SpareJvms.Spare(
                  context.cores().onOne(() -> serve(context, limits, base)), base);
            });
  }

  private Optional<RunOutcome> run(TestRun testRun, Path base) throws IOException {
    Path work = base.resolve("work");
    Path streams = base.resolve("streams");
    Path jury = context.tempFolder().newFolder("run");
    try {
      JvmServer jvm = server == null ? start(base) : server;
      if (!jvm.isAlive()) {
        return Optional.empty();
      }
      CheckerFiles checkerFiles = testRun.files().copyInto(jury);
      Path input = Files.copy(checkerFiles.input(), streams.resolve("input"));
      testRun.fillWorkFolder(work, Optional.of(input));
      Path reads = streams.resolve("reads");
      List<String> request = new ArrayList<>(List.of("" + input, "" + streams.resolve("output")));
      request.add(testRun.problem().runKind().console() ? "" + reads : "");
      request.add(program.entry());
      request.addAll(testRun.test().programArgs());
      Exit exit = jvm.ask(request).exit();
      cpuInServer += exit.usage().cpuMillis();
      if (!jvm.isAlive() || !isFarFromLimits(exit, jvm.startReport())) {
        return Optional.empty();
      }
      if (++testsInServer >= MOST_TESTS
          || exit.openFiles() > jvm.startReport().openFiles() + MOST_LEAKED_FILES) {
        stopServer();
      }
      Path output = Files.move(streams.resolve("output"), jury.resolve("output"));
      if (!Files.isRegularFile(output, LinkOption.NOFOLLOW_LINKS)) {
        return Optional.empty();
      }
      Optional<Dialogue> dialogue = ConsoleLog.dialogue(reads, checkerFiles.input(), output);
      CheckedOutput checked = testRun.check(checkerFiles, work, output, dialogue);
      return Optional.of(checked.outcome(exit.usage(), Execution.WARM, dialogue))
          .filter(outcome -> outcome.testVerdict().verdict() != Verdict.OLE);
    } finally {
      Folders.delete(jury);
      Folders.empty(work);
      Folders.empty(streams);
    }
  }

  private JvmServer start(Path base) throws IOException {
    JvmServer started = serve(context, limits, base);
    server = started;
    testsInServer = 0;
    cpuInServer = 0;
    return started;
  }

  private static JvmServer serve(JudgeContext context, Limits limits, Path base)
      throws IOException {
    Command command =
        context.builder().jvmCommands().warm(base.resolve("classes"), limits, base.resolve("work"));
    return context
        .sandbox()
        .serve(
            command
                .writing(base.resolve("streams"))
                .withErrors(base.resolve("errors"))
                .withTime(cpuBudget(limits), IDLE_MILLIS));
  }

  private static long cpuBudget(Limits limits) {
    return Math.min(limits.timeMillis() / 4, MOST_CPU_MILLIS);
  }

  private boolean isFarFromLimits(Exit exit, Exit atStart) {
    long grown = 1024 * (exit.usage().memoryKib() - atStart.usage().memoryKib());
    long cpu = exit.usage().cpuMillis();
    // Cold, a test can take ten times as long, but hardly longer than all the warming up has taken.
    return cpu <= cpuBudget(limits)
        && (cpu <= limits.timeMillis() / 20 || cpuInServer <= limits.timeMillis() / 2)
        && grown
            <= JvmCommands.youngBytes(limits)
                + Math.min(limits.memoryBytes() / 4, MOST_GROWTH_BYTES)
        && !exit.diskWasFull();
  }

  private void stopServer() {
    if (server != null) {
      server.close();
      server = null;
    }
  }

  @Override
  public void close() throws IOException {
    stopServer();
    if (home != null) {
      Folders.delete(home);
    }
  }
}
