package judge.intake.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import judge.files.TextDecoder;

/** Recognises a source that an editor saved as Cuts.java.txt, Cuts.txt or just Cuts. */
final class MisnamedSources {
  private static final int LARGEST = 1 << 20;
  private static final Pattern JAVA =
      Pattern.compile(
          "\\bstatic\\s++(?:public\\s++)?void\\s++main\\s*+\\(\\s*+(?:final\\s++)?String");

  private MisnamedSources() {}

  /**
   * The file under the name that it should have had.
   *
   * @param sources the student's properly named sources; beside them a text file is likelier a note
   */
  static Optional<UploadedFile> renamed(UploadedFile file, List<UploadedFile> sources)
      throws IOException {
    if (!List.of("txt", "").contains(file.extension()) || file.content().isEmpty()) {
      return Optional.empty();
    }
    UploadedFile bare = file.named(file.folder() + file.stem());
    if (SourceSyntax.of(bare).isPresent()) {
      return Optional.of(bare)
          .filter(it -> sources.stream().noneMatch(other -> other.name().equals(it.name())));
    }
    Path content = file.content().get();
    return sources.isEmpty()
            && Files.size(content) < LARGEST
            && JAVA.matcher(TextDecoder.read(content)).find()
        ? Optional.of(file.named(bare.name() + ".java"))
        : Optional.empty();
  }
}
