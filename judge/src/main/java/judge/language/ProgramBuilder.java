package judge.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import judge.concurrent.Shutdown;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.language.junit.SuiteToolchain;
import judge.language.jvm.JavacClient;
import judge.language.jvm.JvmCommands;
import judge.language.supported.JavaLanguage;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;
import judge.model.Version;
import judge.sandbox.Sandbox;
import judge.sandbox.ServerPool;
import judge.store.Hash;
import judge.store.Store;

/** Turns sources into programs, compiling each only once. */
public final class ProgramBuilder {
  private static final long SUBMISSION_BYTES = Limits.MIB;
  private static final long PROJECT_BYTES = 8 * Limits.MIB;
  private static final long TOOL_BYTES = 64 * Limits.MIB;

  private final Sandbox sandbox;
  private final TempFolder tempFolder;
  private final Store store;
  private final JvmCommands jvmCommands;
  private final LanguageSelector languages;
  private final SuiteToolchain suites;
  private final Set<Language> provenToWork = ConcurrentHashMap.newKeySet();

  public ProgramBuilder(
      Sandbox sandbox, TempFolder tempFolder, ServerPool servers, Store store, boolean pypy) {
    this.sandbox = sandbox;
    this.tempFolder = tempFolder;
    this.store = store;
    jvmCommands = new JvmCommands(sandbox);
    suites = new SuiteToolchain(tempFolder, servers, jvmCommands);
    JavacClient javac = new JavacClient(sandbox, servers, jvmCommands);
    languages =
        new LanguageSelector(
            new LanguageContext(new CompilerRunner(sandbox, tempFolder), jvmCommands, javac, pypy));
  }

  public JvmCommands jvmCommands() {
    return jvmCommands;
  }

  public SuiteToolchain suites() {
    return suites;
  }

  public List<Language> languages() {
    return languages.all();
  }

  /** A submission's language, which need not be installed. */
  public Language languageOf(Submission submission, Problem problem)
      throws IOException, CompileError {
    checkSize(submission, problem);
    if (problem.suite().isPresent()) {
      return languages.named(JavaLanguage.DESCRIPTION.code());
    }

    Language language = languages.of(submission, BuildSpec.Role.SUBMISSION);
    if (!problem.languages().isEmpty() && !problem.languages().contains(language.family())) {
      throw new CompileError("this problem takes only " + String.join(", ", problem.languages()));
    }
    return language;
  }

  /** The language of one of a problem's own programs, which need not be installed. */
  public Language languageOf(Submission tool) throws IOException, CompileError {
    return languages.of(tool, BuildSpec.Role.TOOL);
  }

  /** How to build a submission, with the files that the problem lays over it. */
  public BuildSpec specFor(Submission submission, Problem problem)
      throws IOException, CompileError {
    Language language = languageOf(submission, problem);
    if (problem.suite().isPresent()) {
      return spec(
          language, BuildSpec.Role.SUBMISSION, false, sourcesForSuite(submission), List.of());
    }
    String family = language.family();
    List<NamedFile> included =
        problem
            .includes()
            .getOrDefault(family, problem.includes().getOrDefault("default", List.of()));
    Map<String, NamedFile> files = new TreeMap<>();
    submission.files().forEach(file -> files.put(file.name(), file));
    included.forEach(file -> files.put(file.name(), file));

    List<String> hints = new ArrayList<>();
    included.stream()
        .filter(file -> file.stem().matches("(?i)main|__main__") && language.isSource(file))
        .forEach(driver -> hints.add(driver.name()));
    submission.entryPoint().ifPresent(hints::add);
    hints.add(problem.name());
    return spec(
        language,
        BuildSpec.Role.SUBMISSION,
        problem.runKind().console(),
        List.copyOf(files.values()),
        hints);
  }

  private static List<NamedFile> sourcesForSuite(Submission submission) {
    return submission.files().stream().filter(SuiteToolchain::isSource).toList();
  }

  /** How to build one of a problem's own programs. */
  public BuildSpec specFor(Submission tool, BuildSpec.Role role) throws IOException, CompileError {
    checkSize(tool, TOOL_BYTES);
    return spec(
        languages.of(tool, role), role, false, tool.files(), tool.entryPoint().stream().toList());
  }

  /** How to build a language's sample program. */
  public BuildSpec sampleSpec(Language language) throws IOException {
    Path file = tempFolder.newFolder("sample").resolve(language.description().sample().fileName());
    Files.writeString(file, language.description().sample().text());
    return spec(language, BuildSpec.Role.SUBMISSION, false, List.of(NamedFile.of(file)), List.of());
  }

  /** Refuses a submission whose sources are too large for this kind of problem. */
  public static void checkSize(Submission submission, Problem problem)
      throws IOException, CompileError {
    if (problem.suite().isPresent()) {
      checkSize(Submission.of("", sourcesForSuite(submission)), PROJECT_BYTES);
    } else {
      checkSize(submission, SUBMISSION_BYTES);
    }
  }

  private static void checkSize(Submission program, long limit) throws IOException, CompileError {
    long total = 0;
    for (NamedFile file : program.files()) {
      total += Files.size(file.content());
    }
    if (total > limit) {
      throw new CompileError(
          "the sources are larger than the limit of " + limit / Limits.MIB + " MiB");
    }
  }

  private BuildSpec spec(
      Language language,
      BuildSpec.Role role,
      boolean console,
      List<NamedFile> files,
      List<String> firstHints)
      throws IOException {
    List<String> hints = new ArrayList<>(firstHints);
    hints.addAll(List.of("__main__", "main"));
    Toolchain toolchain = language.toolchain();
    Hash key =
        new Hash()
            .add(List.of("compile", Version.BUILD, "" + sandbox.isConfined(), role.name()))
            .add(List.of(language.code(), toolchain.version(), toolchain.executable().toString()))
            .add(console ? 1 : 0)
            .add(hints);
    // Installing a header or a module, which can mend a failure, changes one of these folders.
    toolchain.readable().forEach(path -> key.add(path.toFile().lastModified()));
    for (NamedFile file : files) {
      key.add(file.name()).add(Hash.of(file.content()));
    }
    return new BuildSpec(language, role, console, files, hints, key.hex());
  }

  /** The program, in a folder of its own. */
  public Program build(BuildSpec spec) throws IOException, CompileError {
    PackedProgram packed = buildPacked(spec);
    try {
      packed.unpack();
      return packed.program();
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  /** As {@link #build}, for a program that may never have to run. */
  public PackedProgram buildPacked(BuildSpec spec) throws IOException, CompileError {
    Optional<byte[]> cached = store.get(spec.key());
    byte[] encoded = cached.isPresent() ? cached.get() : compileAndKeep(spec);
    return new PackedProgram(spec, encoded, tempFolder.newPath("program"));
  }

  private byte[] compileAndKeep(BuildSpec spec) throws IOException {
    byte[] encoded;
    try {
      encoded = compile(spec);
      provenToWork.add(spec.language());
    } catch (CompileError error) {
      proveToWork(spec.language());
      encoded = BuildCodec.encode(error);
    }
    if (Shutdown.hasBegun()) {
      throw new CancellationException("the judge is stopping");
    }
    store.put(spec.key(), encoded);
    return encoded;
  }

  private byte[] compile(BuildSpec spec) throws IOException, CompileError {
    Path out = tempFolder.newFolder("build");
    try {
      return BuildCodec.encode(out, spec.language().compile(spec, out));
    } finally {
      Folders.delete(out);
    }
  }

  /** A broken compiler must not pass for a student's mistake. */
  private void proveToWork(Language language) throws IOException {
    try {
      if (!provenToWork.contains(language)) {
        compile(sampleSpec(language));
        provenToWork.add(language);
      }
    } catch (CompileError error) {
      throw new UnavailableException(
          language.toolchain().executable() + " cannot compile anything here: " + error.reason());
    }
  }
}
