package judge.authoring;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import judge.files.AtomicFile;
import judge.model.BadInputException;

/** The small working problem that a setter starts from. */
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

  private ProblemTemplate() {}

  /** Writes all but the generated tests, and returns the files. It overwrites nothing. */
  public static List<Path> write(Path problem) throws IOException {
    Path folder = problem.toAbsolutePath().normalize();
    String name = String.valueOf(folder.getFileName());
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*")) {
      throw new BadInputException(
          problem, "a problem's name may hold letters, digits, \"_\", \"-\" and \".\"");
    }
    if (!folder.endsWith(Path.of("problems", name))) {
      throw new BadInputException(
          problem,
          "a problem goes in a folder named problems, such as "
              + problem.normalize().resolveSibling("problems").resolve(name));
    }
    Path root = problem.resolve("../..").normalize();
    for (String part : FOLDERS) {
      Path place = root.resolve(part).resolve(name);
      if (Files.exists(place, NOFOLLOW_LINKS)) {
        throw new BadInputException(place, "it exists already; remove it or choose another name");
      }
    }
    List<Path> written = new ArrayList<>();
    for (String pattern : FILES) {
      Path file = root.resolve(pattern.formatted(name));
      try (InputStream in =
          ProblemTemplate.class.getResourceAsStream("template/" + file.getFileName())) {
        AtomicFile.write(file, Objects.requireNonNull(in)::transferTo);
      }
      written.add(file);
    }
    return written;
  }
}
