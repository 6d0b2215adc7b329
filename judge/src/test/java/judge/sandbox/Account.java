package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.testing.Cli;

/** Whom the judge runs as. Only root can try both. */
enum Account {
  ROOT,
  ORDINARY;

  private static final boolean AM_ROOT = System.getProperty("user.name").equals("root");

  void assumeAvailable() {
    assumeTrue(this == ORDINARY || AM_ROOT, "only root can run the judge as root");
  }

  private boolean mustSwitch() {
    return this == ORDINARY && AM_ROOT;
  }

  /** Hands over a folder with all that is in it. */
  void own(Path folder) {
    if (mustSwitch()) {
      assertThat(Cli.finish(new ProcessBuilder("chown", "-R", "65534:65534", "" + folder)).status())
          .isZero();
    }
  }

  ProcessBuilder running(ProcessBuilder command) {
    if (mustSwitch()) {
      command
          .command()
          .addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    return command;
  }

  /** Runs a copy of the judge inside {@code folder}, as the checkout may be closed to the user. */
  ProcessBuilder judging(ProcessBuilder command, Path folder) throws IOException {
    Path script = folder.resolve("installed/bin/judge");
    if (!Files.exists(script)) {
      Cli.installInto(folder.resolve("installed"));
    }
    command.command().set(0, script.toString());
    own(folder);
    return running(command);
  }
}
