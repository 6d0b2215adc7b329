package judge.language.supported;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import judge.files.Folders;
import judge.files.TextDecoder;
import judge.language.BuildSpec;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.NamedFile;

/** Lets the preprocessor find a program's own files, however its author's IDE or system did. */
final class IncludePath {
  /** Room for includes that start with "../", above the folder that is searched. */
  private static final String STEPS_DOWN = "a/b/c/d";

  private static final int MOST_FOLDERS = 100;

  private IncludePath() {}

  /** Returns the compiler's options, for a {@code folder} that holds a copy of the files. */
  static List<String> prepare(BuildSpec spec, Path folder) throws IOException {
    List<String> options = new ArrayList<>(List.of("-iquote", ".", "-idirafter", "."));
    if (spec.files().size() == 1) {
      return options;
    }
    Set<String> folders = new LinkedHashSet<>();
    for (NamedFile file : spec.files()) {
      for (int depth = file.folders().size(); depth > 0; depth--) {
        folders.add("./" + String.join("/", file.folders().subList(0, depth)));
      }
    }
    // In angle brackets the system's headers come first, so that a student's string.h hides
    // nothing.
    folders.stream()
        .limit(MOST_FOLDERS)
        .forEach(it -> options.addAll(List.of("-iquote", it, "-idirafter", it)));
    options.addAll(List.of("-idirafter", writeAliases(spec, folder).toString()));
    return options;
  }

  /**
   * The options that put the program's own headers before the system's, for one that is included in
   * angle brackets and may have a namesake there, such as search.h. None if there is no such.
   */
  static List<String> ownHeadersFirst(BuildSpec spec) throws IOException {
    if (spec.files().size() == 1) {
      return List.of();
    }
    List<ParsedSource> all = spec.parsed(file -> true);
    return all.stream()
        .filter(own -> all.stream().anyMatch(it -> it.text().contains("<" + own.baseName() + ">")))
        .map(own -> "-isystem./" + own.folder())
        .distinct()
        .limit(MOST_FOLDERS)
        .toList();
  }

  /**
   * Windows and macOS ignore letter case, Windows takes backslashes, and a course site drops
   * folders. So each include also gets a file, searched last, that leads to the likeliest one.
   */
  private static Path writeAliases(BuildSpec spec, Path folder) throws IOException {
    Path top = Files.createTempDirectory(folder, "aliases");
    Path searched = Files.createDirectories(top.resolve(STEPS_DOWN));
    Map<String, NamedFile> byEnding = new HashMap<>();
    for (NamedFile file : spec.files()) {
      SourceSyntax.pathEndings(SourceSyntax.portable(file.name()))
          .forEach(it -> byEnding.putIfAbsent(it, file));
    }
    SourceSyntax syntax = spec.language().description().syntax();
    Set<String> includes =
        spec.parsed(file -> true).stream()
            .flatMap(syntax::includedFiles)
            .collect(Collectors.toCollection(TreeSet::new));
    for (String include : includes) {
      Optional<NamedFile> meant =
          SourceSyntax.pathEndings(SourceSyntax.portable(include)).stream()
              .map(byEnding::get)
              .filter(Objects::nonNull)
              .findFirst();
      if (meant.isPresent() && include.indexOf('\0') < 0) {
        Path real = folder.resolve(meant.get().name());
        Files.writeString(real, TextDecoder.read(meant.get().content()));
        writeAlias(searched.resolve(include).normalize(), top, real);
      }
    }
    return searched;
  }

  private static void writeAlias(Path alias, Path top, Path real) throws IOException {
    try {
      if (alias.startsWith(top)) {
        Folders.createParent(alias);
        Files.writeString(alias, "#include \"" + real + "\"\n");
      }
    } catch (FileSystemException noSuchNameIsPossible) {
      // The compiler then says that the include is missing.
    }
  }
}
