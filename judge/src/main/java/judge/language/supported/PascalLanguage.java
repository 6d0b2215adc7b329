package judge.language.supported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import judge.files.Folders;
import judge.files.TextDecoder;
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

/** Free Pascal. */
public final class PascalLanguage implements Language {
  private static final String EXECUTABLE = "program";
  private static final Set<String> EXTENSIONS = Set.of(".pas", ".pp", ".dpr");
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

  public PascalLanguage(CompilerRunner compilers) {
    this.compilers = compilers;
  }

  @Override
  public String code() {
    return "pascal";
  }

  @Override
  public boolean isSource(NamedFile file) {
    return EXTENSIONS.contains(file.extension().toLowerCase(Locale.ROOT));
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
  public Sample sample() {
    return new Sample("main.pas", "begin writeln(42) end.\n");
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
        .map(meaning -> "runtime error " + exit.code() + ": " + meaning)
        .map(message -> Diagnosis.crash(message, message));
  }
}
