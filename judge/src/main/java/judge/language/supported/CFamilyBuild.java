package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.Toolchain;
import judge.language.syntax.ParsedSource;
import judge.model.FileName;

/**
 * One build of a C or C++ program. It first compiles all the sources together. If that fails, the
 * linker takes from the other sources only what the one with {@code main} needs.
 */
final class CFamilyBuild {
  static final String EXECUTABLE = "program";

  private static final Pattern VOID_MAIN = Pattern.compile("\\bvoid\\s++main\\s*+\\(");
  private static final List<String> LIBRARIES = List.of("-lm", "-pthread");
  private static final List<String> AS_CPP = asCpp("-std=gnu++2a");

  /** What plain g++ takes. C++20 refuses some of it, such as {@code cin >> text + 1}. */
  private static final List<String> AS_CPP_17 = asCpp("-std=gnu++17");

  /** GCC 14 and Clang 16 made errors of what beginners' C has always got away with. */
  private static final List<String> AS_C =
      List.of(
          "-std=gnu17",
          "-Wno-implicit-function-declaration",
          "-Wno-implicit-int",
          "-Wno-int-conversion",
          "-Wno-incompatible-pointer-types",
          "-Wno-incompatible-function-pointer-types",
          "-Wno-return-mismatch",
          "-Wno-return-type",
          "-Wno-declaration-missing-parameter-type",
          "-xc");

  /** An older GCC lacks some of those, and says so after any error of the student's. */
  private static final Pattern NOTE_ON_OUR_OPTIONS =
      Pattern.compile(
          "(?m)^(.*At top level:\\n)?cc1: \\w+: unrecognized command.line option .-Wno-.*\\n?");

  /** After a void main, the exit status would be whatever its last call left behind. */
  private static final String CALLS_VOID_MAIN =
      """
      #undef main
      void void_main();
      int main(int count, char **words, char **variables) { void_main(count, words, variables); }
      """;

  /** One command cannot compile two files of one name, so each further one costs a command. */
  private static final int MOST_NAMESAKES = 4;

  private final BuildSpec spec;
  private final CompilerRunner compilers;
  private final List<String> dialect;
  private final boolean cpp;
  private final Path folder;
  private final Path out;
  private final List<String> options =
      new ArrayList<>(List.of("-O2", "-pipe", "-w", "-DONLINE_JUDGE"));
  private final List<String> linkedToo = new ArrayList<>();

  private CFamilyBuild(
      BuildSpec spec, CompilerRunner compilers, List<String> dialect, Path folder, Path out) {
    this.spec = spec;
    this.compilers = compilers;
    this.dialect = dialect;
    this.cpp = dialect.contains("-xc++");
    this.folder = folder;
    this.out = out;
  }

  /**
   * With -O2, GCC lets a function that lacks a return run on into other code, unless it is to trap
   * wherever code is unreachable. Then the function returns, as it does after plain g++.
   */
  private static List<String> asCpp(String standard) {
    return List.of(
        standard, "-fsanitize=unreachable", "-fsanitize-undefined-trap-on-error", "-xc++");
  }

  static void build(BuildSpec spec, CompilerRunner compilers, boolean cpp, Path out)
      throws IOException, CompileError {
    List<List<String>> dialects = new ArrayList<>(cpp ? List.of(AS_CPP, AS_CPP_17) : List.of(AS_C));
    // SUM.C may be C++ by the custom of Unix, or C from a system that has only capitals.
    if (cpp && spec.parsedSources().stream().allMatch(it -> it.name().endsWith(".C"))) {
      dialects.add(AS_C);
    }
    List<String> ownFirst = IncludePath.ownHeadersFirst(spec);
    if (!ownFirst.isEmpty()) {
      dialects.add(Stream.concat(ownFirst.stream(), dialects.get(0).stream()).toList());
    }
    FirstThatBuilds.of(dialects, dialect -> buildAs(dialect, spec, compilers, out));
  }

  private static void buildAs(
      List<String> dialect, BuildSpec spec, CompilerRunner compilers, Path out)
      throws IOException, CompileError {
    Path folder = compilers.tempFolder().newFolder("sources");
    try {
      new CFamilyBuild(spec, compilers, dialect, folder, out).build();
    } finally {
      Folders.delete(folder);
    }
  }

  private void build() throws IOException, CompileError {
    spec.copyAsText(folder);
    options.addAll(IncludePath.prepare(spec, folder));
    List<ParsedSource> sources = spec.parsedSources();
    Optional<ParsedSource> main = spec.soleEntry(sources);
    if (!cpp && main.filter(it -> VOID_MAIN.matcher(it.code()).find()).isPresent()) {
      options.add("-Dmain=void_main");
      Path caller = Files.writeString(Files.createTempFile(folder, "start", ".c"), CALLS_VOID_MAIN);
      linkedToo.add(caller.toString());
    }
    if (spec.console()) {
      linkedToo.add(ConsoleSupport.writeSource(folder, sources).toString());
      options.addAll(ConsoleSupport.writeHeaders(folder));
    }
    // Of two inline functions of one name the linker keeps the first, which must be main's.
    List<ParsedSource> mainFirst =
        Stream.concat(main.stream(), sources.stream()).distinct().toList();
    try {
      link(mainFirst.stream().map(CFamilyBuild::argument).toList());
    } catch (CompileError together) {
      List<ParsedSource> bodies = main.isEmpty() ? List.of() : bodiesBeside(main.get());
      if (main.isEmpty() || (bodies.isEmpty() && sources.size() == 1)) {
        throw together;
      }
      linkWhatIsNeeded(main.get(), bodies);
    }
  }

  /**
   * Of files that define the same function, the body of a header comes first, then one named like
   * the program, then h.c before h_old.c.
   */
  private List<ParsedSource> bodiesBeside(ParsedSource main) throws IOException {
    List<ParsedSource> all = spec.parsed(file -> true);
    Set<String> headers =
        all.stream()
            .filter(it -> !it.hasExtension(CFamilySyntax.BODY_EXTENSIONS))
            .map(FileName::stem)
            .collect(Collectors.toSet());
    return all.stream()
        .filter(
            it ->
                cpp ? it.hasExtension(CFamilySyntax.BODY_EXTENSIONS) : it.extension().equals(".c"))
        .filter(it -> it.outline().mains() == 0 && !it.name().equals(main.name()))
        .sorted(
            Comparator.<ParsedSource, Boolean>comparing(it -> !headers.contains(it.stem()))
                .thenComparing(it -> -wordsOf(it).stream().filter(wordsOf(main)::contains).count())
                .thenComparing(it -> it.stem().length()))
        .toList();
  }

  private static List<String> wordsOf(FileName file) {
    return List.of(file.stem().split("[^\\p{L}\\p{N}]+"));
  }

  private void linkWhatIsNeeded(ParsedSource main, List<ParsedSource> bodies)
      throws IOException, CompileError {
    List<String> objects = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    compileApart(bodies, dialect, objects).ifPresent(errors::add);
    if (cpp) {
      // Whether a .c file is meant as C or as C++ shows only in the names that the linker asks for.
      compileApart(
              bodies.stream().filter(it -> it.extension().equals(".c")).toList(), AS_C, objects)
          .ifPresent(errors::add);
    }
    List<String> inputs = new ArrayList<>(List.of(argument(main)));
    if (!objects.isEmpty()) {
      String archive = Files.createTempDirectory(folder, "archive").resolve("bodies.a").toString();
      List<String> args = Stream.concat(Stream.of("qcs", archive), objects.stream()).toList();
      compilers.runTool(spec, Toolchain.onPath("ar"), folder, out, args);
      inputs.addAll(List.of("-xnone", archive));
    }
    try {
      link(inputs);
    } catch (CompileError error) {
      boolean lacksABody = error.reason().contains("undefined") && !errors.isEmpty();
      throw lacksABody ? new CompileError(errors.get(0) + "\n" + error.reason()) : error;
    }
  }

  /** Adds an object file for each source that compiles, and returns the errors of the others. */
  private Optional<String> compileApart(
      List<ParsedSource> sources, List<String> dialect, List<String> objects) throws IOException {
    Optional<String> errors = Optional.empty();
    List<ParsedSource> left = new ArrayList<>(sources);
    for (int round = 0; round < MOST_NAMESAKES && !left.isEmpty(); round++) {
      Set<String> stems = new HashSet<>();
      List<ParsedSource> batch = left.stream().filter(it -> stems.add(it.stem())).toList();
      left.removeAll(batch);
      try {
        run(dialect, List.of("-c"), batch.stream().map(CFamilyBuild::argument).toList());
      } catch (CompileError error) {
        errors = errors.or(() -> Optional.of(error.reason()));
      }
      Path kept = Files.createTempDirectory(folder, "objects");
      for (ParsedSource source : batch) {
        Path object = folder.resolve(source.stem() + ".o");
        if (Files.isRegularFile(object)) {
          objects.add(Files.move(object, kept.resolve(objects.size() + ".o")).toString());
        }
      }
    }
    return errors;
  }

  private void link(List<String> inputs) throws IOException, CompileError {
    List<String> rest = new ArrayList<>(inputs);
    rest.addAll(List.of("-o", out.resolve(EXECUTABLE).toString()));
    rest.addAll(LIBRARIES);
    run(dialect, linkedToo, rest);
  }

  private void run(List<String> dialect, List<String> first, List<String> rest)
      throws IOException, CompileError {
    List<String> args = Stream.of(options, dialect, first, rest).flatMap(List::stream).toList();
    try {
      compilers.runTool(spec, spec.language().toolchain().executable(), folder, out, args);
    } catch (CompileError error) {
      throw new CompileError(NOTE_ON_OUR_OPTIONS.matcher(error.reason()).replaceAll(""));
    }
  }

  /** "./" keeps a name that starts with - or @ from being taken for an option. */
  private static String argument(FileName source) {
    return "./" + source.name();
  }
}
