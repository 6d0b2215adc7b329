package judge.judging;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import judge.files.BoundedRead;
import judge.language.Diagnosis;
import judge.language.Program;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;

/** What the way a program ended says, before and after its output is looked at. */
public final class RunVerdicts {
  private static final int ERROR_BYTES = 1 << 20;

  /** What system("cls") leaves on standard error is not the program's last word. */
  private static final Pattern SHELL_COMPLAINT =
      Pattern.compile("(?m)^(/bin/)?sh: .{1,200}(not found|Permission denied)$");

  private final Limits limits;
  private final ProcessLimits processLimits;
  private final Exit exit;
  private final String errors;
  private final Optional<Diagnosis> diagnosis;

  public RunVerdicts(
      Program program, Limits limits, ProcessLimits processLimits, Exit exit, Path errorFile)
      throws IOException {
    this.limits = limits;
    this.processLimits = processLimits;
    this.exit = exit;
    errors = BoundedRead.text(errorFile, ERROR_BYTES);
    if (!exit.started()) {
      throw new JudgeException(
          "the JVM did not start (" + exit.describe() + "): " + BoundedRead.lastLine(errors));
    } else if (exit.stop() == Exit.Stop.ABANDONED) {
      throw new JudgeException("the program was " + exit.describe());
    }
    diagnosis =
        program
            .diagnose(limits, exit, errors)
            .map(
                it ->
                    new Diagnosis(
                        RefusalExplainer.explainException(it.testVerdict(), exit), it.decisive()));
  }

  /** The failure that makes the output irrelevant, if there is one. */
  public Optional<TestVerdict> failure() {
    if (exit.stop() == Exit.Stop.OUTPUT) {
      return Optional.of(tooMuchOutput(limits));
    } else if (exit.stop() == Exit.Stop.DISK) {
      return plain(
          Verdict.OLE,
          PublicPhrase.DISK_LIMIT,
          processLimits.diskBytes() / Limits.MIB,
          ProcessLimits.ENTRIES);
    } else if (ranOutOfMemory()) {
      return plain(Verdict.MLE, PublicPhrase.MEMORY, limits.memoryBytes() / Limits.MIB);
    } else if (diagnosis.filter(Diagnosis::decisive).isPresent()) {
      return diagnosis.map(Diagnosis::testVerdict);
    } else if (exit.stop() == Exit.Stop.WALL) {
      // A program often waits for ever on a thread that has crashed.
      return diagnosis.map(Diagnosis::testVerdict).or(this::idled);
    } else if (isOverTime()) {
      return diagnosis
          .map(Diagnosis::testVerdict)
          .filter(it -> it.verdict() == Verdict.MLE)
          .or(this::overTime);
    }
    return exit.exitedWith(0) ? Optional.empty() : Optional.of(explain(crash()));
  }

  /** A wrong answer is better explained by a crashed thread or a heap that ran out. */
  TestVerdict explain(TestVerdict testVerdict) {
    return testVerdict.verdict() == Verdict.AC
        ? testVerdict
        : diagnosis.map(Diagnosis::testVerdict).orElse(testVerdict);
  }

  /** Whether a busy machine could have caused this failure. */
  boolean isDoubtful(TestVerdict testVerdict) {
    return exit.stop() == Exit.Stop.WALL
        || (testVerdict.verdict() == Verdict.TLE && exit.stop() == Exit.Stop.NONE);
  }

  private boolean ranOutOfMemory() {
    return exit.stop() == Exit.Stop.MEMORY
        || exit.usage().memoryKib() * 1024 > processLimits.memoryBytes()
        || (exit.wasRefusedMemory() && exit.stop() == Exit.Stop.NONE && !exit.exitedWith(0));
  }

  private boolean isOverTime() {
    return exit.stop() == Exit.Stop.CPU || exit.usage().cpuMillis() > limits.timeMillis();
  }

  private Optional<TestVerdict> overTime() {
    BigDecimal limit = seconds(limits.timeMillis());
    return exit.stop() == Exit.Stop.CPU
        ? plain(Verdict.TLE, PublicPhrase.STILL_RUNNING, seconds(processLimits.cpuMillis()), limit)
        : plain(Verdict.TLE, PublicPhrase.CPU_TIME_USED, seconds(exit.usage().cpuMillis()), limit);
  }

  private Optional<TestVerdict> idled() {
    return isOverTime()
        ? overTime()
        : plain(Verdict.TLE, PublicPhrase.STILL_WAITING, seconds(processLimits.idleMillis()));
  }

  private TestVerdict crash() {
    String said = BoundedRead.lastLine(SHELL_COMPLAINT.matcher(errors).replaceAll(""));
    String tasks =
        exit.wasRefusedTask() ? ", at the limit of " + ProcessLimits.TASKS + " threads" : "";
    String message = exit.describe() + tasks + (said.isEmpty() ? "" : ": " + said);
    return RefusalExplainer.explainExit(
        TestVerdict.of(Verdict.RTE, message, exit.publicReason()), exit);
  }

  static TestVerdict tooMuchOutput(Limits limits) {
    double mib = (double) limits.outputBytes() / Limits.MIB;
    return TestVerdict.of(Verdict.OLE, PublicReason.of(PublicPhrase.OUTPUT_LIMIT, mib));
  }

  private static BigDecimal seconds(long millis) {
    return BigDecimal.valueOf(millis, 3);
  }

  private static Optional<TestVerdict> plain(
      Verdict verdict, PublicPhrase phrase, Number... numbers) {
    return Optional.of(TestVerdict.of(verdict, PublicReason.of(phrase, numbers)));
  }
}
