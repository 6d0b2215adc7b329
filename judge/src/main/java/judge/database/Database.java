package judge.database;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import judge.concurrent.Interrupts;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** The SQLite file of one data folder. Several processes may have it open. */
public final class Database implements AutoCloseable {
  private static final String FILE = "judge.db";
  private static final int READERS = 4;
  private static final int BUSY_MILLIS = 20_000;

  private final Path folder;
  private final TempFolder nativeLibrary;
  private final Jdbi jdbi;
  private final BlockingQueue<Handle> readers = new ArrayBlockingQueue<>(READERS, true);

  private Database(Path folder, TempFolder nativeLibrary) {
    this.folder = folder;
    this.nativeLibrary = nativeLibrary;
    // The driver would leave its library in the common temporary folder at each kill.
    System.setProperty("org.sqlite.tmpdir", nativeLibrary.root().toString());
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
    config.setBusyTimeout(BUSY_MILLIS);
    config.enforceForeignKeys(true);
    SQLiteDataSource source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + folder.resolve(FILE).toUri().toASCIIString());
    migrate(source);
    jdbi = Jdbi.create(source);
    while (readers.remainingCapacity() > 0) {
      readers.add(jdbi.open());
    }
  }

  /**
   * Makes the folder and the file if need be, and brings an earlier release's tables up to date.
   */
  public static Database open(Path folder) throws IOException {
    createFolder(folder);
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      // SQLite gives its other files the mode of this one.
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    TempFolder nativeLibrary = TempFolder.create();
    try {
      return new Database(folder, nativeLibrary);
    } catch (FlywayException | JdbiException failure) {
      nativeLibrary.close();
      throw new BadInputException(file, whyUnusable(failure));
    }
  }

  /** As {@link #open}, for a command that a mistyped folder would leave with nothing to do. */
  public static Database openExisting(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      throw new BadInputException(folder, "this is no server's data folder, as it has no " + FILE);
    }
    return open(folder);
  }

  static void createFolder(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder, "--data must be a folder");
    }
    try {
      if (!Files.exists(folder)) {
        Folders.createParent(folder);
        Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
    } catch (FileSystemException refused) {
      throw new BadInputException(folder, "cannot be made: " + ErrorMessages.describe(refused));
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException(folder, "there is no permission to write here");
    }
  }

  private static void migrate(SQLiteDataSource source) {
    Flyway.configure()
        .dataSource(source)
        .locations("classpath:judge/database/migration")
        .failOnMissingLocations(true)
        // By default it would go on with the tables of a later release.
        .ignoreMigrationPatterns("*:pending")
        .load()
        .migrate();
  }

  private static String whyUnusable(RuntimeException failure) {
    if (failure instanceof org.flywaydb.core.api.exception.FlywayValidateException) {
      return "it was written by a later release of the judge; use that one";
    }
    return isDiskFull(failure)
        ? ErrorMessages.DISK_FULL
        : "it cannot be opened: "
            + sqlCause(failure).map(Throwable::getMessage).orElse(failure.getMessage());
  }

  private static Optional<SQLException> sqlCause(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return Optional.of(sql);
      }
    }
    return Optional.empty();
  }

  /** Whether a write failed for lack of room, be it to the database or to a file. */
  public static boolean isDiskFull(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean full =
          cause instanceof org.sqlite.SQLiteException sql
              ? List.of(
                      SQLiteErrorCode.SQLITE_FULL,
                      SQLiteErrorCode.SQLITE_IOERR_WRITE,
                      SQLiteErrorCode.SQLITE_IOERR_SHMSIZE)
                  .contains(sql.getResultCode())
              : cause instanceof IOException
                  && ErrorMessages.describe(cause).contains(ErrorMessages.DISK_FULL);
      if (full) {
        return true;
      }
    }
    return false;
  }

  public Path folder() {
    return folder;
  }

  /** The query must not call {@code read} itself, as the connections are few. */
  <T> T read(Function<Handle, T> query) {
    Handle handle;
    try {
      handle = readers.take();
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
    try {
      return query.apply(handle);
    } finally {
      readers.add(handle);
    }
  }

  /** One transaction, on a new connection, so that a failed one leaves no state behind. */
  synchronized <T> T write(Function<Handle, T> change) {
    try {
      return jdbi.inTransaction(change::apply);
    } catch (JdbiException failure) {
      // Its own message quotes the statement's arguments.
      Throwable cause = sqlCause(failure).map(Throwable.class::cast).orElse(failure);
      throw new JudgeException(
          "cannot write to "
              + folder.resolve(FILE)
              + ": "
              + (isDiskFull(cause) ? ErrorMessages.DISK_FULL : cause.getMessage()),
          cause);
    }
  }

  @Override
  public void close() {
    for (Handle idle = readers.poll(); idle != null; idle = readers.poll()) {
      idle.close();
    }
    nativeLibrary.close();
  }
}
