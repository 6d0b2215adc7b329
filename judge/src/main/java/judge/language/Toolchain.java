package judge.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.concurrent.Futures;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;
import org.jspecify.annotations.Nullable;

/**
 * An installed compiler or interpreter.
 *
 * @param executable the real one: a version manager's shim needs the home folder to run
 * @param readable what it needs to read
 */
public record Toolchain(Path executable, String version, List<Path> readable) {
  /** They would add the teacher's own folders to those that a compiler says it needs. */
  private static final List<String> SEARCH_VARIABLES =
      List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "COMPILER_PATH");

  /** Python's extension modules, which bring needs of their own, lie in a folder of this name. */
  private static final String PLUG_INS = "lib-dynload";

  public Toolchain {
    readable = List.copyOf(readable);
  }

  /** The first of these names that is on the PATH. */
  public static Path onPath(String... names) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.of(names)
        .flatMap(name -> Stream.of(path.split(File.pathSeparator)).map(dir -> Path.of(dir, name)))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(
            () -> new UnavailableException(names[0] + " is not installed (not on the PATH)"));
  }

  /** What the teacher's own tool prints. It runs unconfined, as it is given no student's file. */
  public static String ask(Path tool, String... args) {
    // Commons Exec swallows an interrupt and reports a failed tool, so it gets a thread of its own.
    FutureTask<String> answer = new FutureTask<>(() -> printedBy(tool, args));
    Thread asking = new Thread(answer, "toolchain");
    asking.setDaemon(true);
    asking.start();
    return Futures.await(answer);
  }

  private static String printedBy(Path tool, String... args) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    DefaultExecutor executor =
        DefaultExecutor.builder().setExecuteStreamHandler(new PumpStreamHandler(printed)).get();
    executor.setWatchdog(ExecuteWatchdog.builder().setTimeout(Duration.ofMinutes(1)).get());
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("LC_ALL", "C");
    SEARCH_VARIABLES.forEach(environment::remove);
    try {
      executor.execute(new CommandLine(tool.toFile()).addArguments(args, false), environment);
      return printed.toString(UTF_8).strip();
    } catch (IOException e) {
      String said = printed.toString(UTF_8).strip().lines().findFirst().orElse(e.toString());
      throw new UnavailableException(tool + " does not run: " + said);
    }
  }

  public static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw new UnavailableException(file + " cannot be found");
    }
  }

  /** What a compiler reads: the programs, libraries and headers of the system and of its prefix. */
  public static List<Path> compilerFolders(Path compiler) {
    return CompilerFiles.of(compiler);
  }

  /** The PATH on which it finds its assembler and linker. */
  String searchPath() {
    Stream<Path> binutils =
        readable.stream().filter(it -> CompilerFiles.BINUTILS.contains("" + it.getFileName()));
    return Stream.concat(Stream.of(executable), binutils)
        .map(program -> program.resolveSibling("") + ":")
        .collect(Collectors.joining("", "", CompilerRunner.SYSTEM_PATH));
  }

  private Toolchain withSharedLibraries() {
    List<Path> plugIns =
        readable.stream().flatMap(it -> SharedLibraries.in(it.resolve(PLUG_INS)).stream()).toList();
    Stream<Path> libraries = SharedLibraries.neededBy(executable, plugIns).stream();
    return new Toolchain(
        executable, version, Stream.concat(readable.stream(), libraries).distinct().toList());
  }

  /** PREFIX, for PREFIX/bin/NAME. */
  public static Path prefixOf(Path executable) {
    return executable.resolve("../..").normalize();
  }

  /**
   * Looks for a toolchain once, when it is first needed, and remembers a failure too. It adds the
   * executable's loader and libraries to what may be read.
   */
  public static final class Lazy {
    private final Supplier<Toolchain> search;
    private @Nullable Toolchain found;
    private @Nullable UnavailableException failure;

    public Lazy(Supplier<Toolchain> search) {
      this.search = search;
    }

    public synchronized Toolchain get() {
      if (failure != null) {
        throw failure;
      }
      try {
        found = found == null ? search.get().withSharedLibraries() : found;
        return found;
      } catch (UnavailableException e) {
        failure = e;
        throw e;
      }
    }
  }

  /** The toolchain of a language that may well be missing. */
  public static Optional<Toolchain> ifAny(Language language) {
    try {
      return Optional.of(language.toolchain());
    } catch (UnavailableException missing) {
      return Optional.empty();
    }
  }
}
