package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.Diagnosis;
import judge.language.Language;
import judge.language.Program;
import judge.language.Toolchain;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** C and C++, by GCC or Clang. */
public final class CFamilyLanguage implements Language {
  private static final String EXECUTABLE = "program";
  private static final Set<String> CPP_EXTENSIONS = Set.of(".cc", ".cpp", ".cxx", ".c++");

  private final CompilerRunner compilers;
  private final boolean cpp;
  private final Toolchain.Lazy toolchain = new Toolchain.Lazy(this::find);

  private CFamilyLanguage(CompilerRunner compilers, boolean cpp) {
    this.compilers = compilers;
    this.cpp = cpp;
  }

  public static CFamilyLanguage c(CompilerRunner compilers) {
    return new CFamilyLanguage(compilers, false);
  }

  public static CFamilyLanguage cpp(CompilerRunner compilers) {
    return new CFamilyLanguage(compilers, true);
  }

  @Override
  public String code() {
    return cpp ? "cpp" : "c";
  }

  @Override
  public boolean isSource(NamedFile file) {
    String extension = file.extension();
    return cpp
        ? extension.equals(".C") || CPP_EXTENSIONS.contains(extension.toLowerCase(Locale.ROOT))
        : extension.equals(".c");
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
  public Sample sample() {
    return cpp
        ? new Sample("main.cpp", "#include <iostream>\nint main() { std::cout << 42; }\n")
        : new Sample("main.c", "#include <stdio.h>\nint main(void) { puts(\"42\"); }\n");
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
                    "an exception was not caught"));
  }
}
