package judge.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import judge.model.ErrorMessages;
import judge.model.JudgeException;

/** Waits for another thread's work, and fails as that work did. */
public final class Futures {
  private Futures() {}

  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    } catch (ExecutionException e) {
      throw failureOf(e);
    }
  }

  /**
   * As {@link #await}, for work that must be over even if this thread is interrupted. Its {@code
   * Error} is thrown as it is, as if this thread had done the work.
   */
  public static <T> T join(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw failureOf(e);
    }
  }

  /** The work's own exception if it is unchecked, and otherwise a {@link JudgeException}. */
  public static RuntimeException failureOf(Exception wrapper) {
    Throwable cause = wrapper.getCause() == null ? wrapper : wrapper.getCause();
    if (cause instanceof RuntimeException unchecked) {
      return unchecked;
    }
    return new JudgeException(
        cause instanceof Error ? cause.toString() : ErrorMessages.describe(cause), cause);
  }
}
