package judge.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.LongStream;
import judge.files.Folders;

/** The files of a course whose problems ask for twice a number. */
public record MadeUpCourse(FolderWriter files) {
  public static final Path EXAMPLE_SUITE = Cli.ROOT.resolve("examples/junit-course");
  public static final String SECRET_INPUT = "7654321";
  public static final String SECRET_ANSWER = "15308642";
  public static final String RIGHT = program("2 * n");

  /** Passes the visible test and one of the three others. */
  public static final String HALF_RIGHT = program("n < 100 ? 2 * n : n");

  public static final String WRONG = program("-1");

  /** It has the problem {@code twice} and the students ada, bo and cy. */
  public static MadeUpCourse in(Path folder) {
    var course = new MadeUpCourse(new FolderWriter(folder)).problem("twice", "Twice");
    course.files.file(
        "roster.csv",
        "name,email\nAda Example,ada@example.edu\nBo Sample,bo@example.edu\nCy Madeup,cy@example.edu\n");
    return course;
  }

  public static String program(String answer) {
    return """
        public class Twice {
          public static void main(String[] args) throws Exception {
            long n = new java.util.Scanner(System.in).nextLong();
            System.out.println(%s);
          }
        }
        """
        .formatted(answer);
  }

  public MadeUpCourse problem(String name, String title) {
    files
        .file(
            "problems/" + name + "/problem.yaml",
            """
        name: %s
        points: 100
        limits: {time_limit: 1}
        tests:
          shown: {input: "2", answer: "4", visible: true}
          small: {input: "7", answer: "14"}
          large: {input: "500", answer: "1000"}
          hidden-name: {input: "%s", answer: "%s"}
        """
                .formatted(title, SECRET_INPUT, SECRET_ANSWER))
        .file("problems/" + name + "/statement.md", "# " + title + "\n\nPrint $2 \\cdot n$.\n");
    return this;
  }

  /** Replaces some text in the settings of {@code twice}. */
  public void changeProblem(String from, String to) throws IOException {
    Path yaml = path("problems/twice/problem.yaml");
    Files.writeString(yaml, Files.readString(yaml).replace(from, to));
  }

  /** Adds the example's Maven project as the problem {@code stack}. */
  public MadeUpCourse withExampleSuite() throws IOException {
    for (String name : List.of("stack", "stack-solution")) {
      Folders.copyInto(path("problems/" + name), Folders.filesBelow(EXAMPLE_SUITE.resolve(name)));
    }
    return this;
  }

  /** Gives {@code twice} what the search for a failing input needs. */
  public MadeUpCourse withGenerator() {
    files
        .file("problems/twice/solutions/accepted/Twice.java", RIGHT)
        .file(
            "problems/twice/Generator.java",
            """
        public class Generator implements judge.api.InputGenerator {
          public void generate(java.util.List<String> args, judge.api.Draws draws, java.io.PrintWriter out) {
            out.println(draws.between(0, 1000));
          }
        }
        """);
    return this;
  }

  /** Each gap in the text takes the time so many minutes from now. */
  public MadeUpCourse terms(String yaml, long... minutesFromNow) {
    var now = LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MINUTES);
    Object[] times =
        LongStream.of(minutesFromNow)
            .mapToObj(it -> now.plusMinutes(it).toString().replace('T', ' '))
            .toArray();
    files.file("problems/assignment.yaml", "timezone: UTC\n" + yaml.formatted(times) + "\n");
    return this;
  }

  public Path path(String name) {
    return files.folder().resolve(name);
  }
}
