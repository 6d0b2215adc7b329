package judge.intake.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import judge.files.TextDecoder;
import judge.language.LanguageDescription;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.FileName;

/** A source that was handed in, read just far enough to tell which program it belongs to. */
public record SourceFile(UploadedFile upload, SourceSyntax syntax, ParsedSource parsed) {
  /** Whether its extension is that of source code, in a supported language or not. */
  public static boolean isSource(FileName file) {
    return Languages.reading(file).isPresent() || isUnsupported(file);
  }

  public static boolean isUnsupported(FileName file) {
    return Languages.reading(file).isEmpty() && file.hasExtension(UnsupportedSyntax.EXTENSIONS);
  }

  /** Reads a file that {@link #isSource} and has content. */
  public static SourceFile read(UploadedFile upload) throws IOException {
    SourceSyntax syntax =
        Languages.reading(upload)
            .map(LanguageDescription::syntax)
            .orElse(UnsupportedSyntax.INSTANCE);
    String text = TextDecoder.read(upload.content().orElseThrow());
    return new SourceFile(upload, syntax, new ParsedSource(upload, text, syntax));
  }

  Path content() {
    return upload.content().orElseThrow();
  }

  /** Or "". */
  public String packageName() {
    return parsed.outline().packageName();
  }

  /** How many places it has where a program could start. */
  public int mains() {
    return parsed.outline().mains();
  }

  public List<String> topLevelNames() {
    return parsed.outline().topLevelNames();
  }
}
