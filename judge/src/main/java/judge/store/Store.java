package judge.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import judge.files.AtomicFile;
import org.slf4j.LoggerFactory;

/**
 * A folder of entries by key, which any number of judges may share. It never fails its caller: an
 * entry that is damaged or cannot be read is absent, and one that cannot be written is dropped.
 * When it outgrows its size, the entries unused for longest go.
 */
public final class Store {
  private static final int BLOCK = 4096;

  /** The size is checked each time that, on average, this share of it has been written. */
  private static final int CHECKS_PER_FILL = 16;

  private final Path folder;
  private final long maxBytes;
  private final boolean reads;
  private volatile boolean warned;

  private record Entry(File file, long lastUsed, long bytes) {}

  public Store(Path folder, long maxBytes) {
    this(folder, maxBytes, true);
  }

  private Store(Path folder, long maxBytes, boolean reads) {
    this.folder = folder;
    this.maxBytes = maxBytes;
    this.reads = reads;
  }

  /** The same folder, in which nothing is found, so that work is redone and its entry replaced. */
  public Store writeOnly() {
    return new Store(folder, maxBytes, false);
  }

  public Optional<byte[]> get(String key) {
    File file = fileOf(key).toFile();
    // What is missing, or a pipe, has no length.
    long length = file.length();
    if (!reads || length < Integer.BYTES || length > maxBytes) {
      return Optional.empty();
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readNBytes((int) Math.min(length, Integer.MAX_VALUE));
      if (bytes.length < Integer.BYTES) {
        return Optional.empty();
      }
      byte[] value = Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length);
      if (ByteBuffer.wrap(bytes).getInt() != checksum(key, value)) {
        return Optional.empty();
      }
      file.setLastModified(System.currentTimeMillis());
      return Optional.of(value);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  public void put(String key, byte[] value) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        // It holds students' programs and pieces of secret tests.
        folder.toFile().setExecutable(false, false);
        folder.toFile().setExecutable(true, true);
      }
      AtomicFile.write(
          fileOf(key),
          out -> {
            out.write(ByteBuffer.allocate(Integer.BYTES).putInt(checksum(key, value)).array());
            out.write(value);
          });
    } catch (IOException e) {
      if (!warned && !Thread.currentThread().isInterrupted()) {
        warned = true;
        LoggerFactory.getLogger(Store.class)
            .warn(
                "cannot write to the cache in {}, so work will be redone: {}",
                folder,
                e.toString());
      }
    }
    // Chance needs no shared counter, so it holds across judges that are many, brief or killed.
    if (Math.random() * maxBytes < (double) onDisk(value.length) * CHECKS_PER_FILL) {
      trim();
    }
  }

  private synchronized void trim() {
    List<Entry> entries = new ArrayList<>();
    for (File bucket : list(folder.toFile())) {
      for (File file : list(bucket)) {
        entries.add(new Entry(file, file.lastModified(), onDisk(file.length())));
      }
    }
    entries.sort(Comparator.comparingLong(Entry::lastUsed).reversed());
    long kept = 0;
    for (Entry entry : entries) {
      kept += entry.bytes();
      if (kept > maxBytes * 3 / 4) {
        entry.file().delete();
      }
    }
  }

  private static List<File> list(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }

  private static long onDisk(long bytes) {
    return (bytes / BLOCK + 1) * BLOCK;
  }

  private Path fileOf(String key) {
    return folder.resolve(key.substring(0, 2)).resolve(key.substring(2));
  }

  /** Covers the key too, so that an entry under another's name counts as damaged. */
  private static int checksum(String key, byte[] value) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(US_ASCII));
    crc.update(value);
    return (int) crc.getValue();
  }
}
