package judge.testing;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.language.junit.JUnitJars;
import judge.language.jvm.JvmCommands;
import judge.sandbox.Sandbox;

/** Gives the JVMs that this JVM starts the class-data archives that bin/judge would give them. */
final class GuestArchives {
  private GuestArchives() {}

  static void use() {
    Path folder = Cli.ROOT.resolve("judge/target/test-archives/" + Runtime.version());
    try (FileChannel lock =
        FileChannel.open(Files.createDirectories(folder).resolve("lock"), CREATE, WRITE)) {
      lock.lock(); // The other fork may be making them.
      if (!Files.exists(JUnitJars.in(folder).archive().orElseThrow())) {
        make(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.setProperty(JvmCommands.ARCHIVES, folder.toString());
  }

  private static void make(Path folder) {
    Cli.Finished made =
        Cli.finish(
            new ProcessBuilder(
                Sandbox.JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "judge.cli.CdsArchives",
                folder.toString(),
                Cli.ROOT.toString(),
                // The judge's own archive is of no use here, and its jar is not built yet.
                "no.jar"));
    assertThat(made.status()).as(made.err()).isZero();
  }
}
