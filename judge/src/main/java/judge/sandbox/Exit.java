package judge.sandbox;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.Usage;

/** The supervisor's report on a command that has ended, or on one request to a server. */
public final class Exit {
  /** Why the supervisor stopped the command; in the order of its own enum. */
  public enum Stop {
    NONE,
    CPU,
    WALL,
    MEMORY,
    OUTPUT,
    DISK,
    TASKS,
    /** Killed from outside, through no fault of its own. */
    ABANDONED
  }

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL (illegal instruction, often a missing return)",
          5, "SIGTRAP (trap, often undefined behaviour)",
          6, "SIGABRT (aborted)",
          7, "SIGBUS (bad memory access)",
          8, "SIGFPE (arithmetic error, such as division by zero)",
          9, "SIGKILL",
          11, "SIGSEGV (segmentation fault)",
          13, "SIGPIPE (broken pipe)",
          15, "SIGTERM",
          31, "SIGSYS (forbidden system call)");

  private static final int SIGSEGV = 11;

  private final Map<String, Long> fields = new HashMap<>();
  private final String workingFolder;

  /** Reads {@code KIND FIELD=NUMBER...}. */
  Exit(String report, Command command) {
    workingFolder = command.workingFolder();
    for (String word : report.split(" ", -1)) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        fields.put(word.substring(0, equals), Long.valueOf(word.substring(equals + 1)));
      }
    }
  }

  public Stop stop() {
    return Stop.values()[(int) field("stop")];
  }

  public int code() {
    return (int) field("code");
  }

  /** Whether it ended by itself with this exit code. */
  public boolean exitedWith(int code) {
    return stop() == Stop.NONE && field("signal") == 0 && code() == code;
  }

  /** How it ended, such as "exit code 3". */
  public String describe() {
    int signal = (int) field("signal");
    return switch (stop()) {
      case NONE ->
          signal == 0
              ? "exit code " + code()
              : "killed by " + SIGNALS.getOrDefault(signal, "signal " + signal);
      case CPU, WALL -> "ran out of time";
      case MEMORY -> "ran out of memory";
      case OUTPUT -> "printed too much";
      case DISK -> "wrote too much to disk";
      case TASKS -> "started too many threads or processes";
      case ABANDONED -> "killed from outside, perhaps because the machine ran out of memory";
    };
  }

  /** The signal that ended it, if that is a usual one. An exit code could spell out a test. */
  public PublicReason publicReason() {
    return PublicReason.listedIn(SIGNALS.values(), SIGNALS.getOrDefault((int) field("signal"), ""))
        .orElse(code() == 0 ? PublicReason.NONE : PublicReason.of(PublicPhrase.EXIT_CODE));
  }

  public Usage usage() {
    return new Usage(field("cpu_us") / 1000, field("wall_us") / 1000, field("peak_kib"));
  }

  /** False for a JVM that never got as far as the program. */
  public boolean started() {
    return field("started") == 1;
  }

  public boolean endedBefore(Exit other) {
    return field("at_us") < other.field("at_us");
  }

  /** Whether it was refused a thread or a process, for having too many. */
  public boolean wasRefusedTask() {
    return field("task_refused") == 1;
  }

  /** Whether it was refused a block of memory several times its limit. */
  public boolean wasRefusedMemory() {
    return field("memory_refused") == 1;
  }

  /** The last thing that the supervisor saw it being refused, which it may well have survived. */
  @SuppressWarnings("EnumOrdinal") // The supervisor numbers them alike.
  public Optional<Refusal> lastRefusal() {
    int number = (int) field("refused");
    return number == 0 ? Optional.empty() : Optional.of(Refusal.values()[number - 1]);
  }

  /** Whether it read no more input between that refusal and its end. */
  public boolean endedOnRefusal() {
    return field("ended_on_refusal") == 1;
  }

  public boolean wasSegmentationFault() {
    return field("signal") == SIGSEGV;
  }

  public String workingFolder() {
    return workingFolder;
  }

  /** Whether the disk that holds its working folder was full at some time. */
  public boolean diskWasFull() {
    return field("disk_full") == 1;
  }

  /** How many files a server held open when it replied. */
  public long openFiles() {
    return field("open_files");
  }

  static boolean isOfPeer(String report) {
    return report.contains(" role=1");
  }

  private long field(String name) {
    return fields.getOrDefault(name, 0L);
  }
}
