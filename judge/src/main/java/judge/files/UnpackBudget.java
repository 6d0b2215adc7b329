package judge.files;

import judge.model.BadInputException;
import judge.model.Limits;

/** How much may still be unpacked. Archives within an archive draw on the same budget. */
public final class UnpackBudget {
  private final long bytes;
  private final int entries;
  private long bytesUsed;
  private int entriesUsed;

  public UnpackBudget(int mebibytes, int entries) {
    this.bytes = mebibytes * Limits.MIB;
    this.entries = entries;
  }

  /** What is left, for a look ahead that is not to be charged. */
  UnpackBudget copy() {
    UnpackBudget copy = new UnpackBudget((int) (bytes / Limits.MIB), entries);
    copy.bytesUsed = bytesUsed;
    copy.entriesUsed = entriesUsed;
    return copy;
  }

  void takeBytes(long count) {
    if (count < 0 || count > bytes - bytesUsed) {
      throw new BadInputException("it unpacks to more than " + bytes / Limits.MIB + " MiB");
    }
    bytesUsed += count;
  }

  void takeEntry() {
    if (++entriesUsed > entries) {
      throw tooManyEntries();
    }
  }

  long bytesUsed() {
    return bytesUsed;
  }

  int entries() {
    return entries;
  }

  BadInputException tooManyEntries() {
    return new BadInputException("it holds more than " + entries + " files and folders");
  }
}
