package judge.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import judge.files.ArchiveMember.Kind;
import judge.model.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads the members of a zip file. */
final class ZipMembers {
  /** Stored, shrunk, imploded, deflated, Deflate64 and bzip2: those that need no other library. */
  private static final Set<Integer> METHODS = Set.of(0, 1, 6, 8, 9, 12);

  private static final int INDEX_BYTES_AN_ENTRY = 500;
  private static final int LONGEST_LINK = 4096;

  private ZipMembers() {}

  static void visit(Path archive, UnpackBudget budget, ArchiveMember.Visitor visitor)
      throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(archive)) {
      var metered = new Metered(file, budget);
      try (ZipFile zip = open(metered)) {
        metered.left = Long.MAX_VALUE;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        List<byte[]> unmarked =
            entries.stream().filter(it -> !isMarked(it)).map(ZipArchiveEntry::getRawName).toList();
        ArchiveNames names = ArchiveNames.of(unmarked, CodePages::likeliestOfNames);
        for (ZipArchiveEntry entry : entries) {
          budget.takeEntry();
          visitor.visit(ArchiveMember.reading(() -> member(zip, entry, names)));
        }
      }
    }
  }

  private static ZipFile open(Metered file) {
    try {
      return ArchiveMember.reading(() -> ZipFile.builder().setSeekableByteChannel(file).get());
    } catch (BadInputException unread) {
      throw file.left < 0 ? file.budget.tooManyEntries() : unread;
    }
  }

  private static ArchiveMember member(ZipFile zip, ZipArchiveEntry entry, ArchiveNames names)
      throws IOException {
    Optional<Charset> guess =
        isMarked(entry) ? Optional.empty() : names.guessFor(entry.getRawName());
    String name =
        guess.map(charset -> new String(entry.getRawName(), charset)).orElse(entry.getName());
    ArchiveMember.Bytes bytes = () -> content(zip, entry);
    if (entry.isUnixSymlink()) {
      try (InputStream in = bytes.open()) {
        String target = names.decode(in.readNBytes(LONGEST_LINK));
        return new ArchiveMember(name, guess, Kind.SYMBOLIC_LINK, 0, false, target, bytes);
      }
    }
    Kind kind = name.endsWith("/") || name.endsWith("\\") ? Kind.FOLDER : Kind.FILE;
    return new ArchiveMember(
        name, guess, kind, entry.getSize(), (entry.getUnixMode() & 0100) != 0, "", bytes);
  }

  /** Whether the zip says that this name is Unicode, and is right. */
  private static boolean isMarked(ZipArchiveEntry entry) {
    return entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
        || (entry.getGeneralPurposeBit().usesUTF8ForNames()
            && TextDecoder.isUtf8(entry.getRawName()));
  }

  private static InputStream content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new BadInputException("it is protected by a password");
    }
    if (!METHODS.contains(entry.getMethod())) {
      throw new BadInputException("it is compressed in an unusual way; save it as a plain zip");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new BadInputException("it is damaged (a checksum does not match)");
        }
        return count;
      }
    };
  }

  /** A zip's whole index is read into memory when it is opened, so that reading is bounded. */
  private static final class Metered implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private final UnpackBudget budget;
    private long left;

    Metered(SeekableByteChannel file, UnpackBudget budget) {
      this.file = file;
      this.budget = budget;
      this.left = (1 << 20) + (long) budget.entries() * INDEX_BYTES_AN_ENTRY;
    }

    @Override
    public int read(ByteBuffer buffer) throws IOException {
      int count = file.read(buffer);
      left -= Math.max(count, 0);
      if (left < 0) {
        throw new IOException("the index is too large");
      }
      return count;
    }

    @Override
    public long position() throws IOException {
      return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
      file.position(position);
      return this;
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public int write(ByteBuffer buffer) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return file.isOpen();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
