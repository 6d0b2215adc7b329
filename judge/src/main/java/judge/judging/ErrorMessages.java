package judge.judging;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import judge.files.Shutdown;

/** Puts the judge's own failures into words. */
public final class ErrorMessages {
  private ErrorMessages() {}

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
    return message.contains("No space left") ? "the disk is full (" + message + ")" : message;
  }

  /** While the judge is stopping, files and processes vanish, and a result may be of that alone. */
  static void checkNotStopping() {
    if (Thread.currentThread().isInterrupted() || Shutdown.hasBegun()) {
      throw new CancellationException("the judge is stopping");
    }
  }
}
