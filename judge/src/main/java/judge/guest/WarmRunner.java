package judge.guest;

import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;

/**
 * Runs one submission on test after test, each in a new class loader and thread. Arguments: the
 * folder of classes and the output limit. A request gives the input file, the output file, the log
 * of reads if the input is to be typed, the main class, and the program's arguments. On anything
 * but a clean end this JVM just halts: the judge then repeats the test in a new one, and only that
 * run counts.
 */
public final class WarmRunner {
  /** The system property by which contest templates tell a judge from their author's machine. */
  public static final String JUDGE_PROPERTY = "ONLINE_JUDGE";

  private static final Semaphore ENDED = new Semaphore(0);

  private WarmRunner() {}

  public static void main(String[] args) throws IOException {
    long outputLimit = Long.parseLong(args[1]);
    RequestChannel requests = new RequestChannel();
    for (List<String> test = requests.next(); !test.isEmpty(); test = requests.next()) {
      try (InputStream in = new FileInputStream(test.get(0));
          OutputStream out = new BufferedOutputStream(new FileOutputStream(test.get(1)))) {
        Pipe printed = new Pipe(out, outputLimit);
        String log = test.get(2);
        InputStream given = log.isEmpty() ? in : new TypedInput(in.readAllBytes(), printed);
        ProgramStarter.setStreams(
            given, printed, new Pipe(OutputStream.nullOutputStream(), outputLimit));
        String[] programArgs = test.subList(4, test.size()).toArray(new String[0]);
        new MainThread(new FolderClassLoader(args[0]), test.get(3), programArgs).start();
        ENDED.acquireUninterruptibly();
        if (given instanceof TypedInput typed) {
          try (OutputStream reads = new FileOutputStream(log)) {
            reads.write(typed.log().getBytes(StandardCharsets.UTF_8));
          }
        }
      }
      requests.reply("ended");
    }
  }

  /** Stands in for {@code System.exit}. It never returns, so that no finally block runs. */
  public static void exit(int status) {
    if (status != 0) {
      abandon();
    }
    ENDED.release();
    new Semaphore(0).acquireUninterruptibly();
  }

  /** Stands in for {@code System.getProperty}. Other properties can differ from a new JVM's. */
  public static String getProperty(String key) {
    if (!JUDGE_PROPERTY.equals(key)) {
      abandon();
    }
    return System.getProperty(key);
  }

  /** The same, with a default that the one known property never needs. */
  public static String getProperty(String key, String otherwise) {
    return getProperty(key);
  }

  /** Sees each file name first: outside the working folder the two kinds of JVM differ. */
  public static String fileName(String name) {
    if (name == null || name.isEmpty() || name.startsWith(".") || name.indexOf('/') >= 0) {
      abandon();
    }
    return name;
  }

  /** Sees the further parts of a path, of which there must be none. */
  public static String[] noMoreNames(String[] names) {
    if (names == null || names.length > 0) {
      abandon();
    }
    return names;
  }

  /** Sees what is caught. An error can leave the JDK damaged; a failed cast names the loader. */
  public static void caught(Throwable thrown) {
    if (thrown instanceof Error || thrown instanceof ClassCastException) {
      abandon();
    }
  }

  /** Leaves this test to a new JVM. */
  public static int abandon() {
    Runtime.getRuntime().halt(1);
    throw new AssertionError("halted");
  }

  private static final class MainThread extends Thread {
    private final ClassLoader loader;
    private final String mainClass;
    private final String[] args;

    MainThread(ClassLoader loader, String mainClass, String[] args) {
      super("main");
      this.loader = loader;
      this.mainClass = mainClass;
      this.args = args;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        ProgramStarter.callMain(loader, mainClass, args);
        ENDED.release();
      } catch (Throwable crash) {
        abandon();
      }
    }
  }

  /** Stands in for a standard stream: what is written counts at once, flushed or not. */
  private static final class Pipe extends OutputStream implements LongSupplier {
    private final OutputStream sink;
    private final long limit;
    private long written;

    Pipe(OutputStream sink, long limit) {
      this.sink = sink;
      this.limit = limit;
    }

    /** The bytes written so far. */
    @Override
    public long getAsLong() {
      return written;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      written += length;
      try {
        sink.write(bytes, offset, length);
      } catch (IOException diskFull) {
        abandon();
      }
      if (written > limit) {
        abandon();
      }
    }
  }
}
