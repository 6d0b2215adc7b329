package judge.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import judge.files.Folders;
import judge.files.TextDecoder;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.model.FileName;
import judge.model.NamedFile;

/**
 * All that decides how a program is built.
 *
 * @param console whether it must print as it would to a terminal, for its prompts to be seen
 * @param entryHints class or file names, best first, for choosing among several ways to start
 * @param key the hash of all this, of the compiler's version and of the judge's
 */
public record BuildSpec(
    Language language,
    Role role,
    boolean console,
    List<NamedFile> files,
    List<String> entryHints,
    String key) {
  public BuildSpec {
    files = List.copyOf(files);
    entryHints = List.copyOf(entryHints);
  }

  /** What the program is for. */
  public enum Role {
    SUBMISSION,
    /** A problem's own program with a command line. */
    TOOL,
    /** A Java class that implements an interface of the api package. */
    API_TOOL
  }

  public List<NamedFile> sources() {
    return files.stream().filter(language::isSource).toList();
  }

  public List<ParsedSource> parsedSources() throws IOException {
    return parsed(language::isSource);
  }

  /** Some of the files, read by the language's syntax. */
  public List<ParsedSource> parsed(Predicate<NamedFile> which) throws IOException {
    List<ParsedSource> parsed = new ArrayList<>();
    for (NamedFile file : files.stream().filter(which).toList()) {
      parsed.add(
          new ParsedSource(
              file, TextDecoder.read(file.content()), language.description().syntax()));
    }
    return parsed;
  }

  /**
   * Copies the sources as clean UTF-8, with every line where its author sees it, and any other file
   * byte for byte.
   */
  public void copyAsText(Path folder) throws IOException {
    for (NamedFile file : files) {
      Path copy = folder.resolve(file.name());
      Folders.createParent(copy);
      boolean text = language.isSource(file) || Languages.reading(file).isPresent();
      Files.write(
          copy,
          text
              ? TextDecoder.read(file.content()).getBytes(UTF_8)
              : Files.readAllBytes(file.content()));
    }
  }

  /** Narrows the candidates by each hint that fits any of them. */
  public <T> List<T> narrow(List<T> candidates, BiPredicate<T, String> fits) {
    List<T> left = candidates;
    for (String hint : entryHints) {
      List<T> fitting = left.stream().filter(candidate -> fits.test(candidate, hint)).toList();
      left = fitting.isEmpty() ? left : fitting;
    }
    return left;
  }

  /** The source in which the program starts, unless that could be several. */
  public Optional<ParsedSource> soleEntry(List<ParsedSource> sources) {
    List<ParsedSource> startable = sources.stream().filter(it -> it.outline().mains() > 0).toList();
    List<ParsedSource> left =
        hinted(startable.isEmpty() || role == Role.API_TOOL ? sources : startable);
    return left.size() == 1 ? Optional.of(left.get(0)) : Optional.empty();
  }

  private <T extends FileName> List<T> hinted(List<T> candidates) {
    for (String hint : entryHints) {
      List<T> exact = candidates.stream().filter(file -> file.name().equals(hint)).toList();
      if (!exact.isEmpty()) {
        return exact;
      }
    }
    return narrow(
        candidates,
        (file, hint) ->
            hint.equalsIgnoreCase(file.name())
                || hint.equalsIgnoreCase(file.baseName())
                || hint.equalsIgnoreCase(file.stem())
                || hint.endsWith("." + file.stem()));
  }

  /** The one file to start, of those that could be. */
  public <T extends FileName> T entryAmong(List<T> candidates) throws CompileError {
    List<T> left = hinted(candidates);
    if (left.size() != 1) {
      List<? extends FileName> shown = left.isEmpty() ? sources() : left;
      throw new CompileError(
          "cannot tell which file is the program: "
              + String.join(", ", shown.stream().map(FileName::name).toList())
              + "; name it main");
    }
    return left.get(0);
  }
}
