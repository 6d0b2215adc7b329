package judge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.Archive;
import judge.files.Folders;
import judge.model.NamedFile;
import judge.sandbox.Sandbox;
import judge.testing.Cli;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * What was written against release 0719248, or stored with it, still works. The expected values are
 * that release's own output, so a failure here is mended in the judge and never in the resources.
 * Options, JSON fields and later CSV columns may be added.
 */
class CompatibilityIT {
  private static final String RELEASE = "/release-0719248/";

  /** Figures that vary by run or machine, and wording: only their presence and type are held. */
  private static final Set<String> VARYING =
      Set.of("cpu_ms", "wall_ms", "memory_kib", "execution", "runtime", "judge_version", "message");

  @TempDir static Path folder;
  private static Cli cli;

  @BeforeAll
  static void unpackWhatTheReleaseStored() throws IOException {
    Path resources = Cli.ROOT.resolve("judge/src/test/resources" + RELEASE);
    Archive.unpack(resources.resolve("stored.tar.gz"), folder);
    Folders.copyInto(folder, Folders.filesBelow(resources.resolve("inputs")));
    cli = new Cli(folder).withSharedCache();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = RELEASE + "commands.txt", delimiter = '|')
  void aCommandExitsAndReportsAsItDid(String name, int status, String arguments)
      throws IOException {
    Path out = folder.resolve("out").resolve(name);
    Cli.Finished run = cli.run((Object[]) arguments.replace("OUT", "out/" + name).split(" "));

    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
    List<NamedFile> released = Folders.filesBelow(folder.resolve("released").resolve(name));
    assertThat(released.isEmpty()).isEqualTo(!arguments.contains("OUT"));
    for (NamedFile report : released) {
      assertSameReport(report, out.resolve(report.name()));
    }
  }

  private static void assertSameReport(NamedFile released, Path now) throws IOException {
    assertThat(now).isRegularFile();
    if (released.extension().equals(".json")) {
      ObjectMapper json = new ObjectMapper();
      assertHolds(
          json.readTree(released.content().toFile()), json.readTree(now.toFile()), "", false);
    } else if (released.name().matches("(run|submissions|tests)\\.csv")) {
      assertSameColumns(rows(released.content()), rows(now));
    } else if (released.extension().equals(".html")) {
      // The stamp is how the judge knows its own page in a folder of earlier results.
      assertThat(Files.readAllLines(now).get(1))
          .isEqualTo(Files.readAllLines(released.content()).get(1));
    } else {
      assertThat(now).hasSameBinaryContentAs(released.content());
    }
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    return CSVFormat.RFC4180.parse(new StringReader(Files.readString(file))).getRecords();
  }

  private static void assertSameColumns(List<CSVRecord> released, List<CSVRecord> now) {
    List<String> header = released.get(0).toList();
    assertThat(now).hasSameSizeAs(released);
    assertThat(now.get(0).toList()).startsWith(header.toArray(String[]::new));
    for (int row = 1; row < released.size(); row++) {
      for (int column = 0; column < header.size(); column++) {
        var cell = assertThat(now.get(row).get(column)).as("%s in row %d", header.get(column), row);
        String was = released.get(row).get(column);
        if (VARYING.contains(header.get(column))) {
          cell.matches(was.matches("\\d+") ? "\\d+" : was.isEmpty() ? "" : ".+");
        } else {
          cell.isEqualTo(was);
        }
      }
    }
  }

  private static void assertHolds(JsonNode released, JsonNode now, String path, boolean varies) {
    assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      // A problem's limits have the names of a run's figures, but do not vary.
      boolean limits = path.endsWith("/limits");
      released.forEachEntry(
          (field, value) ->
              assertHolds(
                  value, now.path(field), path + "/" + field, !limits && VARYING.contains(field)));
    } else if (released.isArray()) {
      assertThat(now).as(path).hasSameSizeAs(released);
      for (int i = 0; i < released.size(); i++) {
        assertHolds(released.get(i), now.get(i), path + "/" + i, false);
      }
    } else if (!varies) {
      assertThat(now).as(path).isEqualTo(released);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = RELEASE + "options.txt", delimiter = '|')
  void aCommandKeepsItsOptions(String command, String options) {
    CommandLine line = Main.whole().getSubcommands().get(command);

    assertThat(line).isNotNull();
    assertThat(
            line.getCommandSpec().options().stream()
                .flatMap(
                    option ->
                        Stream.of(option.names())
                            .map(name -> option.typeInfo().isBoolean() ? name : name + "=")))
        .contains(options.split(" "));
  }

  @ParameterizedTest(name = "{1}")
  @CsvFileSource(resources = RELEASE + "library.txt", delimiter = '|')
  void aDocumentedMemberKeepsItsSignature(Class<?> type, String signature) {
    assertThat(
            Stream.of(
                    Stream.of(type.getMethods()).map(Method::toGenericString),
                    Stream.of(type.getFields()).map(Field::toGenericString),
                    Stream.of(type.getConstructors()).map(Constructor::toGenericString))
                .flatMap(members -> members))
        .contains(signature);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Client.java", "Client"})
  void aProgramThatUsesTheLibraryRunsAsSourceAndAsTheReleaseCompiledIt(String program)
      throws IOException {
    String jar = Cli.ROOT.resolve("judge/target/judge.jar").toString();
    String classPath = program.endsWith(".java") ? jar : jar + ":released/client";

    Cli.Finished run =
        Cli.finish(cli.command().command(Sandbox.JAVA.toString(), "-cp", classPath, program));

    String printed = Files.readString(folder.resolve("released/client/printed.txt"));
    assertThat(run).isEqualTo(new Cli.Finished(0, printed, ""));
  }
}
