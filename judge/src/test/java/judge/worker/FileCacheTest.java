package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.files.TempFolder;
import judge.store.Hash;
import judge.worker.protocol.FileId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FileCacheTest {
  private final TempFolder tempFolder = TempFolder.create();
  private final FileCache fileCache = new FileCache(tempFolder, 2 * 4096);

  FileCacheTest() throws IOException {}

  @AfterEach
  void clearUp() {
    tempFolder.close();
  }

  private Path put(FileCache.Lease lease, String text) throws IOException {
    Path draft = Files.writeString(fileCache.newDraft(), text);
    FileId id = new FileId(Hash.of(draft), text.length());
    Path place = lease.pathOf(id);
    fileCache.admit(id, draft);
    return place;
  }

  private Path use(String text) throws IOException {
    try (FileCache.Lease lease = fileCache.lease()) {
      return put(lease, text);
    }
  }

  @Test
  void theFileUnusedForLongestGoes() throws IOException {
    Path first = use("first");
    Path second = use("second");
    use("first");
    Path third = use("third");

    assertThat(first).hasContent("first");
    assertThat(second).doesNotExist();
    assertThat(third).hasContent("third");
  }

  @Test
  void aFileInUseStays() throws IOException {
    try (FileCache.Lease running = fileCache.lease()) {
      Path pending = put(running, "held");
      Path idle = use("idle");
      use("newer");

      assertThat(pending).exists();
      assertThat(idle).doesNotExist();
    }
  }

  @Test
  void aDraftWithAnotherHashIsRefused() throws IOException {
    Path draft = Files.writeString(fileCache.newDraft(), "abc");

    assertThatIOException()
        .isThrownBy(() -> fileCache.admit(new FileId("0".repeat(64), 3), draft))
        .withMessageContaining("does not match its hash");
  }
}
