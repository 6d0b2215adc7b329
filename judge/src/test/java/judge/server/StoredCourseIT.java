package judge.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import judge.database.Database;
import judge.files.Folders;
import judge.testing.Cli;
import judge.testing.MadeUpCourse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database as the first release with a server wrote it. The file of it must never be changed. */
class StoredCourseIT {
  @TempDir Path folder;

  private void restore(String moreSql) throws IOException, SQLException {
    Files.createDirectories(folder.resolve("data"));
    try (var database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data/judge.db"));
        var statement = database.createStatement()) {
      statement.executeUpdate(
          Files.readString(Cli.ROOT.resolve("judge/src/test/resources/stored-course/version-1.sql"))
              + moreSql);
    }
  }

  @Test
  void itOpensWhole() throws IOException, SQLException {
    MadeUpCourse.in(folder).withGenerator();
    restore("");

    var export = new Cli(folder).run("export", "problems", "--data", "data", "--out", "out");

    assertThat(export.status()).as(export.err()).isZero();
    assertThat(folder.resolve("out/scores.csv"))
        .content()
        .containsPattern("Ada Example.*,52.50\\s+Bo Sample.*,100.00\\s+Cy Madeup.*,0.00");
    assertThat(Files.readString(Folders.list(folder.resolve("out/students")).get(0)))
        .contains("2 of 4 passed", "The smallest failing input found", "Well tried.", "n &lt; 100");
  }

  @Test
  void oneOfALaterReleaseIsRefused() throws IOException, SQLException {
    restore(
        "INSERT INTO flyway_schema_history VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 1, '', '2030-01-01 00:00:00', 1, 1);");

    assertThatThrownBy(() -> Database.open(folder.resolve("data")))
        .hasMessageContaining("written by a later release");
  }
}
