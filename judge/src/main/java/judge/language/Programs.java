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
import judge.files.Folders;
import judge.files.Shutdown;
import judge.files.TempFolder;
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
public final class Programs {
  private static final long SUBMISSION_BYTES = Limits.MIB;
  private static final long TOOL_BYTES = 64 * Limits.MIB;

  private final Sandbox sandbox;
  private final TempFolder tempFolder;
  private final Store store;
  private final Jvms jvms;
  private final Languages languages;
  private final Set<Language> provenToWork = ConcurrentHashMap.newKeySet();

  public Programs(
      Sandbox sandbox, TempFolder tempFolder, ServerPool servers, Store store, boolean pypy) {
    this.sandbox = sandbox;
    this.tempFolder = tempFolder;
    this.store = store;
    jvms = new Jvms(sandbox);
    Java java = new Java(jvms, new Javac(sandbox, servers, jvms));
    languages = new Languages(new Compilers(sandbox, tempFolder), java, pypy);
  }

  public Jvms jvms() {
    return jvms;
  }

  public List<Language> languages() {
    return languages.all();
  }

  /** A submission's language, which need not be installed. */
  public Language languageOf(Submission submission, Problem problem)
      throws IOException, CompileError {
    checkSize(submission, SUBMISSION_BYTES);
    Language language = languages.of(submission, Recipe.Role.SUBMISSION);
    if (!problem.languages().isEmpty() && !problem.languages().contains(familyOf(language))) {
      throw new CompileError("this problem takes only " + String.join(", ", problem.languages()));
    }
    return language;
  }

  /** The language of one of a problem's own programs, which need not be installed. */
  public Language languageOf(Submission tool) throws IOException, CompileError {
    return languages.of(tool, Recipe.Role.TOOL);
  }

  private static String familyOf(Language language) {
    return language instanceof Python ? "python3" : language.code();
  }

  /** How to build a submission, with the files that the problem lays over it. */
  public Recipe recipeFor(Submission submission, Problem problem) throws IOException, CompileError {
    Language language = languageOf(submission, problem);
    String family = familyOf(language);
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
    return recipe(language, Recipe.Role.SUBMISSION, List.copyOf(files.values()), hints);
  }

  /** How to build one of a problem's own programs. */
  public Recipe recipeFor(Submission tool, Recipe.Role role) throws IOException, CompileError {
    checkSize(tool, TOOL_BYTES);
    return recipe(
        languages.of(tool, role), role, tool.files(), tool.entryPoint().stream().toList());
  }

  /** How to build a language's sample program. */
  public Recipe sampleRecipe(Language language) throws IOException {
    Path file = tempFolder.newFolder("sample").resolve(language.sample().fileName());
    Files.writeString(file, language.sample().text());
    return recipe(language, Recipe.Role.SUBMISSION, List.of(NamedFile.of(file)), List.of());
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

  private Recipe recipe(
      Language language, Recipe.Role role, List<NamedFile> files, List<String> firstHints)
      throws IOException {
    List<String> hints = new ArrayList<>(firstHints);
    hints.addAll(List.of("__main__", "main"));
    Toolchain toolchain = language.toolchain();
    Hash key =
        new Hash()
            .add(List.of("compile", Version.BUILD, "" + sandbox.isConfined(), role.name()))
            .add(List.of(language.code(), toolchain.version(), toolchain.executable().toString()))
            .add(hints);
    // Installing a header or a module, which can mend a failure, changes one of these folders.
    toolchain.readable().forEach(path -> key.add(path.toFile().lastModified()));
    for (NamedFile file : files) {
      key.add(file.name()).add(Hash.of(file.content()));
    }
    return new Recipe(language, role, files, hints, key.hex());
  }

  /** The program, in a folder of its own. */
  public Program build(Recipe recipe) throws IOException, CompileError {
    Optional<byte[]> cached = store.get(recipe.key());
    byte[] bundle = cached.isPresent() ? cached.get() : compileAndKeep(recipe);
    Path folder = tempFolder.newFolder("program");
    try {
      return new Program(recipe, folder, Bundle.unpack(bundle, folder));
    } catch (CompileError | IOException e) {
      Folders.delete(folder);
      throw e;
    }
  }

  private byte[] compileAndKeep(Recipe recipe) throws IOException {
    byte[] bundle;
    try {
      bundle = compile(recipe);
      provenToWork.add(recipe.language());
    } catch (CompileError error) {
      proveToWork(recipe.language());
      bundle = Bundle.of(error);
    }
    if (Shutdown.hasBegun()) {
      throw new CancellationException("the judge is stopping");
    }
    store.put(recipe.key(), bundle);
    return bundle;
  }

  private byte[] compile(Recipe recipe) throws IOException, CompileError {
    Path out = tempFolder.newFolder("build");
    try {
      return Bundle.of(out, recipe.language().compile(recipe, out));
    } finally {
      Folders.delete(out);
    }
  }

  /** A broken compiler must not pass for a student's mistake. */
  private void proveToWork(Language language) throws IOException {
    try {
      if (!provenToWork.contains(language)) {
        compile(sampleRecipe(language));
        provenToWork.add(language);
      }
    } catch (CompileError error) {
      throw new UnavailableException(
          language.toolchain().executable() + " cannot compile anything here: " + error.reason());
    }
  }
}
