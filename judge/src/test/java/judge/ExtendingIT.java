package judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import judge.sandbox.Sandbox;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A new language and a new course site are each one file and one line, as docs/architecture.md
 * says.
 */
class ExtendingIT {
  private static final Path SOURCES = Cli.ROOT.resolve("judge/src/main/java/judge");
  private static final Path JAR = Cli.ROOT.resolve("judge/target/judge.jar");
  private static final String RIGHT = "print 2 * <STDIN>;";

  @TempDir Path folder;
  private Cli cli;
  private List<String> examples;

  @BeforeEach
  void readThePage() throws IOException {
    MadeUpProblem.needs("perl");
    cli = new MadeUpProblem(folder, 5, 64).test("one", 21, 42).cli();
    String page = Files.readString(Cli.ROOT.resolve("docs/architecture.md"));
    examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(page)
            .results()
            .map(it -> it.group(1))
            .toList();
  }

  @Test
  void theDocumentedExamplesGradeAClass() throws IOException {
    cli.write("class/Quill, Ada(aq)/Submission attachment(s)/exam.pl", RIGHT);
    cli.write("class/Quill, Ada(aq)/timestamp.txt", "20270301");
    cli.write("class/Fenn, Bo(bf)/Submission attachment(s)/exam.pl.txt", "print (2 *;");

    Cli.Finished run = gradeWith(examples.get(0));

    assertThat(run.out()).as(run.err()).contains("2 students", "(layout: Sakai)");
    assertThat(Files.readAllLines(folder.resolve("out/scores.csv")))
        .contains("\"Quill, Ada\",aq,100.00,100.00", "\"Fenn, Bo\",bf,0.00,0.00");
    assertThat(folder.resolve("out/submissions.csv")).content().contains(",CE,", "syntax error");
  }

  @Test
  void aBugInALanguageCostsOnlyTheStudentsWhoMeetIt() throws IOException {
    String syntax =
        """
        new judge.language.syntax.SourceSyntax() {
          public List<Span> commentsAndLiterals() { return List.of(); }
          public boolean isUnitTest(judge.language.syntax.ParsedSource source) {
            return source.text().contains("unreadable") && 1 / Integer.parseInt("0") > 0;
          }
        },""";
    String compile = "if (main.equals(\"unbuildable.pl\")) throw new AssertionError(\"no\");";
    cli.write("class/ada/exam.pl", RIGHT);
    cli.write("class/bo/exam.pl", RIGHT + " # unreadable");
    cli.write("class/cy/unbuildable.pl", RIGHT);

    Cli.Finished run =
        gradeWith(
            examples
                .get(0)
                .replaceFirst("\\(\\) -> List.of\\(Span.*", syntax)
                .replace("compilers.compile(", compile + "compilers.compile("));

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(Files.readAllLines(folder.resolve("out/scores.csv")))
        .endsWith("ada,,100.00,100.00", "bo,,,", "cy,,,");
    assertThat(run.out())
        .containsPattern("bo: exam has no score .*bug.*ArithmeticException")
        .containsPattern("cy: exam has no score .*bug.*AssertionError");
  }

  /** Grades the class with a judge to which this language and the page's site have been added. */
  private Cli.Finished gradeWith(String language) throws IOException {
    List<String> args =
        new ArrayList<>(List.of("-proc:none", "-cp", JAR.toString(), "-d", folder + "/classes"));
    Map.of(
            "PerlLanguage.java", language,
            "Languages.java",
                withLine(
                    "language/supported/Languages.java",
                    "JavaLanguage.DESCRIPTION,",
                    "PerlLanguage.DESCRIPTION,"),
            "SakaiLayout.java", examples.get(1),
            "CourseSite.java",
                withLine("model/CourseSite.java", "MOODLE(", "SAKAI(\"Sakai\", IdSource.SCHOOL),"))
        .forEach((name, source) -> args.add(cli.write(name, source).toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();

    ProcessBuilder grade = cli.command("grade", "problems", "class", "--out", "out");
    grade.command().set(0, "judge.cli.Main");
    grade.command().addAll(0, List.of(Sandbox.JAVA.toString(), "-cp", "classes:" + JAR));
    return Cli.finish(grade);
  }

  private static String withLine(String file, String before, String line) throws IOException {
    String source = Files.readString(SOURCES.resolve(file));
    assertThat(source).containsOnlyOnce(before);
    return source.replace(before, line + "\n" + before);
  }
}
