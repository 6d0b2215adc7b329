package judge.language.jvm;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.guest.Launcher;
import judge.language.Diagnosis;
import judge.language.Program;
import judge.model.Limits;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.SourceLine;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.sandbox.Exit;
import judge.sandbox.ProcessLimits;

/** Reads what a fresh JVM said on standard error about exceptions and its heap. */
public final class JvmDiagnostics {
  /** Marks the lines that are not the program's own. */
  static final String TOKEN = Long.toHexString(ThreadLocalRandom.current().nextLong());

  /** A heap dump cannot be written here, but the attempt shows even an error that was caught. */
  private static final String DUMP_PATH = "/dev/null/" + TOKEN;

  static final List<String> FLAGS =
      List.of(
          "-XX:+HeapDumpOnOutOfMemoryError",
          "-XX:HeapDumpPath=" + DUMP_PATH,
          "-Xlog:gc,gc+start:stderr:uptimemillis");

  private static final Pattern UNCAUGHT =
      Pattern.compile(TOKEN + Launcher.UNCAUGHT + "(.{1,300}?)\t(.{0,300}?)\t(.*)");
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,7})");
  private static final Pattern FULL_COLLECTION =
      Pattern.compile("\\[(\\d{1,9})ms] GC\\(\\d+\\) Pause Full \\(Allocation Failure\\)( \\d)?");

  private JvmDiagnostics() {}

  public static Optional<Diagnosis> diagnose(
      Program program, Limits limits, Exit exit, String errors) {
    List<MatchResult> uncaught = UNCAUGHT.matcher(errors).results().toList();
    Optional<MatchResult> outOfMemory =
        uncaught.stream()
            .filter(it -> it.group(1).equals("java.lang.OutOfMemoryError"))
            .findFirst();
    if (outOfMemory.isPresent() && exit.wasRefusedTask()) {
      PublicReason reason = PublicReason.of(PublicPhrase.THREAD_LIMIT, ProcessLimits.TASKS);
      return Optional.of(Diagnosis.crash(reason.text(), reason));
    }
    PublicReason heap = Diagnosis.memoryLimit(PublicPhrase.HEAP, limits);
    if (outOfMemory.isPresent()) {
      return Optional.of(Diagnosis.outOfMemory(heap.at(place(program, outOfMemory.get())), true));
    }
    if (errors.contains(DUMP_PATH) || ranOutOfTimeCollecting(exit, errors)) {
      return Optional.of(Diagnosis.outOfMemory(heap, false));
    }
    if (!uncaught.isEmpty()) {
      return Optional.of(describe(program, exit, uncaught.get(0)));
    }
    // Left to the caller, the message would quote the collector's log as the program's last words.
    return exit.stop() != Exit.Stop.NONE || exit.exitedWith(0)
        ? Optional.empty()
        : Optional.of(Diagnosis.crash(exit.describe(), PublicReason.of(PublicPhrase.EXIT_CODE)));
  }

  private static Diagnosis describe(Program program, Exit exit, MatchResult thrown) {
    String type = thrown.group(1);
    Optional<SourceLine> place = place(program, thrown);
    String where = type + place.map(it -> " at " + it).orElse("");
    if (type.equals("java.lang.StackOverflowError")) {
      String message = where + ": the recursion is endless, or too deep for its stack";
      PublicReason reason = PublicReason.of(PublicPhrase.ENDLESS_RECURSION).at(place);
      // Filling so large a stack takes time, which must not turn this into TLE.
      return new Diagnosis(TestVerdict.of(Verdict.RTE, message, reason), !exit.exitedWith(0));
    }
    String detail = thrown.group(3).isBlank() ? "" : ": " + thrown.group(3);
    PublicReason name =
        PublicReason.jdkException(type).orElse(PublicReason.of(PublicPhrase.EXCEPTION));
    return Diagnosis.crash(where + detail, name.at(place));
  }

  private static Optional<SourceLine> place(Program program, MatchResult thrown) {
    Matcher place = PLACE.matcher(thrown.group(2));
    return place.matches()
        ? SourceLine.among(program.spec().files(), place.group(1), Integer.parseInt(place.group(2)))
        : Optional.empty();
  }

  /** A JVM struggles for seconds before it admits that its heap is full. */
  private static boolean ranOutOfTimeCollecting(Exit exit, String errors) {
    if (exit.stop() != Exit.Stop.CPU) {
      return false;
    }
    long collecting = 0;
    long since = -1;
    Matcher event = FULL_COLLECTION.matcher(errors);
    while (event.find()) {
      long at = Long.parseLong(event.group(1));
      boolean isEnd = event.group(2) != null;
      collecting += isEnd && since >= 0 ? at - since : 0;
      since = isEnd ? -1 : at;
    }
    long wall = exit.usage().wallMillis();
    return 4 * (collecting + (since >= 0 ? wall - since : 0)) > wall;
  }
}
