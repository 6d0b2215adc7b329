package judge.intake.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.files.TextDecoder;
import judge.language.LanguageDescription;
import judge.language.junit.SuiteToolchain;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.FileName;

/**
 * A source that was handed in, read just far enough to tell which program it belongs to.
 *
 * @param origin what its place or content suggests that it is
 * @param guessedEncoding the code page in which it was read, if it declares none and that matters
 */
public record SourceFile(
    UploadedFile upload,
    SourceSyntax syntax,
    ParsedSource parsed,
    Origin origin,
    Optional<Charset> guessedEncoding) {
  /** All but the first count only where nothing else will do. */
  public enum Origin {
    STUDENT,
    /** In a build's folder or a hidden one, where a student may yet have saved it. */
    ODD_PLACE,
    /** Generated, or part of a virtual environment. */
    TOOL,
    UNIT_TEST
  }

  /** Whether its extension is that of source code, in a supported language or not. */
  public static boolean isSource(FileName file) {
    return Languages.reading(file).isPresent() || isUnsupported(file);
  }

  public static boolean isUnsupported(FileName file) {
    return Languages.reading(file).isEmpty() && file.hasExtension(UnsupportedSyntax.EXTENSIONS);
  }

  /** Reads a file that {@link #isSource} and has content. */
  public static SourceFile read(UploadedFile upload) throws IOException {
    return read(
        upload,
        Languages.reading(upload)
            .map(LanguageDescription::syntax)
            .orElse(UnsupportedSyntax.INSTANCE));
  }

  static SourceFile read(UploadedFile upload, SourceSyntax syntax) throws IOException {
    Path content = upload.content().orElseThrow();
    ParsedSource parsed = new ParsedSource(upload, TextDecoder.read(content), syntax);
    Optional<Charset> guess =
        parsed.isAsciiOutsideComments()
            ? Optional.empty()
            : Optional.of(TextDecoder.encodingOf(Files.readAllBytes(content)))
                .filter(TextDecoder.Encoding::guessed)
                .map(TextDecoder.Encoding::charset);
    return new SourceFile(upload, syntax, parsed, Origin.STUDENT, guess);
  }

  public SourceFile from(Origin other) {
    return new SourceFile(upload, syntax, parsed, other, guessedEncoding);
  }

  public boolean isSetAside() {
    return origin != Origin.STUDENT;
  }

  public Path content() {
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

  /** Whether it is seldom meant to be started, if another source uses it. */
  public boolean mayBeModule() {
    return mains() == 0 || syntax.mayBeModule(parsed);
  }

  public List<String> topLevelNames() {
    return parsed.outline().topLevelNames();
  }

  /** Whether this is another version of that Java class, whatever the two files are called. */
  public boolean hasTheClassesOf(SourceFile other) {
    return SuiteToolchain.isSource(upload())
        && packageName().equals(other.packageName())
        && !topLevelNames().isEmpty()
        && other.topLevelNames().contains(topLevelNames().get(0))
        && topLevelNames().containsAll(other.topLevelNames());
  }
}
