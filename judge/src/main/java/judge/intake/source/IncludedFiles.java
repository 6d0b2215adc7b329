package judge.intake.source;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import judge.files.TextDecoder;
import judge.language.syntax.SourceSyntax;
import judge.model.Limits;

/** Finds the files that sources include, whose extensions do not show that they are sources too. */
final class IncludedFiles {
  private static final int MOST = 200;

  private IncludedFiles() {}

  /** Each is read in the language of the source that includes it. */
  static List<SourceFile> of(List<SourceFile> sources, List<UploadedFile> attachments)
      throws IOException {
    Map<String, List<UploadedFile>> byName = new HashMap<>();
    Stream.concat(
            attachments.stream(),
            sources.stream().map(SourceFile::upload).filter(it -> it.hasExtension(".inc")))
        .forEach(
            file ->
                byName
                    .computeIfAbsent(
                        SourceSyntax.portable(file.baseName()), it -> new ArrayList<>())
                    .add(file));
    List<SourceFile> all = new ArrayList<>(sources);
    for (int next = 0; next < all.size() && all.size() < sources.size() + MOST; next++) {
      SourceSyntax syntax = all.get(next).syntax();
      for (String path :
          syntax.includedFiles(all.get(next).parsed()).map(SourceSyntax::portable).toList()) {
        for (UploadedFile file :
            byName.getOrDefault(path.substring(path.lastIndexOf('/') + 1), List.of())) {
          if (isSmallText(file)
              && all.stream()
                  .noneMatch(it -> it.upload().equals(file) && it.syntax().equals(syntax))) {
            all.add(SourceFile.read(file, syntax));
          }
        }
      }
    }
    return all.subList(sources.size(), all.size());
  }

  /** A program called "queue" may lie beside a source that includes the standard queue. */
  private static boolean isSmallText(UploadedFile file) throws IOException {
    return file.content().isPresent()
        && Files.size(file.content().get()) <= Limits.MIB
        && (!file.lacksExtension() || TextDecoder.read(file.content().get()).indexOf(0) < 0);
  }
}
