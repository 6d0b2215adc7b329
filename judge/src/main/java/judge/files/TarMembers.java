package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import judge.files.ArchiveMember.Kind;
import judge.model.BadInputException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Reads the members of a tar file, plain or compressed with gzip or bzip2. */
final class TarMembers {
  private static final int RECORD = 512;
  private static final int HEADER_BYTES = 1 << 17;
  private static final int NAMES_FOR_A_GUESS = 200;

  private TarMembers() {}

  private interface EntryVisitor {
    void visit(Entries tar, TarArchiveEntry entry) throws IOException;
  }

  static void visit(Path archive, UnpackBudget budget, ArchiveMember.Visitor visitor)
      throws IOException {
    read(archive, budget, new NameDecoding(archive, budget.copy(), visitor));
  }

  /** A tar has no index, so its names take a pass of their own, once one is not ASCII. */
  private static final class NameDecoding implements EntryVisitor {
    private final Path archive;
    private final UnpackBudget budget;
    private final ArchiveMember.Visitor next;
    private Optional<ArchiveNames> names = Optional.empty();

    NameDecoding(Path archive, UnpackBudget budget, ArchiveMember.Visitor next) {
      this.archive = archive;
      this.budget = budget;
      this.next = next;
    }

    @Override
    public void visit(Entries tar, TarArchiveEntry entry) throws IOException {
      if (names.isEmpty() && !tar.unmarkedNames(entry).stream().allMatch(TextDecoder::isAscii)) {
        names = Optional.of(allNames(archive, budget));
      }
      next.visit(member(tar, entry, names.orElse(ArchiveNames.ALL_UTF_8)));
    }
  }

  private static ArchiveNames allNames(Path archive, UnpackBudget budget) throws IOException {
    List<byte[]> names = new ArrayList<>();
    read(
        archive,
        budget,
        (tar, entry) -> {
          if (names.size() < NAMES_FOR_A_GUESS) {
            tar.unmarkedNames(entry).stream()
                .filter(name -> !TextDecoder.isUtf8(name))
                .forEach(names::add);
          }
        });
    return ArchiveNames.of(names, CodePages::likeliest);
  }

  /** Even a member that the visitor passes over must be inflated, so it costs its size too. */
  private static void read(Path archive, UnpackBudget budget, EntryVisitor visitor)
      throws IOException {
    try (InputStream file = new BufferedInputStream(Files.newInputStream(archive), 1 << 16);
        InputStream plain = ArchiveMember.reading(() -> decompressed(file))) {
      var metered = new Metered(plain);
      var tar = new Entries(metered);
      while (true) {
        metered.left = HEADER_BYTES;
        TarArchiveEntry entry = ArchiveMember.reading(tar::getNextEntry);
        if (entry == null) {
          // The compressor's checksum comes after the tar's padding.
          ArchiveMember.reading(() -> plain.readNBytes(HEADER_BYTES));
          return;
        }
        budget.takeEntry();
        long before = budget.bytesUsed();
        metered.left = entry.getSize() + HEADER_BYTES;
        visitor.visit(tar, entry);
        if (budget.bytesUsed() == before) {
          budget.takeBytes(Math.max(entry.getSize(), entry.getRealSize()));
        }
        ArchiveMember.reading(() -> tar.transferTo(OutputStream.nullOutputStream()));
      }
    }
  }

  private static InputStream decompressed(InputStream file) throws IOException {
    String start = new String(peek(file), ISO_8859_1);
    InputStream plain = file;
    if (start.startsWith(Archive.GZIP)) {
      plain = new BufferedInputStream(new GZIPInputStream(file, 1 << 16), 1 << 16);
    } else if (start.startsWith("BZh")) {
      plain = new BufferedInputStream(new BZip2CompressorInputStream(file, true));
    }
    if (!isHeader(peek(plain))) {
      throw new BadInputException("it is not a zip, tar or tar.gz archive, whatever its name");
    }
    return plain;
  }

  private static boolean isHeader(byte[] record) {
    try {
      return record.length == RECORD && TarUtils.verifyCheckSum(record);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(RECORD);
    byte[] start = in.readNBytes(RECORD);
    in.reset();
    return start;
  }

  private static ArchiveMember member(Entries tar, TarArchiveEntry entry, ArchiveNames names) {
    ArchiveMember.Bytes bytes =
        () ->
            new FilterInputStream(tar) {
              @Override
              public void close() {
                // The next member comes from the same stream.
              }
            };
    boolean executable = (entry.getMode() & 0100) != 0;
    Optional<Charset> guess = tar.unmarked(entry.getName()).flatMap(names::guessFor);
    String name = tar.unmarked(entry.getName()).map(names::decode).orElse(entry.getName());
    String target =
        tar.unmarked(entry.getLinkName()).map(names::decode).orElse(entry.getLinkName());
    return new ArchiveMember(
        name, guess, kindOf(entry), entry.getRealSize(), executable, target, bytes);
  }

  private static Kind kindOf(TarArchiveEntry entry) {
    if (entry.isSymbolicLink()) {
      return Kind.SYMBOLIC_LINK;
    } else if (entry.isLink()) {
      return Kind.HARD_LINK;
    } else if (entry.isDirectory()) {
      return Kind.FOLDER;
    }
    return entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice()
        ? Kind.SPECIAL
        : Kind.FILE;
  }

  /** A name from a PAX header comes decoded; any other comes byte for byte. */
  private static final class Entries extends TarArchiveInputStream {
    private boolean hasPaxHeader;

    Entries(InputStream in) {
      super(in, ISO_8859_1.name());
    }

    /** The library calls this again, from within, for the entry that a PAX header describes. */
    @Override
    public TarArchiveEntry getNextEntry() throws IOException {
      hasPaxHeader = getCurrentEntry() != null && getCurrentEntry().isPaxHeader();
      return super.getNextEntry();
    }

    /** The bytes of one of the current entry's names, unless it came decoded. */
    Optional<byte[]> unmarked(String name) {
      byte[] bytes = name.getBytes(ISO_8859_1);
      boolean decoded =
          name.chars().anyMatch(c -> c > 0xFF) || (hasPaxHeader && !TextDecoder.isUtf8(bytes));
      return decoded ? Optional.empty() : Optional.of(bytes);
    }

    List<byte[]> unmarkedNames(TarArchiveEntry entry) {
      return Stream.of(entry.getName(), entry.getLinkName())
          .flatMap(name -> unmarked(name).stream())
          .toList();
    }
  }

  /** Long names and PAX headers are read into memory, so that reading is bounded. */
  private static final class Metered extends InputStream {
    private final InputStream in;
    private long left;

    Metered(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      left -= Math.max(count, 0);
      if (left < 0) {
        throw new IOException("a header is too large");
      }
      return count;
    }
  }
}
