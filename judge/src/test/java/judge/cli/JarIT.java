package judge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import judge.sandbox.Sandbox;
import judge.testing.Archives;
import judge.testing.Cli;
import judge.testing.MadeUpProblem;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jar leaves out classes to which no code leads. These are the paths that no other test takes
 * through it.
 */
class JarIT {
  private static final Path JAR = Cli.ROOT.resolve("judge/target/judge.jar");
  private static final String RIGHT = "#include <stdio.h>\nint main(void) { puts(\"42\"); }";

  @TempDir Path folder;

  @Test
  void itHoldsNoLibraryThatTheJudgeNeverLoads() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("judge/cli/Main.class")
          .noneMatch(
              name ->
                  name.matches(
                      "(io/netty|org/jline/(terminal|nativ)|org/apache/commons/compress/archivers/sevenz)/.*class"));
    }
  }

  @Test
  void itOpensEveryKindOfArchive() throws IOException {
    MadeUpProblem problem = new MadeUpProblem(folder, 5, 64).test("one", 1, 42);
    byte[] tarGz = Archives.tarGz("a.c", RIGHT);
    Files.write(
        folder.resolve("a.zip"), Archives.zipWithNamesIn(Charset.forName("IBM852"), "ř.c", RIGHT));
    Files.write(folder.resolve("a.tar.gz"), tarGz);
    try (var out =
        new BZip2CompressorOutputStream(Files.newOutputStream(folder.resolve("a.tar.bz2")))) {
      new GZIPInputStream(new ByteArrayInputStream(tarGz)).transferTo(out);
    }

    assertThat(problem.judge("a.zip", "a.tar.gz", "a.tar.bz2"))
        .extracting(MadeUpProblem.Judged::verdict)
        .containsExactly("AC", "AC", "AC");
  }

  @Test
  void itLoadsTheStatisticsOfCodePagesOnlyForAGuess() {
    Cli cli = new Cli(folder);
    cli.write(
        "App.java",
        """
        class App {
          public static void main(String[] a) throws Exception {
            byte[] bytes = "# coding: utf-8\\n# \\u5408\\u8a08\\u3092\\u8868\\u793a".getBytes(a[0]);
            System.out.println("read as " + judge.files.TextDecoder.encodingOf(bytes).charset());
          }
        }
        """);

    for (String charset : List.of("UTF-8", "windows-31j")) {
      Cli.Finished run =
          Cli.finish(
              cli.command()
                  .command(
                      Sandbox.JAVA.toString(),
                      "-verbose:class",
                      "-cp",
                      JAR.toString(),
                      "App.java",
                      charset));
      assertThat(run.out()).contains(charset + "\n");
      assertThat(run.out().contains("org.apache.tika")).isEqualTo(!charset.equals("UTF-8"));
    }
  }

  @Test
  void anApplicationsOwnLogbackFileIsFollowed() {
    Cli cli = new Cli(folder);
    cli.write(
        "logback.xml",
        """
        <configuration>
          <appender name="file" class="ch.qos.logback.core.FileAppender">
            <file>log.txt</file>
            <encoder><pattern>%level %logger{0} %msg%n</pattern></encoder>
          </appender>
          <root level="INFO"><appender-ref ref="file"/></root>
        </configuration>
        """);
    cli.write(
        "App.java",
        "class App { public static void main(String[] a) { org.slf4j.LoggerFactory.getLogger(\"judge.App\").info(\"hello\"); } }");

    Cli.Finished run =
        Cli.finish(cli.command().command(Sandbox.JAVA.toString(), "-cp", JAR + ":.", "App.java"));

    assertThat(run).isEqualTo(new Cli.Finished(0, "", ""));
    assertThat(folder.resolve("log.txt")).hasContent("INFO App hello");
  }
}
