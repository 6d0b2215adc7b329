package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import judge.language.syntax.SourceSyntax;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** C and C++, by GCC or Clang. */
public final class CFamilyLanguage implements Language {
  /** A program's own exception could be named after its input. */
  private static final List<String> STANDARD_EXCEPTIONS =
      Stream.of(
              """
              bad_alloc bad_array_new_length bad_cast bad_function_call bad_optional_access
              bad_variant_access domain_error exception invalid_argument length_error logic_error
              out_of_range overflow_error range_error runtime_error system_error underflow_error"""
                  .split("\\s+"))
          .map("std::"::concat)
          .toList();

  private static final SourceSyntax SYNTAX = new CFamilySyntax();
  private static final RelatedFiles RELATED_FILES =
      RelatedFiles.NONE
          .withIncluded(".h", ".hpp", ".hh", ".hxx")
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
    CFamilyBuild.build(spec, compilers, cpp, out);
    return CFamilyBuild.EXECUTABLE;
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
                    PublicReason.listedIn(STANDARD_EXCEPTIONS, type)
                        .orElse(PublicReason.of(PublicPhrase.EXCEPTION))));
  }
}
