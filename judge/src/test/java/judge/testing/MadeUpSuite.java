package judge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import judge.files.TempFolder;
import judge.grading.ClassGrading;
import judge.grading.GradingRequest;
import judge.model.ClassResult;
import judge.model.Result;

/** A JUnit project and submissions to it, judged in the tests' own JVM. */
public final class MadeUpSuite {
  private static final String JUPITER =
      "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.*;"
          + " import org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*;"
          + " import java.util.*; import java.util.stream.*;\n";
  private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum|record) (\\w+)");

  public final FolderWriter files;
  private int submissions;

  public MadeUpSuite(Path folder) {
    files = new FolderWriter(folder);
  }

  public Path project() {
    return files.folder().resolve("lab");
  }

  /** A source of the suite, with the usual imports for JUnit 5. */
  public MadeUpSuite tests(String source) {
    return plainTests(JUPITER + source);
  }

  public MadeUpSuite plainTests(String source) {
    return file("src/test/java/" + nameOf(source), source);
  }

  /** A source of src/main/java. */
  public MadeUpSuite code(String source) {
    return file("src/main/java/" + nameOf(source), source);
  }

  public MadeUpSuite settings(String yaml) {
    return file("judge.yaml", yaml);
  }

  public MadeUpSuite file(String name, String text) {
    files.file("lab/" + name, text);
    return this;
  }

  /** Compiles a source into a jar of lib/. */
  public MadeUpSuite library(String source) throws IOException {
    String name = nameOf(source);
    FolderWriter library = new FolderWriter(files.folder().resolve(name)).file(name, source);
    Path file = library.folder().resolve(name);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, "-d", "" + library.folder(), "" + file)).isZero();
    Files.delete(file);
    library.zip(Files.createDirectories(project().resolve("lib")).resolve(name + ".jar"), "");
    return this;
  }

  /** Writes a student's sources into the folder class/NAME. */
  public Path handIn(String student, String... sources) {
    Stream.of(sources).forEach(it -> files.file("class/" + student + "/" + nameOf(it), it));
    return files.folder().resolve("class/" + student);
  }

  private static String nameOf(String source) {
    return TYPE.matcher(source).results().findFirst().orElseThrow().group(1) + ".java";
  }

  public Result judge(String... sources) {
    return InProcessJudge.remembering()
        .judge(project(), handIn("student" + ++submissions, sources));
  }

  /** Grades all that was handed in, into the folder out. */
  public ClassResult grade(Path problems) throws IOException {
    Path folder = files.folder();
    GradingRequest request =
        new GradingRequest(
            problems,
            "" + folder.resolve("class"),
            folder.resolve("out"),
            Optional.empty(),
            Optional.empty(),
            "",
            false,
            Optional.empty(),
            Optional.empty(),
            OptionalLong.empty(),
            false,
            Optional.empty());
    try (TempFolder tempFolder = TempFolder.create()) {
      return new ClassGrading(request, InProcessJudge::borrowed, warning -> {}).grade(tempFolder);
    }
  }

  /** Such as "pops=AC grows[1]=WA", without the names' first class. */
  public static String verdicts(Result result) {
    assertThat(result.tests()).as(result.message()).isNotEmpty();
    return result.tests().stream()
        .map(it -> it.name().substring(it.name().indexOf('.') + 1) + "=" + it.verdict())
        .collect(Collectors.joining(" "));
  }

  /** What the student may read of the test whose name ends so. */
  public static String reason(Result result, String test) {
    return result.tests().stream()
        .filter(it -> it.name().endsWith(test))
        .findFirst()
        .orElseThrow()
        .outcome()
        .testVerdict()
        .publicReason()
        .text();
  }
}
