package judge.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import judge.model.BadInputException;

/** Keeps a second server off a data folder. The system lets go of it when the process ends. */
public record ServerLock(FileChannel file) implements AutoCloseable {
  public static ServerLock take(Path folder) throws IOException {
    Database.createFolder(folder);
    FileChannel file =
        FileChannel.open(
            folder.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (file.tryLock() == null) {
      file.close();
      throw new BadInputException(
          folder, "another server is using this data; stop it, or give another --data");
    }
    return new ServerLock(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
