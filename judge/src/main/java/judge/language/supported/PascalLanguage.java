package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.files.Folders;
import judge.files.TextDecoder;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.Diagnosis;
import judge.language.Language;
import judge.language.LanguageContext;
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
import judge.model.PublicReason;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** Free Pascal. */
public final class PascalLanguage implements Language {
  public static final LanguageDescription DESCRIPTION =
      new LanguageDescription(
          "pascal",
          "Pascal",
          List.of(".pas", ".pp", ".dpr"),
          RelatedFiles.NONE
              .withIncluded(".inc", ".lpr")
              .withCompiled(".ppu")
              .withProject(".lpi", ".lps")
              .withToolFolders("__history"),
          new Syntax(),
          new Sample("main.pas", "begin writeln(42) end.\n"),
          PascalLanguage::new);

  private static final String EXECUTABLE = "program";
  private static final Pattern UNIT = Pattern.compile("(?im)^\\s*unit\\s+[\\w.]+\\s*;");

  /** The runtime turns signals and failed checks into these exit codes. */
  private static final Map<Integer, String> RUNTIME_ERRORS =
      Map.of(
          2, "file not found",
          103, "file not open",
          106, "invalid numeric format",
          200, "SIGFPE (division by zero)",
          201, "range check error",
          202, "stack overflow",
          207, "SIGFPE (invalid floating-point operation)",
          215, "arithmetic overflow",
          216, "SIGSEGV (segmentation fault)",
          217, "an exception was not caught");

  private final CompilerRunner compilers;
  private final Toolchain.Lazy toolchain = new Toolchain.Lazy(PascalLanguage::find);

  private PascalLanguage(LanguageContext context) {
    this.compilers = context.compilers();
  }

  @Override
  public LanguageDescription description() {
    return DESCRIPTION;
  }

  @Override
  public Toolchain toolchain() {
    return toolchain.get();
  }

  private static Toolchain find() {
    Path driver = Toolchain.onPath("fpc");
    Path compiler = Toolchain.realPath(Path.of(Toolchain.ask(driver, "-PB")));
    List<Path> readable = new ArrayList<>(Toolchain.compilerFolders(compiler));
    readable.add(compiler.resolveSibling(""));
    readable.add(Toolchain.prefixOf(compiler).resolve("etc/fpc.cfg"));
    readable.add(Path.of("/etc/fpc.cfg"));
    return new Toolchain(compiler, "Free Pascal " + Toolchain.ask(driver, "-iV"), readable);
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    List<NamedFile> programs = new ArrayList<>();
    for (NamedFile source : spec.sources()) {
      if (!UNIT.matcher(TextDecoder.read(source.content())).find()) {
        programs.add(source);
      }
    }
    String main = "./" + spec.entryAmong(programs).name();
    Path executable = out.resolve(EXECUTABLE);
    compilers.compile(
        spec,
        out,
        List.of("-O2", "-Sg", "-Se5", "-l-", "-v0e", "-dONLINE_JUDGE", "-o" + executable, main));
    for (Path file : Folders.list(out)) {
      if (!file.equals(executable)) {
        Folders.delete(file);
      }
    }
    if (!Files.isRegularFile(executable)) {
      throw new CompileError("this is a unit or a library, not a program");
    }
    return EXECUTABLE;
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args) {
    return program.nativeCommand(limits, folder, args);
  }

  @Override
  public Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    return Optional.ofNullable(RUNTIME_ERRORS.get(exit.code()))
        .flatMap(meaning -> PublicReason.listedIn(RUNTIME_ERRORS.values(), meaning))
        .map(
            meaning ->
                Diagnosis.crash("runtime error " + exit.code() + ": " + meaning.text(), meaning));
  }

  private static final class Syntax implements SourceSyntax {
    private static final Pattern STARTS_UNIT = Pattern.compile("(?i)\\s*+unit\\s");
    private static final Pattern PROGRAM = Pattern.compile("(?i)\\A\\s*+program\\s++(\\w++)");
    private static final Pattern USES = Pattern.compile("(?i)\\buses\\s[^;]*+");
    private static final Pattern INCLUDE = Pattern.compile("(?i)\\{\\$i(?:nclude)?\\s[^}]*+");

    @Override
    public List<Span> commentsAndLiterals() {
      return List.of(
          Span.lineComment("//"),
          Span.blockComment("{", "}"),
          Span.blockComment("(*", "*)"),
          new Span("'", "'", false, true));
    }

    @Override
    public Outline outline(FileName file, String code) {
      boolean startable = !file.hasExtension(".inc") && !STARTS_UNIT.matcher(code).lookingAt();
      List<String> names = PROGRAM.matcher(code).results().map(it -> it.group(1)).toList();
      return new Outline(startable ? 1 : 0, "", names, List.of());
    }

    @Override
    public List<String> offeredNames(ParsedSource source) {
      return List.of(source.stem().toLowerCase(Locale.ROOT));
    }

    /** An include is written as a comment, so it is looked for in the whole text. */
    @Override
    public Stream<String> mentionedNames(ParsedSource source, List<ParsedSource> all) {
      return Stream.concat(
              USES.matcher(source.code()).results(), INCLUDE.matcher(source.text()).results())
          .flatMap(clause -> SourceSyntax.words(clause.group().toLowerCase(Locale.ROOT)));
    }
  }
}
