package judge.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import judge.concurrent.Shutdown;

/**
 * A private temporary folder. It goes when closed or when the JVM is interrupted; one left by a
 * killed judge goes when the next is created.
 */
public final class TempFolder implements AutoCloseable {
  private static final String PREFIX = "judge-scratch-";
  private static final String LOCK = "lock";
  private static final int ATTEMPTS = 50;

  /** Closing any channel to a file drops the whole JVM's lock on it, so these are never probed. */
  private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

  private static final Set<TempFolder> OPEN = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final FileChannel lock;
  private final AtomicLong counter = new AtomicLong();
  private final Runnable cleanUp = Shutdown.guard(this::remove);
  private boolean removed;

  private TempFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  public static TempFolder create() throws IOException {
    Path root = Files.createTempDirectory(PREFIX).toRealPath();
    OURS.add(root);
    // The lock gets its name only once it is held, or another judge could take it for abandoned.
    FileChannel lock = FileChannel.open(root.resolve("new"), CREATE_NEW, WRITE);
    lock.lock();
    Files.move(root.resolve("new"), root.resolve(LOCK));
    removeAbandonedBeside(root);
    TempFolder made = new TempFolder(root, lock);
    OPEN.add(made);
    return made;
  }

  /**
   * Systems remove temporary files that have lain unused for days, so a server calls this now and
   * then.
   */
  public static void markAllAsUsed() {
    OPEN.forEach(TempFolder::markAsUsed);
  }

  private void markAsUsed() {
    FileTime now = FileTime.from(Instant.now());
    try (Stream<Path> all = Files.walk(root)) {
      // Setting the lock's time would open it, and closing it then would drop the lock.
      lock.write(ByteBuffer.allocate(1), 0);
      for (Path path : all.filter(it -> !it.equals(root.resolve(LOCK))).toList()) {
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
            || Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          Files.getFileAttributeView(path, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
              .setTimes(null, now, null);
        }
      }
    } catch (IOException | UncheckedIOException changing) {
      // A folder in which files come and go is reached at another time.
    }
  }

  public Path root() {
    return root;
  }

  /** A new empty folder whose name starts with {@code purpose}. */
  public Path newFolder(String purpose) throws IOException {
    return Files.createDirectory(newPath(purpose));
  }

  /** A path that nothing uses yet. */
  public synchronized Path newPath(String purpose) throws IOException {
    if (removed) {
      throw new IOException("the judge is stopping");
    }
    return root.resolve(purpose + "-" + counter.incrementAndGet());
  }

  @Override
  public void close() {
    cleanUp.run();
  }

  private synchronized void remove() {
    removed = true;
    for (int attempt = 0; attempt < ATTEMPTS && Files.exists(root); attempt++) {
      try {
        Folders.delete(root);
        lock.close();
      } catch (IOException | UncheckedIOException stillInUse) {
        // On Ctrl-C other threads and dying processes are still writing here.
        LockSupport.parkNanos(20_000_000);
      }
    }
    OURS.remove(root);
    OPEN.remove(this);
  }

  private static void removeAbandonedBeside(Path root) {
    try (DirectoryStream<Path> others = Files.newDirectoryStream(root.getParent(), PREFIX + "*")) {
      for (Path other : others) {
        if (!OURS.contains(other)) {
          removeIfAbandoned(other, root);
        }
      }
    } catch (IOException unlisted) {
      // Tidying up is a courtesy; this run does not depend on it.
    }
  }

  private static void removeIfAbandoned(Path other, Path ours) {
    try {
      if (Files.isSymbolicLink(other)
          || !Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(ours))) {
        return;
      }
      try (FileChannel channel = FileChannel.open(other.resolve(LOCK), WRITE)) {
        if (channel.tryLock() != null) {
          Folders.delete(other);
        }
      }
    } catch (IOException | OverlappingFileLockException inUse) {
      // Another judge is creating or removing it.
    }
  }
}
