package judge.sandbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to run and what it may touch. It starts with a fixed environment, may write only in its
 * working folder, and may read only the system's shared libraries and the public data of its
 * standard libraries.
 *
 * @param settings the supervisor's KEY=VALUE arguments, apart from the limits
 */
public record Command(List<String> settings, ProcessLimits processLimits) {
  public static final List<String> SYSTEM_FILES =
      List.of(
          "/lib",
          "/lib64",
          "/usr/lib",
          "/usr/lib64",
          "/etc/ld.so.cache",
          "/dev/zero",
          "/dev/random",
          "/dev/urandom",
          "/proc/cpuinfo",
          "/proc/meminfo",
          "/sys/devices/system/cpu",
          // For system("cls") and its kin. A shell can do no more than the program that starts it.
          "/bin/sh",
          "/usr/share/zoneinfo",
          // Pascal opens these as it starts, and a refusal would be blamed for its next crash.
          "/etc/timezone",
          "/etc/localtime",
          "/usr/share/locale",
          // Python's mimetypes fails on any of these that exists but cannot be read.
          "/etc/mime.types",
          "/etc/httpd/mime.types",
          "/etc/httpd/conf/mime.types",
          "/etc/apache/mime.types",
          "/etc/apache2/mime.types",
          "/usr/local/etc/mime.types");

  /** The name by which programs know their user, whoever runs the judge. */
  public static final String USER = "student";

  public Command {
    settings = List.copyOf(settings);
  }

  /** A command whose first word is an absolute path. */
  public static Command of(List<String> argv, Path folder, ProcessLimits processLimits) {
    return new Command(List.of("dir=" + folder), processLimits)
        .with("argv", argv)
        .with("readable", SYSTEM_FILES)
        .with("env", List.of("LC_ALL=C.UTF-8", "TZ=UTC0", "HOME=" + folder, "TMPDIR=" + folder))
        .with("env", List.of("USER=" + USER, "LOGNAME=" + USER))
        .writing(folder);
  }

  /** Whether every command may read the file that has this real path. */
  public static boolean isSystemFile(Path file) {
    return SYSTEM_FILES.stream().anyMatch(file::startsWith);
  }

  public Command withArguments(List<String> more) {
    return with("argv", more);
  }

  public Command withTime(long cpuMillis, long idleMillis) {
    return new Command(
        settings,
        new ProcessLimits(
            cpuMillis,
            idleMillis,
            processLimits.memoryBytes(),
            processLimits.stackBytes(),
            processLimits.outputBytes(),
            processLimits.diskBytes()));
  }

  /** May also read and execute these files, and all below these folders. */
  public Command reading(List<Path> paths) {
    return with("readable", paths);
  }

  public Command writing(Path folder) {
    return with("writable", List.of(folder));
  }

  public Command withVariable(String name, String value) {
    return with("env", List.of(name + "=" + value));
  }

  public Command withInput(Path file) {
    return with("input", List.of(file));
  }

  /** Has the input typed a line at a time, and each read logged in this file. */
  public Command typed(Path log) {
    return with("reads", List.of(log));
  }

  public Command withOutput(Path file) {
    return with("output", List.of(file));
  }

  public Command withErrors(Path file) {
    return with("errors", List.of(file));
  }

  /** A compiler or a problem's own program: it may run what it builds, as scripts do. */
  public Command asTool() {
    return with("tool", List.of(1));
  }

  /** A JVM with one of the guest main classes, whose clocks start when that class says so. */
  public Command asJvm() {
    return with("jvm", List.of(1));
  }

  /** All that it may read, besides its own folders. */
  public List<Path> readable() {
    return settings.stream()
        .filter(setting -> setting.startsWith("readable="))
        .map(setting -> Path.of(setting.substring("readable=".length())))
        .toList();
  }

  String workingFolder() {
    return settings.get(0).substring("dir=".length());
  }

  Command with(String key, List<?> values) {
    List<String> more = new ArrayList<>(settings);
    values.forEach(value -> more.add(key + "=" + value));
    return new Command(more, processLimits);
  }

  List<String> arguments(boolean confined) {
    return Stream.concat(
            Stream.of(
                "confined=" + (confined ? 1 : 0),
                "cpu_ms=" + processLimits.cpuMillis(),
                "idle_ms=" + processLimits.idleMillis(),
                "memory=" + processLimits.memoryBytes(),
                "stack=" + processLimits.stackBytes(),
                "output_bytes=" + processLimits.outputBytes(),
                "disk=" + processLimits.diskBytes(),
                "tasks=" + ProcessLimits.TASKS,
                "open_files=" + ProcessLimits.OPEN_FILES,
                "entries=" + ProcessLimits.ENTRIES),
            settings.stream())
        .toList();
  }
}
