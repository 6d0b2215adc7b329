package judge.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an executable or a library asks of the loader. Any other file, and any damaged part, asks
 * for nothing.
 *
 * @param staticBytes the size of its code and global variables
 * @param libraries the names of those that it needs
 * @param searchPath its RUNPATH or RPATH, as written
 */
record ElfHeader(
    double staticBytes, Optional<String> loader, List<String> libraries, List<String> searchPath) {
  /** 64-bit and little-endian, as on every processor that the sandbox supports. */
  private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F', 2, 1};

  private static final ElfHeader NONE = new ElfHeader(0, Optional.empty(), List.of(), List.of());

  /** Each table or text is cut off here. */
  private static final int PART_BYTES = 8192;

  /** A student's program could else have the judge look for each library in millions of folders. */
  private static final int MOST_SEARCH_FOLDERS = 128;

  private static final int HEADER_BYTES = 64;
  private static final int TABLE_OFFSET_AT = 32;
  private static final int SEGMENT_COUNT_AT = 56;
  private static final int SEGMENT_BYTES = 56;
  private static final int DYNAMIC_ENTRY_BYTES = 16;

  // Kinds of segment, and tags in the dynamic one, by the names that the format gives them.
  private static final int PT_LOAD = 1;
  private static final int PT_DYNAMIC = 2;
  private static final int PT_INTERP = 3;
  private static final long DT_NEEDED = 1;
  private static final long DT_STRTAB = 5;
  private static final long DT_RPATH = 15;
  private static final long DT_RUNPATH = 29;

  private record Segment(int kind, long offset, long address, long fileBytes, long memoryBytes) {
    static Segment at(ByteBuffer table, int at) {
      return new Segment(
          table.getInt(at),
          table.getLong(at + 8),
          table.getLong(at + 16),
          table.getLong(at + 32),
          table.getLong(at + 40));
    }

    boolean loads(long wanted) {
      return kind == PT_LOAD && wanted >= address && wanted - address < fileBytes;
    }
  }

  private record DynamicEntry(long tag, long value) {}

  static ElfHeader of(Path path) {
    if (!Files.isRegularFile(path)) {
      return NONE;
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      return of(file, segments(file));
    } catch (IOException unreadable) {
      return NONE;
    }
  }

  private static ElfHeader of(RandomAccessFile file, List<Segment> segments) throws IOException {
    double staticBytes = 0;
    Optional<String> loader = Optional.empty();
    List<DynamicEntry> entries = List.of();
    for (Segment segment : segments) {
      if (segment.kind() == PT_LOAD) {
        staticBytes += (double) segment.memoryBytes();
      } else if (segment.kind() == PT_INTERP) {
        loader = Optional.of(text(file, segment.offset()));
      } else if (segment.kind() == PT_DYNAMIC) {
        entries = dynamicEntries(part(file, segment.offset()));
      }
    }
    List<String> libraries = new ArrayList<>();
    List<String> searchPath = new ArrayList<>();
    long texts = textsOffset(entries, segments);
    for (DynamicEntry entry : texts < 0 ? List.<DynamicEntry>of() : entries) {
      if (entry.tag() == DT_NEEDED) {
        libraries.add(text(file, texts + entry.value()));
      } else if (entry.tag() == DT_RPATH || entry.tag() == DT_RUNPATH) {
        Stream.of(text(file, texts + entry.value()).split(":"))
            .limit(MOST_SEARCH_FOLDERS - searchPath.size())
            .forEach(searchPath::add);
      }
    }
    return new ElfHeader(staticBytes, loader, libraries, searchPath);
  }

  private static List<Segment> segments(RandomAccessFile file) throws IOException {
    ByteBuffer header = part(file, 0);
    List<Segment> segments = new ArrayList<>();
    if (header.limit() >= HEADER_BYTES
        && header.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      ByteBuffer table = part(file, header.getLong(TABLE_OFFSET_AT));
      int count = Math.min(header.getChar(SEGMENT_COUNT_AT), table.limit() / SEGMENT_BYTES);
      for (int i = 0; i < count; i++) {
        segments.add(Segment.at(table, i * SEGMENT_BYTES));
      }
    }
    return segments;
  }

  private static List<DynamicEntry> dynamicEntries(ByteBuffer table) {
    List<DynamicEntry> entries = new ArrayList<>();
    while (table.remaining() >= DYNAMIC_ENTRY_BYTES && table.getLong(table.position()) != 0) {
      entries.add(new DynamicEntry(table.getLong(), table.getLong()));
    }
    return entries;
  }

  /** Where in the file the table of texts is, or -1. Its entry gives an address in memory. */
  private static long textsOffset(List<DynamicEntry> entries, List<Segment> segments) {
    for (DynamicEntry entry : entries) {
      for (Segment segment : segments) {
        if (entry.tag() == DT_STRTAB && segment.loads(entry.value())) {
          return segment.offset() + entry.value() - segment.address();
        }
      }
    }
    return -1;
  }

  private static String text(RandomAccessFile file, long offset) throws IOException {
    ByteBuffer bytes = part(file, offset);
    int length = 0;
    while (length < bytes.limit() && bytes.get(length) != 0) {
      length++;
    }
    return UTF_8.decode(bytes.limit(length)).toString();
  }

  private static ByteBuffer part(RandomAccessFile file, long offset) throws IOException {
    byte[] bytes = new byte[PART_BYTES];
    int length = 0;
    if (offset >= 0 && offset < file.length()) {
      file.seek(offset);
      length = Math.max(0, file.read(bytes));
    }
    return ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
