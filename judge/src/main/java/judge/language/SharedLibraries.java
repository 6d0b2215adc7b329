package judge.language;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.sandbox.Command;

/**
 * Finds the loader and the libraries of a program that keeps them outside the system's folders, as
 * under Nix, Guix, Homebrew and Conda. It names single files, never their folders, which may be
 * anywhere and hold anything.
 */
public final class SharedLibraries {
  private static final Pattern LIBRARY_NAME = Pattern.compile(".+\\.so(\\.[\\d.]+)?");

  private final Predicate<Path> mayOpen;
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> found = new LinkedHashSet<>();

  /** Searched for every library: the program's own path, and the C library's folder. */
  private final Set<Path> commonFolders = new LinkedHashSet<>();

  private SharedLibraries(Predicate<Path> mayOpen) {
    this.mayOpen = mayOpen;
  }

  /** For one of the teacher's programs, and the libraries that it may load as it runs. */
  public static List<Path> neededBy(Path program, List<Path> plugIns) {
    SharedLibraries search = new SharedLibraries(file -> true);
    search.addProgram(program);
    plugIns.forEach(plugIn -> search.addLibrariesOf(plugIn, ElfHeader.of(plugIn)));
    return List.copyOf(search.found);
  }

  /**
   * A student can make a program ask for any file, so it gets only what its compiler could read.
   */
  public static List<Path> neededByCompiled(Path program, Toolchain compiler) {
    SharedLibraries search =
        new SharedLibraries(
            file ->
                compiler.readable().stream()
                    .anyMatch(it -> realPath(it).filter(file::startsWith).isPresent()));
    search.addProgram(program);
    return List.copyOf(search.found);
  }

  /** The libraries directly in a folder. */
  public static List<Path> in(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> LIBRARY_NAME.matcher(file.getName()).matches())
        .map(File::toPath)
        .sorted()
        .toList();
  }

  /** A loader, with the parts of its C library, some of which are loaded only on demand. */
  static List<Path> withLoader(Path loader) {
    SharedLibraries search = new SharedLibraries(file -> true);
    search.addLoader(loader);
    return List.copyOf(search.found);
  }

  private void addProgram(Path program) {
    Path real = realPath(program).orElse(program);
    ElfHeader header = ElfHeader.of(real);
    commonFolders.addAll(searchFolders(real, header));
    header.loader().flatMap(SharedLibraries::absolute).ifPresent(this::addLoader);
    addLibrariesOf(real, header);
  }

  private void addLoader(Path loader) {
    if (add(loader)) {
      Path folder = realPath(loader).orElse(loader).resolveSibling("");
      commonFolders.add(folder);
      in(folder).forEach(this::add);
    }
  }

  private void addLibrariesOf(Path file, ElfHeader header) {
    List<Path> folders = new ArrayList<>(searchFolders(file, header));
    folders.addAll(commonFolders);
    for (String name : header.libraries()) {
      (name.contains("/") ? Stream.of(name) : folders.stream().map(it -> it + "/" + name))
          .flatMap(candidate -> absolute(candidate).stream())
          .filter(Files::isRegularFile)
          .findFirst()
          .ifPresent(this::add);
    }
  }

  private boolean add(Path file) {
    Optional<Path> real =
        realPath(file)
            .filter(it -> !Command.isSystemFile(it) && seen.add(it))
            .filter(it -> Files.isRegularFile(it) && mayOpen.test(it));
    if (real.isPresent()) {
      found.add(real.get());
      addLibrariesOf(file, ElfHeader.of(real.get()));
    }
    return real.isPresent();
  }

  private static List<Path> searchFolders(Path file, ElfHeader header) {
    String origin = file.resolveSibling("").toString();
    return header.searchPath().stream()
        .map(folder -> folder.replace("${ORIGIN}", origin).replace("$ORIGIN", origin))
        .flatMap(folder -> absolute(folder).stream())
        .toList();
  }

  private static Optional<Path> absolute(String name) {
    try {
      return Optional.of(Path.of(name)).filter(Path::isAbsolute);
    } catch (InvalidPathException garbled) {
      return Optional.empty();
    }
  }

  static Optional<Path> realPath(Path file) {
    try {
      return Optional.of(file.toRealPath());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
