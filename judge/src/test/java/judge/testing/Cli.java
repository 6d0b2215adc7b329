package judge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import judge.files.Folders;
import judge.model.NamedFile;

/** Runs bin/judge as a user would, in a test's own folder, with a cache inside that folder. */
public final class Cli {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  public record Finished(int status, String out, String err) {}

  public Cli(Path folder) {
    this.folder = folder;
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  /** One of the project's own problems. */
  public static Path problem(String name) {
    return ROOT.resolve("problems").resolve(name);
  }

  /** A copy of the project's problems with only every sixth test, for tests that must be quick. */
  public Path fewerTests() throws IOException {
    for (String part : List.of("problems", "solutions")) {
      Folders.copyInto(folder.resolve(part), Folders.filesBelow(ROOT.resolve(part)));
    }
    List<NamedFile> files = Folders.filesBelow(ROOT.resolve("testcases"));
    Folders.copyInto(
        folder.resolve("testcases"),
        IntStream.range(0, files.size())
            .filter(i -> i / 2 % 6 == 0 || files.get(i).stem().equals("sample"))
            .mapToObj(files::get)
            .toList());
    return folder.resolve("problems");
  }

  /** Uses the cache that tests share, where a test may as well find another's runs of the same. */
  public Cli withSharedCache() {
    return with("XDG_CACHE_HOME", ROOT.resolve("judge/target/cache"));
  }

  /**
   * Copies the launcher and the jar into {@code home}, as an installation has them, and returns the
   * launcher. No time goes on making class-data archives for it: it gets those of the checkout that
   * hold only the JDK's classes.
   */
  public static Path installInto(Path home) throws IOException {
    Path launcher = home.resolve("bin/judge");
    Folders.copyInto(
        home,
        List.of(
            new NamedFile("bin/judge", ROOT.resolve("bin/judge")),
            new NamedFile("lib/judge.jar", ROOT.resolve("judge/target/judge.jar"))));
    launcher.toFile().setExecutable(true);
    new Cli(home).run("--version"); // The checkout makes its archives on its first start.
    List<NamedFile> archives = Folders.filesBelow(ROOT.resolve("judge/target/archives"));
    Folders.copyInto(
        home.resolve("lib/archives"),
        archives.stream().filter(it -> !it.baseName().equals("judge.jsa")).toList());
    return launcher;
  }

  public Cli with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  /** The command, for a test that must start and stop it by itself. */
  public ProcessBuilder command(Object... args) {
    List<String> words = new ArrayList<>(List.of(ROOT.resolve("bin/judge").toString()));
    for (Object arg : args) {
      words.add(arg.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().remove("JUDGE_BROKER");
    builder.environment().putAll(environment);
    return builder;
  }

  public Finished run(Object... args) {
    return finish(command(args));
  }

  /** Runs any command to its end. */
  public static Finished finish(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      try {
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
          process.destroyForcibly();
          throw new AssertionError("hung: " + builder.command());
        }
        return new Finished(
            process.exitValue(),
            new String(Files.readAllBytes(out), UTF_8),
            new String(Files.readAllBytes(err), UTF_8));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Writes a file below the test's folder, making its folders. */
  public Path write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode json(String name) {
    try {
      return new ObjectMapper().readTree(folder.resolve(name).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
