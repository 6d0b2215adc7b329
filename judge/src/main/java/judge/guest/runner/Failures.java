package judge.guest.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import judge.guest.runner.RunEvent.Kind;
import judge.guest.runner.RunEvent.Thrown;

/** Reads what a test threw. */
final class Failures {
  private static final int LONGEST_MESSAGE = 2000;
  private static final int LONGEST_NAME = 200;
  private static final int MOST_PLACES = 8;
  private static final int DEEPEST_CAUSE = 8;

  private Failures() {}

  static Kind kindOf(Throwable thrown) {
    String type = thrown.getClass().getName();
    String message = messageOf(thrown);
    if (type.equals("org.junit.runners.model.TestTimedOutException")
        || (thrown instanceof TimeoutException
            && message.matches("(?s).* (timed out after|timeout of) .*"))
        || (thrown instanceof AssertionError && isAssertedTimeout(message))) {
      return Kind.TIMED_OUT;
    }
    return thrown instanceof AssertionError ? Kind.FAILED_ASSERTION : Kind.THREW;
  }

  private static boolean isAssertedTimeout(String message) {
    return message.contains("execution timed out after ")
        || message.contains("execution exceeded timeout of ")
        || message.startsWith("Zeitüberschreitung der Ausführung nach "); // Ares, in German.
  }

  /** An exception that only wraps another, as reflection's do, is passed over. */
  static Thrown describe(Throwable thrown) {
    Throwable told = thrown;
    for (int depth = 0; depth < DEEPEST_CAUSE && !(told instanceof AssertionError); depth++) {
      Throwable cause = told.getCause();
      String message = messageOf(told);
      if (cause == null || !(message.isEmpty() || message.contains(cause.getClass().getName()))) {
        break;
      }
      told = cause;
    }
    List<String> places = new ArrayList<>();
    for (StackTraceElement frame : told.getStackTrace()) {
      if (places.size() < MOST_PLACES && isOfSuite(frame)) {
        places.add(clip(frame.getFileName() + ":" + frame.getLineNumber(), LONGEST_NAME));
      }
    }
    return new Thrown(
        clip(told.getClass().getName(), LONGEST_NAME),
        clip(messageOf(told), LONGEST_MESSAGE),
        places);
  }

  private static boolean isOfSuite(StackTraceElement frame) {
    return frame.getModuleName() == null
        && !frame.getClassName().startsWith("org.junit.")
        && SuiteClasses.isInFolder(frame.getClassName());
  }

  private static String messageOf(Throwable thrown) {
    return Objects.requireNonNullElse(thrown.getMessage(), "");
  }

  static String clip(String text) {
    return clip(text, LONGEST_MESSAGE);
  }

  private static String clip(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }
}
