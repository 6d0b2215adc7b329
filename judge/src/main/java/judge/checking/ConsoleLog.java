package judge.checking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import judge.compare.Dialogue;

/** Reads the log of a console run: for each read, a line with the bytes printed until then. */
public final class ConsoleLog {
  private ConsoleLog() {}

  /** Absent if the output is too large to be held, or the run left no log. */
  public static Optional<Dialogue> dialogue(Path log, Path input, Path output) throws IOException {
    if (!Files.isRegularFile(log) || Files.size(output) > ComparingChecker.LARGEST_OUTPUT_BYTES) {
      return Optional.empty();
    }
    try (Stream<String> offsets = Files.lines(log);
        var typed = new BufferedReader(new InputStreamReader(Files.newInputStream(input), UTF_8))) {
      Iterator<String> lines = typed.lines().iterator();
      Iterator<Dialogue.Read> reads =
          offsets
              .map(
                  it ->
                      new Dialogue.Read(
                          Integer.parseInt(it), lines.hasNext() ? lines.next() + "\n" : ""))
              .iterator();
      return Optional.of(Dialogue.of(Files.readAllBytes(output), reads));
    }
  }
}
