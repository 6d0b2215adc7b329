package judge.shipped;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import judge.api.Draws;
import judge.api.InputGenerator;
import judge.api.InputValidator;
import judge.api.Tokens;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.testing.Cli;

/** One of the project's problems, with its tools and solutions compiled without a warning. */
public final class ShippedProblem {
  /** Tests run in several JVMs at once, and each writes the contest's files. */
  private static final String WORK = "target/shipped/" + ProcessHandle.current().pid() + "/";

  private final String name;
  private final Path folder;
  private final ClassLoader loader;

  public ShippedProblem(String name) {
    this.name = name;
    folder = Path.of(WORK, name).toAbsolutePath();
    try {
      compile();
      loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compile() throws IOException {
    Files.createDirectories(folder);
    List<String> args = new ArrayList<>(List.of("-Xlint:all,-path", "-Werror", "-proc:none"));
    args.addAll(List.of("-cp", "target/classes", "-d", folder.toString()));
    for (String part : List.of("problems", "solutions")) {
      for (NamedFile file : Folders.filesBelow(Cli.ROOT.resolve(part).resolve(name))) {
        if (file.extension().equals(".java")) {
          // This JVM cannot change its working folder, so the contest's files move instead.
          String source =
              Files.readString(file.content())
                  .replaceAll("\"[A-Z]+\\.(IN|OUT)\"", "\"" + WORK + name + "/$1\"");
          args.add(Files.writeString(folder.resolve(file.baseName()), source).toString());
        }
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, null, messages, args.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  /** The class names of the solutions under one verdict. */
  public List<String> solutions(String verdict) throws IOException {
    Path solutions = Cli.ROOT.resolve("solutions").resolve(name).resolve(verdict);
    return Folders.filesBelow(solutions).stream().map(NamedFile::stem).toList();
  }

  public <T> T tool(String className, Class<T> type) {
    try {
      return type.cast(loader.loadClass(className).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  /** What the generator writes with no arguments. */
  public String generate(Draws draws) {
    StringWriter input = new StringWriter();
    tool("Generator", InputGenerator.class).generate(List.of(), draws, new PrintWriter(input));
    return input.toString();
  }

  public void validate(String input) {
    Tokens tokens = Tokens.of(input);
    tool("Validator", InputValidator.class).validate(tokens);
    tokens.end();
  }

  /** A solution's output, stripped. Its static fields last from one call to the next. */
  public String run(String solution, String input) {
    return run(loader, solution, input);
  }

  /** As {@link #run}, with new static fields. */
  public String runAfresh(String solution, String input) {
    try (URLClassLoader fresh = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return run(fresh, solution, input);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String run(ClassLoader from, String solution, String input) {
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Path outputFile = folder.resolve("OUT");
    try {
      Files.deleteIfExists(outputFile);
      Files.deleteIfExists(folder.resolve("IN"));
      Files.writeString(folder.resolve("IN"), input);
      System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
      System.setOut(new PrintStream(printed, true, UTF_8));
      from.loadClass(solution).getMethod("main", String[].class).invoke(null, (Object) null);
      return (Files.exists(outputFile) ? Files.readString(outputFile) : printed.toString(UTF_8))
          .strip();
    } catch (IOException | ReflectiveOperationException e) {
      throw new AssertionError(solution + " on " + input, e);
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
    }
  }
}
