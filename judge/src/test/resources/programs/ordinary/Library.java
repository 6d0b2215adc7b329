import java.io.*;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.logging.*;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;

/** As library.py. */
public class Library {
  public static void main(String[] args) throws Exception {
    System.out.println(works(new Scanner(System.in).next()) ? 42 : 0);
  }

  static boolean works(String name) throws Exception {
    Path notes = Files.writeString(Path.of("notes"), "hello");
    switch (name) {
      case "copy":
        Files.setPosixFilePermissions(notes, PosixFilePermissions.fromString("rw-r-----"));
        Files.setLastModifiedTime(notes, FileTime.fromMillis(5000));
        Files.copy(notes, Path.of("a"), StandardCopyOption.COPY_ATTRIBUTES);
        Path moved = Files.move(Path.of("a"), Path.of("b"), StandardCopyOption.ATOMIC_MOVE);
        return Files.getLastModifiedTime(moved).toMillis() == 5000
            && Files.getPosixFilePermissions(moved).size() == 3
            && moved.toFile().setLastModified(7000) && moved.toFile().setReadOnly();
      case "temporary":
        File.createTempFile("notes", null).deleteOnExit();
        return Files.exists(Files.createTempFile(Files.createTempDirectory("a"), "b", null));
      case "mapping":
        try (FileChannel file = new RandomAccessFile("notes", "rw").getChannel()) {
          return file.lock().isValid() && file.map(FileChannel.MapMode.READ_WRITE, 0, 9).get() == 'h';
        }
      case "zones":
        return LocalDate.of(2024, 1, 1).atStartOfDay(ZoneId.of("Asia/Tokyo")).getOffset().getTotalSeconds() == 32400
            && String.format(Locale.GERMANY, "%.1f", 1.5).equals("1,5");
      case "user":
        return System.getProperty("user.name").matches("\\w+") && new File(System.getProperty("user.home")).isDirectory();
      case "logging":
        Logger.getGlobal().addHandler(new FileHandler());
        Logger.getGlobal().info("hello");
        return true;
      case "preferences":
        Preferences.userRoot().putInt("mark", 7);
        Preferences.userRoot().flush();
        return Preferences.userRoot().getInt("mark", 0) == 7;
      case "modules":
        Files.probeContentType(Path.of("a.html"));
        return new java.security.SecureRandom().nextInt(1) == 0 && UUID.randomUUID().version() == 4
            && java.security.MessageDigest.getInstance("SHA-256").digest().length == 32
            && new java.awt.Point(3, 4).distance(0, 0) == 5;
      case "threads":
        CountDownLatch rung = new CountDownLatch(1);
        new Timer(true).schedule(new TimerTask() { public void run() { rung.countDown(); } }, 10);
        rung.await();
        return CompletableFuture.supplyAsync(() -> IntStream.range(0, 5).parallel().sum()).get() == 10;
      case "shell":
        return new ProcessBuilder("sh", "-c", "exit 7").start().waitFor() == 7;
      case "usage":
        return java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() > 0;
      default: throw new AssertionError(name);
    }
  }
}
