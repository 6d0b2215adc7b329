package judge.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ToolchainTest {
  private static final Path SHELL = Path.of("/bin/sh");

  @Test
  void anInterruptedSearchIsNotRememberedAsAMissingCompiler() {
    Toolchain.Lazy toolchain =
        new Toolchain.Lazy(
            () -> new Toolchain(SHELL, Toolchain.ask(SHELL, "-c", "sleep 0.2; echo 7"), List.of()));

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(toolchain::get).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }

    assertThat(toolchain.get().version()).isEqualTo("7");
  }
}
