package judge.authoring;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import judge.testing.Cli;
import judge.testing.Cli.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIT {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void setUp() {
    cli = new Cli(folder);
  }

  @Test
  void importsDosFilesOnceAndNeverOverwrites() throws IOException {
    SetterFolders.copyWithoutTests("cuts", folder);
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("jury.zip")))) {
      Map<String, byte[]> files =
          Map.of(
              "DAY2/CUTS1.IN", "11 13\r\n\u001a".getBytes(UTF_8),
              "DAY2/CUTS1.OUT", "8\u001a".getBytes(UTF_8),
              "DAY2/CUTS2.IN", "1 100".getBytes(UTF_16),
              "DAY2/CUTS2.OUT", "100\r\n".getBytes(UTF_8),
              "DAY2/CUTS.PAS", "begin end.".getBytes(UTF_8));
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    cli.write("other/cuts1.in", "2 2\n");
    cli.write("other/cuts1.ans", "1\n");

    Finished first = cli.run("import", "problems/cuts", "jury.zip");
    Finished again = cli.run("import", "problems/cuts", "jury.zip");
    Finished clash = cli.run("import", "problems/cuts", "other");

    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.err()).contains("DAY2/CUTS.PAS: not part of a test");
    assertThat(again.out()).contains("Imported 0 tests; 2 already there.");
    assertThat(clash.status()).isEqualTo(2);
    assertThat(clash.err()).contains("cuts1.in: a different test has this name");
    assertThat(SetterFolders.contents(folder.resolve("testcases/cuts/official")))
        .containsOnly(
            entry("cuts1.in", "11 13\n"),
            entry("cuts1.ans", "8\n"),
            entry("cuts2.in", "1 100\n"),
            entry("cuts2.ans", "100\n"));
  }

  @Test
  void oneBadTestStopsThemAll() throws IOException {
    SetterFolders.copyWithoutTests("cuts", folder);
    cli.write("jury/01", "5 6\n");
    cli.write("jury/01.a", "5\n");
    cli.write("jury/02.a", "6\n");

    cli.write("jury/02", "0 13\n");
    Finished invalid = cli.run("import", "problems/cuts", "jury");
    cli.write("jury/02", "11 13\n");
    Finished disputed = cli.run("import", "problems/cuts", "jury");

    assertThat(List.of(invalid.status(), disputed.status())).containsOnly(1);
    assertThat(invalid.out()).contains("02: line 1: expected the first side");
    assertThat(disputed.out())
        .contains("02: accepted/CutTable.java gets WA", "Nothing was imported");
    assertThat(folder.resolve("testcases")).doesNotExist();
  }

  @Test
  void importsBesideATestWhoseAnswerIsYetToBeSupplied() {
    cli.write("echo/problem.yaml", "compare: {match: contains}\ntests: {t: {input: 1}}");
    cli.write("jury/a.in", "5\n");
    cli.write("jury/a.ans", "5\n");

    Finished run = cli.run("import", "echo", "jury");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("echo/testcases/official/a.in")).hasContent("5");
  }
}
