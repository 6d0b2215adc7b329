package judge.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class TempFolderTest {
  @Test
  void markingAFolderAsUsedChangesNothingElseAndKeepsItsLock() throws IOException {
    FileTime longAgo = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
    try (TempFolder folder = TempFolder.create()) {
      Path file = Files.writeString(folder.newFolder("tests").resolve("1.in"), "1");
      Files.getFileAttributeView(file, BasicFileAttributeView.class)
          .setTimes(longAgo, longAgo, null);

      TempFolder.markAllAsUsed();

      var attributes = Files.readAttributes(file, BasicFileAttributes.class);
      assertThat(attributes.lastAccessTime()).isGreaterThan(longAgo);
      assertThat(attributes.lastModifiedTime()).isEqualTo(longAgo);
      Assumptions.assumeTrue(Files.exists(Path.of("/proc/locks")));
      assertThat(Files.readString(Path.of("/proc/locks")))
          .contains(":" + Files.getAttribute(folder.root().resolve("lock"), "unix:ino") + " ");
    }
  }
}
