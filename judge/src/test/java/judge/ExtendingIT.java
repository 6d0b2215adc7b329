package judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import judge.sandbox.Sandbox;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A new language and a new course site are each one file and one line, as docs/architecture.md
 * says.
 */
class ExtendingIT {
  private static final Path SOURCES = Cli.ROOT.resolve("judge/src/main/java/judge");
  private static final Path JAR = Cli.ROOT.resolve("judge/target/judge.jar");

  @Test
  void theDocumentedExamplesGradeAClass(@TempDir Path folder) throws IOException {
    MadeUpProblem.needs("perl");
    Cli cli = new MadeUpProblem(folder, 5, 64).test("one", 21, 42).cli();
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Cli.ROOT.resolve("docs/architecture.md")))
            .results()
            .map(it -> it.group(1))
            .toList();
    compileInto(
        folder.resolve("classes"),
        cli.write("PerlLanguage.java", examples.get(0)),
        cli.write(
            "Languages.java",
            withLine(
                "language/supported/Languages.java",
                "JavaLanguage.DESCRIPTION,",
                "PerlLanguage.DESCRIPTION,")),
        cli.write("SakaiLayout.java", examples.get(1)),
        cli.write(
            "CourseSite.java",
            withLine("model/CourseSite.java", "CANVAS(", "SAKAI(\"Sakai\", IdSource.SCHOOL),")));
    cli.write("class/Quill, Ada(aq)/Submission attachment(s)/exam.pl", "print 2 * <STDIN>;");
    cli.write("class/Quill, Ada(aq)/timestamp.txt", "20270301");
    cli.write("class/Fenn, Bo(bf)/Submission attachment(s)/exam.pl.txt", "print (2 *;");

    Cli.Finished run =
        Cli.finish(
            cli.command()
                .command(
                    Sandbox.JAVA.toString(),
                    "-cp",
                    "classes:" + JAR,
                    "judge.cli.Main",
                    "grade",
                    "problems",
                    "class",
                    "--out",
                    "out"));

    assertThat(run.out()).as(run.err()).contains("(layout: Sakai)");
    assertThat(Files.readAllLines(folder.resolve("out/scores.csv")))
        .contains("\"Quill, Ada\",aq,100.00,100.00", "\"Fenn, Bo\",bf,0.00,0.00");
    assertThat(folder.resolve("out/submissions.csv")).content().contains(",CE,", "syntax error");
  }

  private static String withLine(String file, String before, String line) throws IOException {
    String source = Files.readString(SOURCES.resolve(file));
    assertThat(source).containsOnlyOnce(before);
    return source.replace(before, line + "\n" + before);
  }

  private static void compileInto(Path classes, Path... sources) {
    List<String> args =
        new ArrayList<>(List.of("-proc:none", "-cp", JAR.toString(), "-d", classes.toString()));
    Stream.of(sources).map(Path::toString).forEach(args::add);
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
  }
}
