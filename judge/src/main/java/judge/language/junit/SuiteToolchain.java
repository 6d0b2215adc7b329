package judge.language.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.guest.compiler.CompilerReport;
import judge.guest.compiler.Lack;
import judge.guest.compiler.SuiteCompilerServer;
import judge.guest.compiler.SuiteFault;
import judge.language.CompileError;
import judge.language.jvm.CompilerTurn;
import judge.language.jvm.JvmCommands;
import judge.language.jvm.MainClassFinder;
import judge.language.supported.JavaLanguage;
import judge.language.syntax.Outline;
import judge.language.syntax.ParsedSource;
import judge.model.FileName;
import judge.model.JudgeException;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.Suite;
import judge.sandbox.Command;
import judge.sandbox.Exit;
import judge.sandbox.JvmServer;
import judge.sandbox.ProcessLimits;
import judge.sandbox.ServerPool;
import judge.store.Hash;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Lists and compiles suites in a warm, confined JVM, and makes the command that runs them. */
public final class SuiteToolchain {
  private static final long MIB = Limits.MIB;
  private static final ProcessLimits COMPILER_LIMITS =
      new ProcessLimits(60_000, 60_000, 1024 * MIB, 16 * MIB, MIB, 128 * MIB);
  private static final int LONGEST_REPORT = 64 << 20;

  private final TempFolder tempFolder;
  private final ServerPool servers;
  private final JvmCommands jvmCommands;
  private final CompilerTurn turn = new CompilerTurn();
  private final Map<String, String> jarHashes = new HashMap<>();
  private final Map<String, SuiteLibraries> librariesByHash = new HashMap<>();
  private @Nullable JUnitJars jars;

  private record Compiled(JvmServer.Reply reply, String report, String errors) {}

  public SuiteToolchain(TempFolder tempFolder, ServerPool servers, JvmCommands jvmCommands) {
    this.tempFolder = tempFolder;
    this.servers = servers;
    this.jvmCommands = jvmCommands;
  }

  /** The lines of {@link CompilerReport} about a suite's tests and the teacher's own code. */
  public String list(Suite suite, List<NamedFile> teachersCode) throws IOException {
    List<String> request = List.of(SuiteCompilerServer.LIST);
    try {
      return compile(suite, suite.files(), teachersCode, request, Optional.empty());
    } catch (CompileError error) {
      throw new JudgeException("the suite could not be read: " + error.reason(), error);
    }
  }

  /** Throws only if the compiler itself fails; errors in the sources are a part of the build. */
  public SuiteBuild build(Suite suite, Suite.TestSources tests, List<NamedFile> own)
      throws IOException, CompileError {
    Path compiled = tempFolder.newPath("classes");
    try {
      List<String> request = List.of(SuiteCompilerServer.BUILD, "" + suite.allTypesKnown());
      String report = compile(suite, tests, own, request, Optional.of(compiled));
      List<NamedFile> givenData = suite.given().stream().filter(it -> !isSource(it)).toList();
      Path folder = tempFolder.newFolder("suite");
      Folders.copyInto(folder, givenData);
      Folders.copyInto(folder, tests.resources());
      Set<String> means = rewrite(compiled, folder);
      CompilerReport.HIDDEN
          .in(report)
          .forEach(it -> means.add("its own class in place of " + it.get(0)));
      Map<String, String> replaced = new TreeMap<>();
      CompilerReport.REPLACED.in(report).forEach(it -> replaced.put(it.get(0), it.get(1)));
      SuiteLibraries libraries = librariesOf(suite);
      return new SuiteBuild(
          folder,
          libraries,
          Stream.of(
                  givenData,
                  tests.data(),
                  libraries.data(),
                  asInAProject(own, compiled.resolve("own"), folder))
              .flatMap(List::stream)
              .toList(),
          CompilerReport.FAULT.in(report).stream()
              .map(
                  it ->
                      new SuiteFault(
                          it.get(0), it.get(1), new Lack(it.get(2), it.get(3), it.get(4))))
              .toList(),
          CompilerReport.ERROR.in(report).stream().map(it -> it.get(0)).toList(),
          replaced,
          means);
    } finally {
      Folders.delete(compiled);
    }
  }

  /** Runs the tests of a plan in {@code workFolder}. */
  public Command runner(SuiteBuild build, Path plan, Limits limits, Path workFolder)
      throws IOException {
    List<Path> classPath =
        Stream.concat(build.libraries().classPath().stream(), Stream.of(build.folder())).toList();
    return jvmCommands
        .suiteRunner(classPath, build.libraries().jvmFlags(), jars().archive(), limits, workFolder)
        .withArguments(List.of("" + plan))
        .reading(List.of(plan));
  }

  /** IDEs add module-info.java, which would turn the code into a module. */
  public static boolean isSource(FileName file) {
    return file.hasExtension(".java") && !file.stem().equals("module-info");
  }

  private String compile(
      Suite suite,
      Suite.TestSources tests,
      List<NamedFile> own,
      List<String> request,
      Optional<Path> out)
      throws IOException, CompileError {
    List<Path> classPath = librariesOf(suite).classPath();
    Compiled compiled =
        turn.take(
            () ->
                servers.use(
                    "suites " + classPath,
                    folder -> jvmCommands.suiteCompiler(classPath, folder, COMPILER_LIMITS),
                    server -> {
                      Path folder = server.folder();
                      Folders.empty(folder);
                      copyAsText(own, folder.resolve("own"));
                      copyAsText(suite.given(), folder.resolve("given"));
                      copyAsText(tests.sources(), folder.resolve("tests"));
                      Files.write(folder.resolve("expected"), suite.expectedTypes());
                      Files.createDirectory(folder.resolve("classes"));
                      JvmServer.Reply reply = server.ask(request);
                      if (out.isPresent()) {
                        Files.move(folder.resolve("classes"), out.get());
                      }
                      return new Compiled(
                          reply,
                          BoundedRead.text(folder.resolve("report"), LONGEST_REPORT),
                          server.errors());
                    }));
    if (compiled.reply().is(SuiteCompilerServer.DONE)) {
      return compiled.report();
    }
    // What it printed may quote the tests.
    Exit exit = compiled.reply().exit();
    if (compiled.errors().contains("StackOverflowError")) {
      throw new CompileError("the source is nested too deeply for the compiler's stack limit");
    } else if (exit.stop() == Exit.Stop.CPU
        || exit.stop() == Exit.Stop.MEMORY
        || compiled.errors().contains("OutOfMemoryError")) {
      throw new CompileError("compiling needed more time or memory than its limits allow");
    }
    throw new JudgeException(
        "the compiler failed ("
            + exit.describe()
            + "): "
            + compiled.errors().lines().findFirst().orElse(""));
  }

  private static void copyAsText(List<NamedFile> files, Path folder) throws IOException {
    Files.createDirectory(folder);
    for (NamedFile file : files) {
      if (isSource(file)) {
        Path copy = folder.resolve(file.name());
        Folders.createParent(copy);
        Files.write(copy, TextDecoder.read(file.content()).getBytes(UTF_8));
      }
    }
  }

  /** The sources that have compiled, as UTF-8, where a test that reads them looks for them. */
  private static List<NamedFile> asInAProject(List<NamedFile> own, Path classes, Path copies)
      throws IOException {
    List<NamedFile> placed = new ArrayList<>();
    for (NamedFile file : own.stream().filter(SuiteToolchain::isSource).toList()) {
      String text = TextDecoder.read(file.content());
      Outline outline = new ParsedSource(file, text, JavaLanguage.DESCRIPTION.syntax()).outline();
      String folder =
          outline.packageName().isEmpty() ? "" : outline.packageName().replace('.', '/') + "/";
      Optional<String> type =
          Stream.concat(Stream.of(file.stem()), outline.topLevelNames().stream())
              .filter(outline.topLevelNames()::contains)
              .filter(name -> Files.exists(classes.resolve(folder + name + ".class")))
              .findFirst();
      if (type.isPresent()) {
        Path copy = Files.write(copies.resolve(".source" + placed.size()), text.getBytes(UTF_8));
        placed.add(new NamedFile("src/main/java/" + folder + type.get() + ".java", copy));
      }
    }
    return placed;
  }

  /** Puts the classes of all parts into one folder, and returns the student's doubtful means. */
  private static Set<String> rewrite(Path parts, Path folder) throws IOException {
    List<NamedFile> classes = Folders.filesBelow(parts);
    SuiteRewriter rewriter =
        new SuiteRewriter(
            MainClassFinder.readClasses(
                Files.createDirectories(parts.resolve("own")), ClassReader.SKIP_CODE));
    for (NamedFile file : classes) {
      Path copy = folder.resolve(file.name().substring(file.name().indexOf('/') + 1));
      Folders.createParent(copy);
      Files.write(copy, rewriter.rewrite(Files.readAllBytes(file.content())));
    }
    return rewriter.doubtfulMeans;
  }

  private synchronized JUnitJars jars() throws IOException {
    if (jars == null) {
      jars = JUnitJars.find(tempFolder);
    }
    return jars;
  }

  private synchronized SuiteLibraries librariesOf(Suite suite) throws IOException {
    String hash = hashOfLibraries(suite);
    SuiteLibraries libraries = librariesByHash.get(hash);
    if (libraries == null) {
      libraries = SuiteLibraries.of(suite.libraries(), jars(), tempFolder);
      librariesByHash.put(hash, libraries);
    }
    return libraries;
  }

  /** Reads the jars only if they have changed since it last did. */
  public synchronized String hashOfLibraries(Suite suite) throws IOException {
    Hash all = new Hash();
    for (NamedFile jar : suite.libraries()) {
      Path file = jar.content();
      String stamp = file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
      if (!jarHashes.containsKey(stamp)) {
        jarHashes.put(stamp, Hash.of(file));
      }
      all.add(jar.name()).add(jarHashes.get(stamp));
    }
    return all.hex();
  }
}
