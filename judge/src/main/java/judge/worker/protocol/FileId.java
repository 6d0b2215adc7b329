package judge.worker.protocol;

/** A file's content, by its SHA-256 hash and its length. */
public record FileId(String hash, long size) {
  /** The most that all the files of one job may hold. */
  public static final long MOST_BYTES = 16L << 30;

  public FileId {
    if (!hash.matches("[0-9a-f]{64}")) {
      throw new IllegalArgumentException("not a SHA-256 hash");
    } else if (size < 0 || size > MOST_BYTES) {
      throw new IllegalArgumentException("a file must hold from 0 to 16 GiB");
    }
  }
}
