package judge.authoring;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import judge.files.AtomicFile;
import judge.files.Folders;
import judge.model.BadInputException;

/** The small working problem that a setter starts from. It overwrites nothing. */
public final class ProblemTemplate {
  private static final List<String> FOLDERS = List.of("problems", "testcases", "solutions");
  private static final List<String> FILES =
      List.of(
          "problems/%s/problem.yaml",
          "problems/%s/statement.md",
          "problems/%s/Generator.java",
          "problems/%s/Validator.java",
          "testcases/%s/official/sample.in",
          "testcases/%s/official/sample.ans",
          "solutions/%s/accepted/Sum.java",
          "solutions/%s/wrong_answer/Overflow.java");

  private static final List<String> CONSOLE_FILES =
      List.of("problem.yaml", "statement.md", "solutions/accepted/Area.java");

  private static final List<String> JUNIT_FILES =
      List.of(
          "problem.yaml",
          "statement.md",
          "starter/Counter.java",
          "solutions/accepted/Counter.java",
          "testcases/junit/CounterTest.java");

  private ProblemTemplate() {}

  /** Writes a beginners' problem, all in its one folder, and returns the files. */
  public static List<Path> writeConsole(Path problem) throws IOException {
    checkEmpty(problem);
    return copy(
        file -> "template/console/" + file.getFileName(),
        CONSOLE_FILES.stream().map(problem::resolve).toList());
  }

  /** Writes a problem that is tested with JUnit, all in its one folder, and returns the files. */
  public static List<Path> writeJUnit(Path problem) throws IOException {
    checkEmpty(problem);
    return copy(
        file -> "template/junit/" + problem.relativize(file),
        JUNIT_FILES.stream().map(problem::resolve).toList());
  }

  private static void checkEmpty(Path problem) throws IOException {
    checkName(problem);
    if (!Files.isDirectory(problem) || !Folders.list(problem).isEmpty()) {
      checkFree(problem);
    }
  }

  /** Writes all of a contest problem but the generated tests, and returns the files. */
  public static List<Path> writeContest(Path problem) throws IOException {
    Path folder = problem.toAbsolutePath().normalize();
    String name = checkName(problem);
    if (!folder.endsWith(Path.of("problems", name))) {
      throw new BadInputException(
          problem,
          "a problem goes in a folder named problems, such as "
              + problem.normalize().resolveSibling("problems").resolve(name)
              + "; one of --kind console can be anywhere");
    }
    Path root = problem.resolve("../..").normalize();
    FOLDERS.forEach(part -> checkFree(root.resolve(part).resolve(name)));
    return copy(
        file -> "template/" + file.getFileName(),
        FILES.stream().map(it -> root.resolve(it.formatted(name))).toList());
  }

  private static String checkName(Path problem) {
    String name = String.valueOf(problem.toAbsolutePath().normalize().getFileName());
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*")) {
      throw new BadInputException(
          problem, "a problem's name may hold letters, digits, \"_\", \"-\" and \".\"");
    }
    return name;
  }

  private static void checkFree(Path place) {
    if (Files.exists(place, NOFOLLOW_LINKS)) {
      throw new BadInputException(place, "it exists already; remove it or choose another name");
    }
  }

  private static List<Path> copy(Function<Path, String> resourceOf, List<Path> files)
      throws IOException {
    for (Path file : files) {
      try (InputStream in = ProblemTemplate.class.getResourceAsStream(resourceOf.apply(file))) {
        AtomicFile.write(file, Objects.requireNonNull(in)::transferTo);
      }
    }
    return files;
  }
}
