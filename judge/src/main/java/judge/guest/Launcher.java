package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;

/**
 * Runs a submission once, in a JVM of its own. Arguments: a token, the main class, the program's
 * own arguments. Each uncaught exception becomes a line on standard error that starts with the
 * token, which sets it apart from whatever the program prints there.
 */
public final class Launcher implements Thread.UncaughtExceptionHandler {
  /** Follows the token; then come the exception's class, its place and its message, by tabs. */
  public static final String UNCAUGHT = " uncaught\t";

  private static final int LONGEST_MESSAGE = 300;
  private static final int DEEPEST_CAUSE = 8;

  private final FileOutputStream errors = new FileOutputStream(FileDescriptor.err);
  private final String prefix;

  /** Made in advance: with the heap full there is no room to describe anything. */
  private final byte[] outOfMemory;

  private Launcher(String token) {
    prefix = "\n" + token + UNCAUGHT;
    outOfMemory = (prefix + OutOfMemoryError.class.getName() + "\t\t\n").getBytes(UTF_8);
  }

  public static void main(String[] args) throws Throwable {
    Launcher launcher = new Launcher(args[0]);
    Thread.setDefaultUncaughtExceptionHandler(launcher);
    ProgramStarter.setStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        launcher.errors);
    launcher.errors.write(0); // The supervisor starts the clocks here.
    ProgramStarter.callMain(
        ClassLoader.getSystemClassLoader(), args[1], Arrays.copyOfRange(args, 2, args.length));
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    byte[] line = outOfMemory;
    try {
      line = describe(rootCause(thrown)).getBytes(UTF_8);
    } catch (OutOfMemoryError noRoom) {
      // The prepared line says all that matters.
    }
    try {
      errors.write(line);
    } catch (IOException closed) {
      // The exit status still tells that it crashed.
    }
  }

  private static Throwable rootCause(Throwable thrown) {
    Throwable root = thrown;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      Throwable cause = root.getCause();
      root = cause == null ? root : cause;
    }
    return root;
  }

  private String describe(Throwable thrown) {
    String message = thrown.getMessage() == null ? "" : thrown.getMessage();
    String shortened = message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    return prefix
        + String.join("\t", thrown.getClass().getName(), placeInOwnCode(thrown), shortened)
            .replace('\n', ' ')
        + "\n";
  }

  /** The innermost frame that is neither the JDK's nor the judge's, as {@code File.java:12}. */
  static String placeInOwnCode(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getModuleName() == null
          && frame.getFileName() != null
          && !frame.getClassName().startsWith("judge.guest.")
          && !frame.getClassName().startsWith("judge.api.")) {
        return frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
