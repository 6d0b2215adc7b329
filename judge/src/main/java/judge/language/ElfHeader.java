package judge.language;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads how much memory an executable asks for before its first instruction runs. */
final class ElfHeader {
  /** 64-bit and little-endian, as on every processor that the sandbox supports. */
  private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F', 2, 1};

  private static final int HEADER_BYTES = 4096;
  private static final int TABLE_OFFSET_AT = 32;
  private static final int ENTRY_COUNT_AT = 56;
  private static final int ENTRY_BYTES = 56;
  private static final int MEMORY_SIZE_AT = 40;
  private static final int LOADED = 1;

  private ElfHeader() {}

  /** The size of its code and global variables, or 0 if it is some other kind of file. */
  static double staticBytes(Path file) throws IOException {
    ByteBuffer header;
    try (InputStream in = Files.newInputStream(file)) {
      header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (header.limit() < HEADER_BYTES
        || !header.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      return 0;
    }
    double total = 0;
    long at = header.getLong(TABLE_OFFSET_AT);
    for (int left = header.getShort(ENTRY_COUNT_AT);
        left > 0 && at >= 0 && at <= HEADER_BYTES - ENTRY_BYTES;
        left--, at += ENTRY_BYTES) {
      if (header.getInt((int) at) == LOADED) {
        total += (double) header.getLong((int) at + MEMORY_SIZE_AT);
      }
    }
    return total;
  }
}
