package judge.sandbox;

/**
 * Where the supervisor stops a command.
 *
 * @param idleMillis wall-clock time spent neither running nor waiting for a core
 * @param memoryBytes resident, over all its processes
 * @param outputBytes on each of standard output and standard error
 * @param diskBytes added to the folders that it may write
 */
public record ProcessLimits(
    long cpuMillis,
    long idleMillis,
    long memoryBytes,
    long stackBytes,
    long outputBytes,
    long diskBytes) {
  /** Threads and processes at one time. */
  public static final int TASKS = 256;

  /** In each process. */
  public static final int OPEN_FILES = 256;

  /** Files and folders added to the folders that it may write. */
  public static final int ENTRIES = 4096;
}
