package judge.language;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.language.jvm.MainClassFinder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainClassFinderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 200})
  void aClassFileThatIsCutShortIsNamed(int length) throws IOException {
    try (InputStream whole = getClass().getResourceAsStream("MainClassFinderTest.class")) {
      Files.write(folder.resolve("Cut.class"), whole.readNBytes(length));
    }
    assertThatThrownBy(() -> MainClassFinder.renameSource(folder, "A.java", "B.java"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Cut.class: this class file is damaged");
  }
}
