package judge.language.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.guest.CompilerServer;
import judge.guest.Launcher;
import judge.guest.ToolServer;
import judge.guest.WarmRunner;
import judge.guest.compiler.SuiteCompilerServer;
import judge.guest.runner.SuiteRunner;
import judge.language.Program;
import judge.language.SharedLibraries;
import judge.language.Toolchain;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.sandbox.Command;
import judge.sandbox.ProcessLimits;
import judge.sandbox.Sandbox;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** The command line of every JVM that the judge starts. */
public final class JvmCommands {
  /** The system property that names the folder of class-data archives, if there is one. */
  public static final String ARCHIVES = "judge.archives";

  public static final String PROGRAM_ARCHIVE = "program.jsa";
  public static final String COMPILER_ARCHIVE = "compiler.jsa";

  private static final long STACK_BYTES = 256 * Limits.MIB;

  /** The most that a build tool's JVM has on any system, as a suite may test for deep recursion. */
  private static final long SUITE_STACK_BYTES = 2 * Limits.MIB;

  /** Code, class data and buffers, which the heap limit does not cover. */
  private static final long OUTSIDE_HEAP_BYTES = 256 * Limits.MIB;

  /** For the JDK's own objects, which would crowd a small heap. */
  private static final long HEAP_ALLOWANCE_BYTES = 4 * Limits.MIB;

  private static final List<String> EVERY_JVM =
      List.of(
          // The same machine everywhere, and no collector threads to charge for.
          "-XX:+UseSerialGC",
          "-XX:ActiveProcessorCount=1",
          "-XX:ReservedCodeCacheSize=64m",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-Dfile.encoding=UTF-8",
          // Nothing outside the working folder, and none of the JVM's words in the output.
          "-XX:-UsePerfData",
          "-XX:+DisableAttachMechanism",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+SuppressFatalErrorMessage",
          "-Xlog:disable",
          // Mapping the class archive where it was made saves patching every pointer in it.
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0");

  private final Sandbox sandbox;
  private final Toolchain.Lazy toolchain = new Toolchain.Lazy(JvmCommands::find);

  public JvmCommands(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  public Toolchain toolchain() {
    return toolchain.get();
  }

  private static Toolchain find() {
    Path home = Toolchain.prefixOf(Sandbox.JAVA);
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          home, "this Java has no compiler; install a JDK, 17 or later, or set JAVA_HOME to one");
    }
    List<Path> readable = new ArrayList<>();
    for (String part : List.of("bin", "lib", "conf")) {
      readable.add(home.resolve(part));
      // Distributions move parts of a JDK elsewhere, and leave links.
      try (Stream<Path> links =
          Files.find(home.resolve(part), 3, (it, kind) -> kind.isSymbolicLink())) {
        links.forEach(readable::add);
      } catch (IOException absent) {
        // A trimmed JDK need not have every part.
      }
    }
    if (!home.startsWith("/usr/lib")) {
      List<Path> parts = new ArrayList<>(SharedLibraries.in(home.resolve("lib")));
      parts.addAll(SharedLibraries.in(home.resolve("lib/server")));
      readable.addAll(SharedLibraries.neededBy(Sandbox.JAVA, parts));
    }
    readable.add(Path.of("/etc/crypto-policies/back-ends/java.config"));
    String version = System.getProperty("java.vendor") + " Java " + Runtime.version();
    return new Toolchain(Sandbox.JAVA, version, readable);
  }

  /** The young generation is small, so that one array can take most of the heap. */
  public static long youngBytes(Limits limits) {
    return Math.max(2 * Limits.MIB, limits.memoryBytes() / 16);
  }

  private static List<String> programFlags(Limits limits, Path folder, long stackBytes) {
    long heapKib = (limits.memoryBytes() + HEAP_ALLOWANCE_BYTES) / 1024;
    return List.of(
        "-Xms" + heapKib + "k",
        "-Xmx" + heapKib + "k",
        "-Xmn" + youngBytes(limits) / 1024 + "k",
        "-Xss" + stackBytes,
        // Else an overflow searches every frame for an annotation, which takes seconds.
        "-XX:StackReservedPages=0",
        "-XX:MaxDirectMemorySize=" + OUTSIDE_HEAP_BYTES / 2,
        // Else an exception's message and line depend on how warm the JVM is.
        "-XX:-OmitStackTraceInFastThrow",
        "-D" + WarmRunner.JUDGE_PROPERTY + "=true",
        "-Duser.name=" + Command.USER,
        "-Duser.home=" + folder,
        "-Djava.io.tmpdir=" + folder);
  }

  /** Runs a program once. */
  public Command fresh(Program program, Limits limits, Path folder) throws IOException {
    List<String> flags = new ArrayList<>(programFlags(limits, folder, STACK_BYTES));
    flags.addAll(JvmDiagnostics.FLAGS);
    // Compiling a little later spares short runs a tenth of their time, and costs long ones
    // nothing.
    flags.add("-XX:CompileThresholdScaling=4");
    ProcessLimits processLimits = Program.processLimits(limits, STACK_BYTES + OUTSIDE_HEAP_BYTES);
    return jvm(flags, List.of(program.folder()), Launcher.class, folder, processLimits)
        .withArguments(List.of(JvmDiagnostics.TOKEN, program.entry()));
  }

  /** Runs the classes that {@link WarmEligibility} prepared on test after test. */
  public Command warm(Path classes, Limits limits, Path folder) throws IOException {
    List<String> flags = new ArrayList<>(programFlags(limits, folder, STACK_BYTES));
    flags.add("-XX:+ExitOnOutOfMemoryError");
    // Tests here are too short for the optimising compiler to pay, and slower code errs safely.
    flags.add("-XX:TieredStopAtLevel=1");
    ProcessLimits processLimits = Program.processLimits(limits, OUTSIDE_HEAP_BYTES / 2);
    return jvm(flags, List.of(), WarmRunner.class, folder, processLimits)
        .withArguments(List.of(classes.toString(), "" + limits.outputBytes()))
        .reading(List.of(classes));
  }

  /** Serves a checker, validator or generator. */
  public Command toolServer(Program tool, Path folder, ProcessLimits processLimits)
      throws IOException {
    // What one student's output left in a static field must not decide the next one's verdict.
    boolean hasState =
        MainClassFinder.readClasses(tool.folder(), ClassReader.SKIP_CODE).stream()
            .flatMap(type -> type.fields.stream())
            .anyMatch(field -> (field.access & Opcodes.ACC_STATIC) != 0 && field.value == null);
    return jvm(serverFlags(processLimits), List.of(), ToolServer.class, folder, processLimits)
        .withArguments(List.of(tool.folder().toString(), tool.entry(), "" + hasState))
        .reading(List.of(tool.folder()));
  }

  Command compilerServer(Path folder, ProcessLimits processLimits) throws IOException {
    return jvm(serverFlags(processLimits), List.of(), CompilerServer.class, folder, processLimits)
        // Linking string concatenation at run time would cost every test tens of milliseconds.
        .withArguments(List.of("-XDstringConcat=inline"));
  }

  /** Compiles JUnit suites against these jars, the first of which has the guest classes. */
  public Command suiteCompiler(List<Path> jars, Path folder, ProcessLimits processLimits) {
    return jvm(
            serverFlags(processLimits),
            archive(COMPILER_ARCHIVE),
            jars.subList(0, 1),
            SuiteCompilerServer.class,
            folder,
            processLimits)
        .withArguments(jars.stream().map(Path::toString).toList())
        .reading(jars);
  }

  /** Runs a JUnit suite, with one class path and assertions on, as in Maven and Gradle. */
  public Command suiteRunner(
      List<Path> classPath,
      List<String> libraryFlags,
      Optional<Path> archive,
      Limits limits,
      Path folder) {
    List<String> flags = new ArrayList<>(programFlags(limits, folder, SUITE_STACK_BYTES));
    flags.addAll(JvmDiagnostics.FLAGS);
    flags.addAll(
        List.of(
            "-ea",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:CompileThresholdScaling=4",
            "-Djava.awt.headless=true"));
    flags.addAll(libraryFlags);
    return jvm(
        flags,
        archive,
        classPath,
        SuiteRunner.class,
        folder,
        Program.processLimits(limits, 2 * OUTSIDE_HEAP_BYTES));
  }

  private static List<String> serverFlags(ProcessLimits processLimits) {
    return List.of(
        "-Xms96m",
        "-Xmn48m",
        "-Xmx" + (processLimits.memoryBytes() - OUTSIDE_HEAP_BYTES),
        "-Xss" + processLimits.stackBytes(),
        "-XX:StackReservedPages=0",
        "-XX:TieredStopAtLevel=1",
        "-XX:+ExitOnOutOfMemoryError");
  }

  private Command jvm(
      List<String> flags,
      List<Path> classes,
      Class<?> main,
      Path folder,
      ProcessLimits processLimits)
      throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(sandbox.guestClasses()));
    classPath.addAll(classes);
    Optional<Path> archive =
        archive(main == CompilerServer.class ? COMPILER_ARCHIVE : PROGRAM_ARCHIVE);
    return jvm(flags, archive, classPath, main, folder, processLimits);
  }

  private static Optional<Path> archive(String name) {
    return Optional.ofNullable(System.getProperty(ARCHIVES))
        .map(it -> Path.of(it, name))
        .filter(Files::isReadable);
  }

  private Command jvm(
      List<String> flags,
      Optional<Path> archive,
      List<Path> classPath,
      Class<?> main,
      Path folder,
      ProcessLimits processLimits) {
    List<String> argv = new ArrayList<>(List.of(Sandbox.JAVA.toString()));
    argv.addAll(EVERY_JVM);
    argv.addAll(flags);
    archive.ifPresent(file -> argv.add("-XX:SharedArchiveFile=" + file));
    argv.add("-cp");
    argv.add(String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList()));
    argv.add(main.getName());
    return Command.of(argv, folder, processLimits)
        .asJvm()
        .reading(toolchain().readable())
        .reading(archive.stream().toList())
        .reading(classPath);
  }
}
