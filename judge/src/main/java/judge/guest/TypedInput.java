package judge.guest;

import java.io.InputStream;
import java.util.function.LongSupplier;

/**
 * Stands in for the supervisor's console in a warm JVM, and must behave as its pipe does: a read
 * gets at most one line, and nothing is available until a read has asked for it.
 */
final class TypedInput extends InputStream {
  private static final int LONGEST_PIECE = 4096;
  private static final int MOST_READS_AT_END = 1000;

  private final byte[] input;
  private final LongSupplier printed;
  private final StringBuilder log = new StringBuilder();
  private int position;
  private int typed;
  private int readsAtEnd;
  private long printedAtEnd = -1;

  TypedInput(byte[] input, LongSupplier printed) {
    this.input = input;
    this.printed = printed;
  }

  /** As the supervisor writes it. */
  String log() {
    return log.toString();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (length == 0) {
      return 0;
    } else if (position == input.length) {
      if (readsAtEnd < MOST_READS_AT_END && printed.getAsLong() != printedAtEnd) {
        printedAtEnd = printed.getAsLong();
        log.append(printedAtEnd).append('\n');
      }
      readsAtEnd = Math.min(readsAtEnd + 1, MOST_READS_AT_END);
      return -1;
    } else if (position == typed) {
      typeLine();
    }
    int count = Math.min(length, typed - position);
    System.arraycopy(input, position, bytes, offset, count);
    position += count;
    return count;
  }

  private void typeLine() {
    if (typed == 0 || input[typed - 1] == '\n') {
      log.append(printed.getAsLong()).append('\n');
    }
    int end = Math.min(input.length, typed + LONGEST_PIECE);
    do {
      typed++;
    } while (typed < end && input[typed - 1] != '\n');
  }

  @Override
  public int available() {
    return typed - position;
  }

  /** On a pipe this fails or not, depending on the JDK. */
  @Override
  public long skip(long count) {
    return WarmRunner.abandon();
  }
}
