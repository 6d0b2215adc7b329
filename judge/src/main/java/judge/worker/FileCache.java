package judge.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.TempFolder;
import judge.store.Hash;
import judge.worker.protocol.FileId;
import judge.worker.protocol.MessageCodec;

/**
 * The files that a worker has fetched, each checked against its hash. When they outgrow the cache,
 * those unused for longest go, but never one that a job is using.
 */
final class FileCache {
  private static final int BLOCK = 4096;
  private static final int FETCH_LOCKS = 64;

  private final TempFolder tempFolder;
  private final long mostBytes;
  private final Set<FileId> oldestFirst = new LinkedHashSet<>();
  private final Set<Lease> leases = new HashSet<>();
  private final List<Object> fetchLocks = Stream.generate(Object::new).limit(FETCH_LOCKS).toList();
  private long bytes;

  FileCache(TempFolder tempFolder, long mostBytes) {
    this.tempFolder = tempFolder;
    this.mostBytes = mostBytes;
  }

  /** The files of one job. Each that it is asked to place stays until the lease is closed. */
  final class Lease implements MessageCodec.FilePaths, AutoCloseable {
    private final Set<FileId> files = new LinkedHashSet<>();
    private long total;

    @Override
    public Path pathOf(FileId file) throws IOException {
      synchronized (FileCache.this) {
        total += files.add(file) ? file.size() : 0;
        if (oldestFirst.remove(file)) {
          oldestFirst.add(file);
        }
      }
      if (total > FileId.MOST_BYTES) {
        throw new IOException("the files of one job may hold at most 16 GiB");
      }
      return placeOf(file);
    }

    List<FileId> missing() {
      return files.stream().filter(file -> !Files.exists(placeOf(file))).toList();
    }

    @Override
    public void close() throws IOException {
      synchronized (FileCache.this) {
        try {
          // Before letting go, so that a problem larger than the cache is there for its next job.
          trim();
        } finally {
          leases.remove(this);
        }
      }
    }
  }

  synchronized Lease lease() {
    Lease lease = new Lease();
    leases.add(lease);
    return lease;
  }

  /** What a job holds while it fetches, so that jobs of one problem do not each fetch its tests. */
  Object fetchLock(FileId problem) {
    return fetchLocks.get(Math.floorMod(problem.hashCode(), FETCH_LOCKS));
  }

  Path newDraft() throws IOException {
    // A worker can stand idle for so long that the system tidies its temporary folder away.
    if (!Files.isDirectory(tempFolder.root())) {
      throw new IOException(tempFolder.root() + " was deleted; start the worker again");
    }
    return tempFolder.newPath("draft");
  }

  /** Moves a draft to its place, if it is what it should be. */
  void admit(FileId file, Path draft) throws IOException {
    if (Files.size(draft) != file.size() || !Hash.of(draft).equals(file.hash())) {
      throw new IOException(
          file.hash() + " does not match its hash; if it was changed during judging, run again");
    }
    synchronized (this) {
      if (Files.exists(placeOf(file))) {
        Files.delete(draft);
      } else {
        Files.move(draft, placeOf(file));
      }
      bytes += oldestFirst.add(file) ? onDisk(file) : 0;
    }
  }

  private void trim() throws IOException {
    for (Iterator<FileId> each = oldestFirst.iterator(); bytes > mostBytes && each.hasNext(); ) {
      FileId file = each.next();
      if (leases.stream().noneMatch(lease -> lease.files.contains(file))) {
        Files.deleteIfExists(placeOf(file));
        each.remove();
        bytes -= onDisk(file);
      }
    }
  }

  private Path placeOf(FileId file) {
    return tempFolder.root().resolve(file.hash() + "-" + file.size());
  }

  private static long onDisk(FileId file) {
    return (file.size() / BLOCK + 1) * BLOCK;
  }
}
