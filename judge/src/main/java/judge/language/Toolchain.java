package judge.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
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
    List<Path> folders = new ArrayList<>(List.of(Path.of("/bin")));
    for (Path prefix : List.of(Path.of("/usr"), Path.of("/usr/local"), prefixOf(compiler))) {
      Stream.of("bin", "lib", "lib64", "libexec", "include")
          .map(prefix::resolve)
          .forEach(folders::add);
    }
    return folders;
  }

  /** PREFIX, for PREFIX/bin/NAME. */
  public static Path prefixOf(Path executable) {
    return executable.resolve("../..").normalize();
  }

  /** Looks for a toolchain once, when it is first needed, and remembers a failure too. */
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
        found = found == null ? search.get() : found;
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
