package judge.intake.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.files.TextDecoder;
import judge.language.supported.Languages;

/** Recognises a source that an editor saved as Cuts.java.txt, Cuts.txt or just Cuts. */
final class MisnamedSources {
  private static final int LARGEST = 1 << 20;

  private MisnamedSources() {}

  /**
   * The file under the name that it should have had.
   *
   * @param sources the student's properly named sources; beside them a text file is likelier a note
   */
  static Optional<UploadedFile> renamed(UploadedFile file, List<UploadedFile> sources)
      throws IOException {
    if (!(file.lacksExtension() || file.hasExtension(".txt")) || file.content().isEmpty()) {
      return Optional.empty();
    }
    UploadedFile bare = file.named(file.folder() + file.stem());
    if (SourceFile.isSource(bare)) {
      return Optional.of(bare)
          .filter(it -> sources.stream().noneMatch(other -> other.name().equals(it.name())));
    }
    Path content = file.content().get();
    if (!sources.isEmpty() || Files.size(content) >= LARGEST) {
      return Optional.empty();
    }
    String text = TextDecoder.read(content);
    return Languages.ALL.stream()
        .filter(language -> language.syntax().recognises(text))
        .findFirst()
        .map(language -> file.named(bare.name() + language.extensions().get(0)));
  }
}
