package judge.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.guest.GuestClasses;
import judge.guest.PortableSupervisor;
import judge.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortableSupervisorTest {
  @TempDir Path folder;

  @Test
  void itTypesEachLineOnceTheCommandIsQuiet() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "30\n12\n");
    String script =
        "printf 'a: '; read a; printf 'b: '; read b; echo $((a + b)); read c || echo end";
    Command command =
        Command.of(
                List.of("/bin/sh", "-c", script),
                folder,
                new ProcessLimits(5000, 5000, Limits.MIB, Limits.MIB, Limits.MIB, Limits.MIB))
            .withInput(input)
            .withOutput(folder.resolve("output"))
            .typed(folder.resolve("reads"));
    GuestClasses.copyTo(folder.resolve("guest"));
    List<String> argv =
        new ArrayList<>(
            List.of(
                "" + Sandbox.JAVA,
                "-cp",
                "" + folder.resolve("guest"),
                PortableSupervisor.class.getName()));
    argv.addAll(command.arguments(false));

    try (SupervisorProcess supervisor = SupervisorProcess.start(argv)) {
      assertThat(new Exit(supervisor.read(), command).exitedWith(0)).isTrue();
    }
    assertThat(folder.resolve("output")).hasContent("a: b: 42\nend");
    // Where each read fell depends on how busy the machine is.
    assertThat(Files.readAllLines(folder.resolve("reads"))).hasSize(3);
  }
}
