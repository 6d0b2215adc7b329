package judge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import judge.report.SafeText;

/** The standard streams. Java cannot tell which is a terminal, so bin/judge says. */
final class Console {
  static final PrintWriter OUT = writer(FileDescriptor.out);
  static final PrintWriter ERR = writer(FileDescriptor.err);

  private Console() {}

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }

  /** Whether results may be coloured. */
  static boolean colour() {
    return Boolean.getBoolean("judge.terminal.out")
        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  static boolean showsProgress() {
    return Boolean.getBoolean("judge.terminal.err");
  }

  static void warn(String text) {
    ERR.println("warning: " + SafeText.of(text));
  }
}
