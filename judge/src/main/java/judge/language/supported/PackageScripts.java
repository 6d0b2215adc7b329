package judge.language.supported;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import judge.files.Folders;
import judge.files.TextDecoder;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.CompilerRunner;
import judge.language.Language;
import judge.language.LanguageDescription;
import judge.language.LanguageDescription.Sample;
import judge.language.Program;
import judge.language.RelatedFiles;
import judge.language.Toolchain;
import judge.language.UnavailableException;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.sandbox.Command;

/**
 * A package's program that comes with its own {@code build} or {@code run} script. No submission is
 * one, so it is not among the {@link Languages}.
 */
public final class PackageScripts implements Language {
  private static final Path SHELL = Path.of("/bin/sh");
  private static final String BUILD = "build";
  private static final String RUN = "run";

  private final CompilerRunner compilers;
  private final List<Language> others;
  private final LanguageDescription description =
      new LanguageDescription(
          "scripts",
          "scripts",
          List.of(),
          RelatedFiles.NONE,
          List::of,
          new Sample(RUN, "#!/bin/sh\necho 42\n"),
          context -> this);

  /** The scripts may use any of {@code others} that is installed. */
  public PackageScripts(CompilerRunner compilers, List<Language> others) {
    this.compilers = compilers;
    this.others = others;
  }

  @Override
  public LanguageDescription description() {
    return description;
  }

  @Override
  public boolean isSource(NamedFile file) {
    return file.name().equals(BUILD) || file.name().equals(RUN);
  }

  private List<Toolchain> installed() {
    return others.stream().flatMap(language -> Toolchain.ifAny(language).stream()).toList();
  }

  @Override
  public Toolchain toolchain() {
    if (!Files.isExecutable(SHELL)) {
      throw new UnavailableException("build and run scripts need " + SHELL);
    }
    List<Path> readable = new ArrayList<>(Toolchain.compilerFolders(SHELL));
    installed().forEach(toolchain -> readable.addAll(toolchain.readable()));
    String versions =
        installed().stream().map(Toolchain::version).collect(Collectors.joining(", "));
    return new Toolchain(SHELL, "sh with " + versions, readable);
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    Folders.copyInto(out, spec.files());
    for (NamedFile file : spec.files()) {
      Path copy = out.resolve(file.name());
      if (isSource(file) && !startsWith(copy, "\177ELF")) {
        Files.writeString(
            copy, TextDecoder.read(copy)); // A CR would end up in the interpreter's name.
      }
      copy.toFile().setExecutable(true);
    }
    if (Files.exists(out.resolve(BUILD))) {
      compilers.run(spec, out, argv(out.resolve(BUILD)), this::withToolchains);
    }
    if (!Files.isRegularFile(out.resolve(RUN))) {
      throw new CompileError("the build script left no file named run");
    }
    return RUN;
  }

  private static List<String> argv(Path script) throws IOException {
    return startsWith(script, "#!") || startsWith(script, "\177ELF")
        ? List.of(script.toString())
        : List.of(SHELL.toString(), script.toString());
  }

  private static boolean startsWith(Path file, String magic) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(magic.length()), ISO_8859_1).equals(magic);
    }
  }

  private Command withToolchains(Command command) {
    StringBuilder path = new StringBuilder();
    installed().forEach(it -> path.append(it.executable().resolveSibling("")).append(':'));
    return command
        .reading(toolchain().readable())
        .withVariable("PATH", path + CompilerRunner.SYSTEM_PATH);
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args)
      throws IOException {
    List<String> argv = argv(program.folder().resolve(RUN));
    return withToolchains(
        Command.of(argv, folder, Program.processLimits(limits, 0)).withArguments(args));
  }
}
