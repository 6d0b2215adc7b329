package judge.language;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a compiler reads, wherever it is installed. */
final class CompilerFiles {
  /** The programs that a compiler starts by name. */
  static final List<String> BINUTILS = List.of("as", "ld");

  private static final List<Path> SYSTEM_PREFIXES = List.of(Path.of("/usr"), Path.of("/usr/local"));
  private static final List<String> PARTS = List.of("bin", "lib", "lib64", "libexec", "include");
  private static final Pattern C_DRIVER =
      Pattern.compile("(.*-)?(gcc|g\\+\\+|cc|c\\+\\+|clang|clang\\+\\+)(-[\\d.]+)?");

  // In what a driver prints about the commands that it runs. A word may be in quotes.
  private static final String PATH = "\"?(/(?:(?<=\"/)[^\"\n]*|[^\\s\"]*))";
  private static final Pattern COMMAND = Pattern.compile("(?m)^ " + PATH);
  private static final Pattern LOADER = Pattern.compile("-dynamic-linker\"?[ =]" + PATH);
  private static final Pattern LIBRARY_FOLDER = Pattern.compile("(?:[ \"]-L|-rpath\"?[ =])" + PATH);
  private static final Pattern LINKER_INPUT = Pattern.compile("[ \"](/[^\\s\"]+\\.(?:o|so))\\b");
  private static final Pattern HEADER_FOLDER = Pattern.compile("(?m)^ (/.*)$");

  private CompilerFiles() {}

  static List<Path> of(Path compiler) {
    Path prefix = Toolchain.prefixOf(compiler);
    Set<Path> readable = new LinkedHashSet<>(List.of(Path.of("/bin")));
    for (Path each : Stream.concat(SYSTEM_PREFIXES.stream(), Stream.of(prefix)).toList()) {
      PARTS.stream().map(each::resolve).forEach(readable::add);
      readable.addAll(targetFolders(each));
    }
    readable.addAll(SharedLibraries.neededBy(compiler, List.of()));
    // Asking takes time, and the system's own compiler keeps to the folders above.
    if (!prefix.equals(Path.of("/usr"))
        && C_DRIVER.matcher("" + compiler.getFileName()).matches()) {
      try {
        readable.addAll(namedBy(compiler));
      } catch (UnavailableException broken) {
        // Its first compilation will say what is wrong.
      }
    }
    return List.copyOf(readable);
  }

  /** PREFIX/TARGET holds GCC's assembler, linker and libraries, if PREFIX/lib/gcc/TARGET exists. */
  private static List<Path> targetFolders(Path prefix) {
    return Stream.of("lib/gcc", "lib64/gcc", "libexec/gcc")
        .flatMap(folder -> Stream.ofNullable(prefix.resolve(folder).toFile().list()))
        .flatMap(Stream::of)
        .map(prefix::resolve)
        .filter(Files::isDirectory)
        .sorted()
        .toList();
  }

  /** The programs, loader, libraries and headers that GCC or Clang says it would use. */
  private static List<Path> namedBy(Path driver) {
    String language = driver.getFileName().toString().contains("++") ? "-xc++" : "-xc";
    String commands = Toolchain.ask(driver, "-###", language, "/dev/null");
    List<Path> programs = new ArrayList<>(paths(COMMAND, commands));
    for (String name : BINUTILS) {
      Path program = Path.of(Toolchain.ask(driver, "-print-prog-name=" + name));
      programs.add(program.isAbsolute() ? program : Toolchain.onPath(name));
    }
    List<Path> readable = new ArrayList<>(programs);
    programs.forEach(program -> readable.addAll(SharedLibraries.neededBy(program, List.of())));
    paths(LOADER, commands).forEach(it -> readable.addAll(SharedLibraries.withLoader(it)));
    readable.addAll(paths(LINKER_INPUT, commands));
    String search = Toolchain.ask(driver, "-E", "-v", language, "/dev/null");
    Stream.concat(paths(LIBRARY_FOLDER, commands).stream(), paths(HEADER_FOLDER, search).stream())
        .flatMap(folder -> SharedLibraries.realPath(folder).stream())
        .filter(folder -> !holdsHome(folder))
        .forEach(readable::add);
    return readable;
  }

  private static boolean holdsHome(Path folder) {
    return Stream.of(System.getProperty("user.home"), System.getenv().getOrDefault("HOME", "/"))
        .flatMap(home -> SharedLibraries.realPath(Path.of(home)).stream())
        .anyMatch(home -> home.startsWith(folder));
  }

  private static List<Path> paths(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(it -> Path.of(it.group(1)))
        .filter(Files::exists)
        .toList();
  }
}
