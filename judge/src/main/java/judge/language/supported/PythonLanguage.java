package judge.language.supported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import judge.language.UnavailableException;
import judge.language.syntax.SourceSyntax;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** Python 3, by CPython or PyPy. Compiling is a check of the syntax. */
public final class PythonLanguage implements Language {
  private static final SourceSyntax SYNTAX = new PythonSyntax();
  public static final LanguageDescription CPYTHON = describe("python3", false);
  public static final LanguageDescription PYPY = describe("pypy3", true);

  private static final String ABOUT =
      """
      import os, platform, site, sys, sysconfig
      folders = [os.path.join(sys.base_prefix, it) for it in ('lib', 'lib64', 'lib-python', 'lib_pypy')]
      folders += [os.path.dirname(os.__file__)] + site.getsitepackages([sys.base_prefix])
      folders += filter(os.path.isabs, (sysconfig.get_config_var('TZPATH') or '').split(os.pathsep))
      name = platform.python_implementation() + ' ' + platform.python_version()
      print(os.path.realpath(sys.executable), name, *folders, sep='\\t')
      """;

  private final CompilerRunner compilers;
  private final boolean pypy;
  private final boolean submissionsUsePypy;
  private final Toolchain.Lazy toolchain = new Toolchain.Lazy(this::find);

  private PythonLanguage(LanguageContext context, boolean pypy) {
    this.compilers = context.compilers();
    this.pypy = pypy;
    this.submissionsUsePypy = context.pypy();
  }

  private static LanguageDescription describe(String code, boolean pypy) {
    return new LanguageDescription(
        code,
        "Python 3",
        List.of(".py", ".py3"),
        RelatedFiles.NONE.withCompiled(".pyc").withToolFolders("__pycache__", "site-packages"),
        SYNTAX,
        new Sample("main.py", "print(42)\n"),
        context -> new PythonLanguage(context, pypy));
  }

  @Override
  public LanguageDescription description() {
    return pypy ? PYPY : CPYTHON;
  }

  @Override
  public String runtimeFor(List<NamedFile> files, BuildSpec.Role role) throws IOException {
    if (pypy) {
      return code();
    }
    String shebang = shebang(files);
    if (shebang.contains("python2")) {
      throw new UnavailableException("Python 2 is not supported");
    }
    boolean wantsPypy =
        shebang.contains("pypy") || (submissionsUsePypy && role == BuildSpec.Role.SUBMISSION);
    return wantsPypy ? PYPY.code() : code();
  }

  /** The interpreter that the first line of any source asks for, or "". */
  private String shebang(List<NamedFile> files) throws IOException {
    for (NamedFile file : files) {
      String text = isSource(file) ? TextDecoder.read(file.content()) : "";
      if (text.startsWith("#!")) {
        return text.lines().findFirst().orElse("");
      }
    }
    return "";
  }

  @Override
  public Toolchain toolchain() {
    return toolchain.get();
  }

  private Toolchain find() {
    Path found = Toolchain.onPath(code());
    String printed = Toolchain.ask(found, "-I", "-c", ABOUT);
    // A shim may have printed something of its own.
    List<String> about =
        printed
            .lines()
            .map(line -> List.of(line.split("\t")))
            .filter(fields -> fields.size() > 2)
            .findFirst()
            .orElseThrow(() -> new UnavailableException(found + " is not Python 3"));
    Path executable = Path.of(about.get(0));
    List<Path> readable = new ArrayList<>(List.of(executable, Path.of("/usr/local/lib")));
    about.stream().skip(2).map(Path::of).forEach(readable::add);
    if (pypy && !executable.startsWith("/usr/bin")) {
      readable.add(executable.resolveSibling("")); // Its main library lies beside it.
    }
    return new Toolchain(executable, about.get(1), readable);
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    return PythonBuild.build(spec, compilers, out);
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args) {
    String script = program.folder().resolve(program.entry()).toString();
    // With -u, a prompt is printed at once, as at a terminal.
    List<String> argv =
        List.of(
            toolchain().executable().toString(), program.spec().console() ? "-sBu" : "-sB", script);
    return Command.of(argv, folder, Program.processLimits(limits, (pypy ? 64 : 12) * Limits.MIB))
        .withArguments(args)
        .reading(toolchain().readable())
        .withVariable("PYTHONUTF8", "1")
        .withVariable("PYTHONHASHSEED", "0")
        // PyPy would otherwise size it by the processor's cache, and so differ between machines.
        .withVariable("PYPY_GC_NURSERY", "4MB");
  }

  @Override
  public Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    return PythonTraceback.diagnose(program, exit, errors);
  }
}
