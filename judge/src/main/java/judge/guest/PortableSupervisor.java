package judge.guest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stands in for the C supervisor where that was not built, with the same arguments and reports. It
 * confines nothing, and holds a command only to its time and output limits, by sampling.
 */
public final class PortableSupervisor {
  // The judge's Exit.Stop, by number.
  private static final int CPU = 1;
  private static final int WALL = 2;
  private static final int OUTPUT = 4;
  private static final int ABANDONED = 7;
  private static final long JVM_START_MILLIS = 20_000;
  private static final long QUIET_MILLIS = 100;

  private final Map<String, List<String>> options = new HashMap<>();
  private final Process process;
  private int stop;
  private boolean started;
  private boolean busy = true;
  private long clockBase = System.nanoTime();
  private long cpuBase;
  private long cpuMicros;
  private long typingMillis;

  private interface IoTask {
    void run() throws IOException;
  }

  private PortableSupervisor(String[] args) throws IOException {
    for (String arg : args) {
      String[] pair = arg.split("=", 2);
      options.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
    }
    ProcessBuilder builder = new ProcessBuilder(all("argv")).directory(new File(text("dir")));
    builder.environment().clear();
    all("env").forEach(it -> builder.environment().put(it.split("=", 2)[0], it.split("=", 2)[1]));
    if (options.containsKey("input") && !options.containsKey("reads")) {
      builder.redirectInput(new File(text("input")));
    }
    started = number("jvm") == 0;
    process = builder.start();
  }

  public static void main(String[] args) throws InterruptedException {
    try {
      new PortableSupervisor(args).supervise();
    } catch (IOException e) {
      report("error " + e.getMessage());
    }
  }

  private void supervise() throws IOException, InterruptedException {
    boolean serves = number("serve") == 1;
    if (options.containsKey("reads")) {
      inBackground(this::typeInput);
    } else if (!serves) {
      process.getOutputStream().close();
    }
    inBackground(this::passRequests);
    Thread errors = inBackground(() -> save(process.getErrorStream(), "errors"));
    Thread output =
        inBackground(serves ? this::passReplies : () -> save(process.getInputStream(), "output"));
    while (!process.waitFor(5, TimeUnit.MILLISECONDS)) {
      checkLimits();
    }
    errors.join(1000);
    output.join(1000);
    report(usage("end") + " code=" + process.exitValue());
  }

  private synchronized void checkLimits() {
    // It cannot tell idling from waiting.
    long wallCap = number("cpu_ms") + number("idle_ms") + typingMillis;
    sampleCpu();
    if (cpuMicros - cpuBase > 1000 * (started ? number("cpu_ms") : JVM_START_MILLIS)) {
      kill(CPU);
    } else if (busy && wallMicros() > 1000 * (started ? wallCap : JVM_START_MILLIS)) {
      kill(WALL);
    }
  }

  private synchronized void sampleCpu() {
    cpuMicros =
        process.info().totalCpuDuration().map(Duration::toNanos).orElse(cpuMicros * 1000) / 1000;
  }

  private synchronized void kill(int reason) {
    stop = stop == 0 ? reason : stop;
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }

  private void passRequests() throws IOException {
    BufferedReader judge = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = judge.readLine(); line != null; line = judge.readLine()) {
      setBusy(true);
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    }
    kill(ABANDONED);
  }

  /** It cannot see a read, so it types each line once the command has fallen quiet. */
  private void typeInput() throws IOException {
    try (BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(new FileInputStream(text("input")), ISO_8859_1));
        OutputStream log = new FileOutputStream(text("reads"))) {
      for (boolean more = true; more && awaitQuiet(); ) {
        String line = lines.readLine();
        more = line != null;
        log.write((new File(text("output")).length() + "\n").getBytes(UTF_8));
        type(more ? line + "\n" : "");
      }
    }
  }

  /** Nothing at all ends the input. */
  private void type(String text) {
    try {
      process.getOutputStream().write(text.getBytes(ISO_8859_1));
      process.getOutputStream().flush();
      if (text.isEmpty()) {
        process.getOutputStream().close();
      }
    } catch (IOException ended) {
      // It needs no more input.
    }
  }

  /** Returns false if the command ends first. */
  private boolean awaitQuiet() {
    for (long before = -1; process.isAlive(); LockSupport.parkNanos(QUIET_MILLIS * 1_000_000)) {
      synchronized (this) {
        long activity = cpuMicros + new File(text("output")).length();
        if (started && activity == before) {
          typingMillis += 2 * QUIET_MILLIS;
          return true;
        }
        before = activity;
      }
    }
    return false;
  }

  private void passReplies() throws IOException {
    BufferedReader command = process.inputReader(UTF_8);
    for (String line = command.readLine(); line != null; line = command.readLine()) {
      String usage = usage("reply");
      setBusy(false);
      report(usage + "\t" + line);
    }
  }

  private void save(InputStream in, String key) throws IOException {
    try (OutputStream out =
        options.containsKey(key)
            ? new FileOutputStream(text(key))
            : OutputStream.nullOutputStream()) {
      byte[] bytes = new byte[1 << 16];
      long room = number("output_bytes");
      for (int length = in.read(bytes); length > 0; length = in.read(bytes)) {
        if (key.equals("errors") && new String(bytes, 0, length, UTF_8).indexOf(0) >= 0) {
          startClocks();
        }
        room -= length;
        if (room < 0) {
          kill(OUTPUT);
          return;
        }
        out.write(bytes, 0, length);
      }
    }
  }

  private synchronized void startClocks() {
    if (!started) {
      started = true;
      setBusy(busy);
    }
  }

  private synchronized void setBusy(boolean now) {
    sampleCpu();
    busy = now;
    cpuBase = cpuMicros;
    clockBase = System.nanoTime();
  }

  private synchronized String usage(String kind) {
    sampleCpu();
    return "%s stop=%s started=%s cpu_us=%s wall_us=%s"
        .formatted(kind, stop, started ? 1 : 0, cpuMicros - cpuBase, wallMicros());
  }

  private synchronized long wallMicros() {
    return (System.nanoTime() - clockBase) / 1000;
  }

  private Thread inBackground(IoTask task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException e) {
                report("error " + e.getMessage());
                kill(ABANDONED);
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void report(String line) {
    System.out.writeBytes((line + "\n").getBytes(UTF_8));
    System.out.flush();
  }

  private List<String> all(String key) {
    return options.getOrDefault(key, List.of());
  }

  private String text(String key) {
    return all(key).get(0);
  }

  private long number(String key) {
    return options.containsKey(key) ? Long.parseLong(text(key)) : 0;
  }
}
