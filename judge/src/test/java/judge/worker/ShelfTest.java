package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.files.TempFolder;
import judge.store.Hash;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShelfTest {
  private final TempFolder tempFolder = TempFolder.create();
  private final Shelf shelf = new Shelf(tempFolder, 2 * 4096);

  ShelfTest() throws IOException {}

  @AfterEach
  void clearUp() {
    tempFolder.close();
  }

  private Path put(Shelf.Loan loan, String text) throws IOException {
    Path draft = Files.writeString(shelf.newDraft(), text);
    FileId id = new FileId(Hash.of(draft), text.length());
    Path place = loan.pathOf(id);
    shelf.admit(id, draft);
    return place;
  }

  private Path use(String text) throws IOException {
    try (Shelf.Loan loan = shelf.lend()) {
      return put(loan, text);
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
    try (Shelf.Loan running = shelf.lend()) {
      Path held = put(running, "held");
      Path idle = use("idle");
      use("newer");

      assertThat(held).exists();
      assertThat(idle).doesNotExist();
    }
  }

  @Test
  void aDraftWithAnotherHashIsRefused() throws IOException {
    Path draft = Files.writeString(shelf.newDraft(), "abc");

    assertThatIOException()
        .isThrownBy(() -> shelf.admit(new FileId("0".repeat(64), 3), draft))
        .withMessageContaining("does not match its hash");
  }
}
