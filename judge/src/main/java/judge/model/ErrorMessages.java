package judge.model;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Puts the judge's own failures into words. */
public final class ErrorMessages {
  /** Is part of the message of whatever failed for that reason. */
  public static final String DISK_FULL = "the disk is full";

  private ErrorMessages() {}

  /** An exception that no code expects. Whoever calls this logs its stack trace. */
  public static String describeBug(Throwable bug) {
    return "a bug in the judge (--verbose shows where): " + bug;
  }

  public static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    }
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    return message.contains("No space left") ? DISK_FULL + " (" + message + ")" : message;
  }
}
