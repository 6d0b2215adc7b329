package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Tests are streamed, so their size and number do not decide the judge's memory. */
@Tag("slow")
class LargePackageIT extends PackageRunBase {
  @Test
  @EnabledOnOs(OS.LINUX)
  void anInputOf200MegabytesAnd2000TestsNeedLittleMemory() throws Exception {
    for (int i = 1; i < 2000; i++) {
      problemFiles.test("data/secret/" + i % 10 + "/" + i, "x".repeat(i), i + 1);
    }
    problemFiles.test("data/secret/huge", "", 200_000_000).file(".timelimit", "10");
    try (Writer huge =
        Files.newBufferedWriter(problemFiles.folder().resolve("data/secret/huge.in"))) {
      String lines = "123456789\n".repeat(1000);
      for (int i = 0; i < 20_000; i++) {
        huge.write(lines);
      }
    }
    cli.write(
        "count.c",
        c(
            """
            static char block[1 << 16];
            long total = 0;
            for (long n; (n = read(0, block, sizeof block)) > 0;) total += n;
            printf("%ld\\n", total);
            """));
    Path log = temp.resolve("log");
    ProcessBuilder command = cli.command("run", "double", "count.c").redirectErrorStream(true);
    Process judge = command.redirectOutput(log.toFile()).start();
    long peakKib = 0;
    while (!judge.waitFor(50, TimeUnit.MILLISECONDS)) {
      peakKib = Math.max(peakKib, peakKib(judge));
    }
    assertThat(log).content().contains("2000/2000");
    assertThat(peakKib * 1024).as("less than the input").isBetween(1L, 200_000_000L);
  }

  private static long peakKib(Process process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException justEnded) {
      return 0;
    }
  }
}
