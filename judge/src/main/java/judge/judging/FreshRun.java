package judge.judging;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import judge.checking.CheckedOutput;
import judge.checking.CheckerFiles;
import judge.checking.ConsoleLog;
import judge.checking.Interactor;
import judge.compare.Dialogue;
import judge.files.Folders;
import judge.language.UnavailableException;
import judge.model.CheckerSpec;
import judge.model.CommonFailure;
import judge.model.Execution;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.Problem;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.PythonAdvice;
import judge.model.RunOutcome;
import judge.model.TestVerdict;
import judge.model.Usage;
import judge.model.Verdict;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.Sandbox;

/** Runs one test in a new process, or in one for each pass of a multi-pass problem. */
final class FreshRun {
  /**
   * A neighbour on the same core can nearly double CPU time, so runs may go on to twice the limit.
   */
  private static final int OVERRUN = 2;

  /** A first run is stopped after idling this long; the one that decides gets the limit as well. */
  private static final long IDLE_MILLIS = 1000;

  private static final long FLOOD_BYTES = 128 * 1024;

  private final TestRun testRun;
  private final Execution execution;
  private final Limits limits;
  private final Path folder;
  private final CheckerFiles checkerFiles;
  private Usage usage = Usage.NONE;
  private boolean doubtful;
  private Optional<Dialogue> dialogue = Optional.empty();

  /** An outcome, and whether it should be confirmed with the machine quiet. */
  record Attempt(RunOutcome outcome, boolean doubtful) {}

  private FreshRun(TestRun testRun, Execution execution, Path folder) throws IOException {
    this.testRun = testRun;
    this.execution = execution;
    this.limits = testRun.problem().limits();
    this.folder = folder;
    this.checkerFiles = testRun.files().copyInto(folder);
  }

  static Attempt of(TestRun testRun, Execution execution) throws IOException {
    Path folder = testRun.context().tempFolder().newFolder("run");
    try {
      FreshRun run = new FreshRun(testRun, execution, folder);
      CheckedOutput last = run.allPasses();
      return new Attempt(last.outcome(run.usage, execution, run.dialogue), run.doubtful);
    } finally {
      Folders.delete(folder);
    }
  }

  private CheckedOutput allPasses() throws IOException {
    int passes = testRun.problem().runKind().passes();
    Path nextInput = checkerFiles.feedback().resolve("nextpass.in");
    for (int pass = 1; ; pass++) {
      CheckedOutput checked = onePass();
      Verdict verdict = checked.testVerdict().verdict();
      if (passes == 1
          || !Files.isRegularFile(nextInput, NOFOLLOW_LINKS)
          || (verdict != Verdict.AC && verdict != Verdict.WA)) {
        return checked;
      } else if (verdict == Verdict.WA) {
        throw new JudgeException("the validator rejected the output, yet asked for another pass");
      } else if (pass == passes) {
        throw new JudgeException("the validator asked for more than " + passes + " passes");
      }
      Files.move(nextInput, checkerFiles.input(), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private CheckedOutput onePass() throws IOException {
    Path work = testRun.context().tempFolder().newFolder("work");
    try {
      long idle = IDLE_MILLIS + (execution == Execution.ALONE ? limits.timeMillis() : 0);
      Command command =
          testRun
              .program()
              .command(limits, work, testRun.test().programArgs())
              .withTime(OVERRUN * limits.timeMillis(), idle)
              .withErrors(folder.resolve("errors"));
      return testRun.problem().runKind().interactive()
          ? interact(command, work)
          : runThenCheck(command, work);
    } finally {
      Folders.delete(work);
    }
  }

  private CheckedOutput runThenCheck(Command command, Path work) throws IOException {
    Path output = folder.resolve("output");
    testRun.fillWorkFolder(work, Optional.of(checkerFiles.input()));
    Path reads = folder.resolve("reads");
    Command piped = command.withInput(checkerFiles.input()).withOutput(output);
    Exit exit =
        testRun
            .context()
            .sandbox()
            .run(testRun.problem().runKind().console() ? piped.typed(reads) : piped);
    dialogue = ConsoleLog.dialogue(reads, checkerFiles.input(), output);
    RunVerdicts verdicts = verdictsOf(command, exit);
    Optional<TestVerdict> failure = verdicts.failure().map(it -> unlessFlooding(it, exit, output));
    if (failure.isPresent()) {
      return conclude(verdicts, exit, unlessForgiven(failure.get(), exit, work, output));
    }
    CheckedOutput checked = testRun.check(checkerFiles, work, output, dialogue);
    TestVerdict explained = verdicts.explain(checked.testVerdict());
    return conclude(
        verdicts,
        exit,
        explained.equals(checked.testVerdict()) ? checked : CheckedOutput.of(explained));
  }

  /** At a terminal, a program that reads past the last line would only have gone on waiting. */
  private CheckedOutput unlessForgiven(TestVerdict failure, Exit exit, Path work, Path output)
      throws IOException {
    if (dialogue.isEmpty()
        || !dialogue.get().readPastEnd()
        || failure.verdict() != Verdict.RTE
        || exit.stop() != Exit.Stop.NONE
        || !CommonFailure.fitsEndOfInput(failure.publicReason(), dialogue.get().endedOnARead())) {
      return CheckedOutput.of(failure);
    }
    TestVerdict crash = failure.withPublicReason(failure.publicReason().afterTheInput());
    // A solution that crashed before its result has supplied no answer.
    if (testRun.checkerRunner().keepsOutput() && dialogue.get().results().isBlank()) {
      return CheckedOutput.of(crash);
    }
    CheckedOutput checked = testRun.check(checkerFiles, work, output, dialogue);
    return checked.testVerdict().verdict() == Verdict.WA
        ? new CheckedOutput(crash, checked.difference(), checked.nearMiss())
        : checked;
  }

  /**
   * Printing a line at a time for ever is too slow to reach the output limit within the time. A
   * package is held to its format's rule instead, by which only the limit that was broken counts.
   */
  private TestVerdict unlessFlooding(TestVerdict failure, Exit exit, Path output) {
    long plausible = 4 * checkerFiles.answer().toFile().length() + FLOOD_BYTES;
    CheckerSpec checker = testRun.problem().checker();
    if (failure.verdict() != Verdict.TLE
        || checker instanceof CheckerSpec.IcpcDefault
        || checker.answerMayBeAStub()
        || exit.stop() != Exit.Stop.CPU
        || output.toFile().length() <= plausible) {
      return failure;
    }
    return TestVerdict.of(Verdict.OLE, PublicReason.of(PublicPhrase.KEPT_PRINTING));
  }

  /** Whichever side fails first decides. */
  private CheckedOutput interact(Command command, Path work) throws IOException {
    Interactor interactor = testRun.checkerRunner().interactor().orElseThrow();
    testRun.fillWorkFolder(work, Optional.empty());
    Path juryErrors = folder.resolve("jury-errors");
    Path juryWork = Files.createTempDirectory(folder, "jury");
    Command validator = interactor.command(checkerFiles, juryWork).withErrors(juryErrors);
    // The program also waits while the validator thinks, and the validator must outlast it.
    long idle = 2 * (limits.timeMillis() + IDLE_MILLIS);
    long juryCpu = validator.processLimits().cpuMillis();
    Command program = command.withTime(command.processLimits().cpuMillis(), idle);
    Sandbox.Pair ends =
        testRun
            .context()
            .sandbox()
            .runPair(
                program,
                validator.withTime(juryCpu, 2 * idle + juryCpu + OVERRUN * limits.timeMillis()));
    Usage earlierPasses = usage;
    RunVerdicts verdicts = verdictsOf(program, ends.first());
    TestVerdict jury = interactor.verdict(checkerFiles, ends.second(), juryErrors);
    if (jury.verdict() == Verdict.WA && ends.second().endedBefore(ends.first())) {
      // What it did after the rejection is no part of the test, and must not set a time limit.
      Usage used = ends.first().usage();
      long millis = ends.second().usage().wallMillis();
      usage =
          earlierPasses.max(
              new Usage(
                  Math.min(used.cpuMillis(), millis),
                  Math.min(used.wallMillis(), millis),
                  used.memoryKib()));
      return CheckedOutput.of(jury);
    }
    TestVerdict testVerdict = verdicts.failure().orElseGet(() -> verdicts.explain(jury));
    return conclude(verdicts, ends.first(), CheckedOutput.of(testVerdict));
  }

  private RunVerdicts verdictsOf(Command command, Exit exit) throws IOException {
    usage = usage.max(exit.usage());
    return new RunVerdicts(
        testRun.program(), limits, command.processLimits(), exit, folder.resolve("errors"));
  }

  private CheckedOutput conclude(RunVerdicts verdicts, Exit exit, CheckedOutput checked)
      throws IOException {
    if (exit.diskWasFull() && checked.testVerdict().verdict() != Verdict.AC) {
      throw new IOException("No space left on device for " + folder);
    }
    if (PythonAdvice.lacksNumPy(checked.testVerdict())
        && testRun.problem().languages().contains(Problem.PYTHON_WITH_NUMPY)) {
      throw new UnavailableException(PythonAdvice.NO_NUMPY);
    }
    doubtful = verdicts.isDoubtful(checked.testVerdict());
    return checked;
  }
}
