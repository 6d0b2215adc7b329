package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.Diagnosis;
import judge.language.Language;
import judge.language.LanguageDescription;
import judge.language.LanguageDescription.Sample;
import judge.language.Program;
import judge.language.RelatedFiles;
import judge.language.Toolchain;
import judge.language.syntax.Outline;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.language.syntax.Span;
import judge.model.FileName;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** C and C++, by GCC or Clang. */
public final class CFamilyLanguage implements Language {
  private static final String EXECUTABLE = "program";
  private static final SourceSyntax SYNTAX = new Syntax();
  private static final RelatedFiles RELATED_FILES =
      RelatedFiles.NONE
          .withIncluded(".h", ".hpp", ".hh")
          .withCompiled(".exe", ".o", ".obj")
          .withProject(".cbp", ".layout", ".depend", ".sln", ".vcxproj", "makefile", "cmakelists")
          .withToolFolders("CMakeFiles", "cmake-build-.*");

  public static final LanguageDescription C =
      new LanguageDescription(
          "c",
          "C",
          List.of(".c"),
          RELATED_FILES,
          SYNTAX,
          new Sample("main.c", "#include <stdio.h>\nint main(void) { puts(\"42\"); }\n"),
          context -> new CFamilyLanguage(context.compilers(), false));
  public static final LanguageDescription CPP =
      new LanguageDescription(
          "cpp",
          "C++",
          List.of(".cpp", ".cc", ".cxx", ".c++"),
          RELATED_FILES,
          SYNTAX,
          new Sample("main.cpp", "#include <iostream>\nint main() { std::cout << 42; }\n"),
          context -> new CFamilyLanguage(context.compilers(), true));

  private final CompilerRunner compilers;
  private final boolean cpp;
  private final Toolchain.Lazy toolchain = new Toolchain.Lazy(this::find);

  private CFamilyLanguage(CompilerRunner compilers, boolean cpp) {
    this.compilers = compilers;
    this.cpp = cpp;
  }

  @Override
  public LanguageDescription description() {
    return cpp ? CPP : C;
  }

  /** As for GCC, a capital C means C++. */
  @Override
  public boolean isSource(NamedFile file) {
    return file.extension().equals(".C") ? cpp : Language.super.isSource(file);
  }

  @Override
  public Toolchain toolchain() {
    return toolchain.get();
  }

  private Toolchain find() {
    Path found =
        cpp ? Toolchain.onPath("g++", "c++", "clang++") : Toolchain.onPath("gcc", "cc", "clang");
    String about = Toolchain.ask(found, "-v");
    // Behind a shim or ccache, only the compiler itself can say where it is.
    Path driver =
        Stream.of(
                find("^COLLECT_GCC=(/.*)", about),
                find("^COLLECT_LTO_WRAPPER=(/.*?)/lib(?:exec|64)?/gcc/", about)
                    .map(prefix -> prefix + (cpp ? "/bin/g++" : "/bin/gcc")),
                find("^InstalledDir: (/.*)", about).map(bin -> bin + (cpp ? "/clang++" : "/clang")))
            .flatMap(Optional::stream)
            .map(Path::of)
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(found);
    String version = find("^(.*(?:gcc|clang) version .*)", about).orElse(driver.toString());
    return new Toolchain(
        driver, version.strip(), Toolchain.compilerFolders(Toolchain.realPath(driver)));
  }

  private static Optional<String> find(String regex, String text) {
    Matcher matcher = Pattern.compile(regex, Pattern.MULTILINE).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    List<String> args = new ArrayList<>(List.of("-O2", "-pipe", "-w", "-DONLINE_JUDGE", "-I."));
    args.addAll(cpp ? List.of("-std=gnu++2a", "-xc++") : List.of("-std=gnu17", "-xc"));
    // "./" keeps a name that starts with - or @ from being taken for an option.
    spec.sources().forEach(source -> args.add("./" + source.name()));
    args.addAll(List.of("-o", out.resolve(EXECUTABLE).toString(), "-lm", "-pthread"));
    compilers.compile(spec, out, args);
    return EXECUTABLE;
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args) {
    // A compiler outside the system's folders brings its own standard library.
    Path prefix = Toolchain.prefixOf(Toolchain.realPath(toolchain().executable()));
    return program
        .nativeCommand(limits, folder, args)
        .reading(List.of(prefix.resolve("lib"), prefix.resolve("lib64")));
  }

  @Override
  public Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    if (exit.stop() != Exit.Stop.NONE || exit.exitedWith(0)) {
      return Optional.empty();
    }
    return find("throwing an instance of '(.{1,200})'", errors)
        .map(
            type ->
                Diagnosis.crash(
                    exit.describe()
                        + ": uncaught "
                        + type
                        + find("what\\(\\): +(.{1,200})", errors).map(": "::concat).orElse(""),
                    PublicReason.of(PublicPhrase.EXCEPTION)));
  }

  private static final class Syntax implements SourceSyntax {
    private static final Pattern MAIN = Pattern.compile("\\bmain\\s*+\\(");
    private static final Pattern INCLUDE = Pattern.compile("#\\s*+include\\s*+[\"<]([^\">\\n]++)");

    /** A header, as an include line names it. */
    private record Included(String name) implements FileName {}

    @Override
    public List<Span> commentsAndLiterals() {
      return Span.LIKE_C;
    }

    @Override
    public Outline outline(FileName file, String code) {
      return Outline.of(!isHeader(file) && MAIN.matcher(code).find());
    }

    private static boolean isHeader(FileName file) {
      return file.hasExtension(RELATED_FILES.included());
    }

    @Override
    public List<String> offeredNames(ParsedSource source) {
      return isHeader(source) || source.outline().mains() > 0
          ? List.of(source.baseName())
          : List.of(source.baseName(), bodyOf(source));
    }

    private static String bodyOf(FileName header) {
      return "body of " + header.stem();
    }

    /** A header brings its body. */
    @Override
    public Stream<String> mentionedNames(ParsedSource source, List<ParsedSource> all) {
      Stream<String> included =
          INCLUDE
              .matcher(source.text())
              .results()
              .map(include -> new Included(include.group(1)))
              .flatMap(header -> Stream.of(header.baseName(), bodyOf(header)));
      return source.outline().mains() > 0
          ? Stream.concat(included, bodiesWithoutHeader(source, all))
          : included;
    }

    /** A body with no header of its name goes with its folder's programs. */
    private static Stream<String> bodiesWithoutHeader(
        ParsedSource program, List<ParsedSource> all) {
      boolean alone = all.stream().allMatch(it -> it == program || it.outline().mains() == 0);
      Set<String> names = all.stream().map(ParsedSource::baseName).collect(Collectors.toSet());
      return all.stream()
          .filter(other -> alone || other.folder().equals(program.folder()))
          .filter(other -> !names.contains(other.stem() + ".h"))
          .filter(other -> !names.contains(other.stem() + ".hpp"))
          .map(Syntax::bodyOf);
    }
  }
}
