package judge.checking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.api.Rejection;
import judge.api.Tokens;
import judge.files.PlainText;
import judge.model.Difference;
import judge.store.Hash;

/** Finds where a wrong output parts from the answer, for people to look at. */
public final class DifferenceFinder {
  private static final int LINES_BEFORE = 1;
  private static final int LINES_SHOWN = 5;
  private static final int WIDTH = 120;
  private static final int LONGEST_LINE = 1 << 16;

  private DifferenceFinder() {}

  /** Around the first token that differs. */
  public static Difference between(Path answer, Path output) throws IOException {
    return around(answer, output, 0, LINES_SHOWN);
  }

  static Difference atLine(Path answer, Path output, int line, int shown) throws IOException {
    return around(answer, output, Math.max(1, line), shown);
  }

  /** A {@code knownLine} of 0 is yet to be found. */
  private static Difference around(Path answer, Path output, int knownLine, int shown)
      throws IOException {
    Hash tokens = new Hash();
    int line = knownLine;
    try (InputStream answerFile = Files.newInputStream(answer);
        InputStream outputFile = Files.newInputStream(output)) {
      Tokens expected = new Tokens(answerFile);
      Tokens found = new Tokens(outputFile);
      while (found.hasNext()) {
        String token = found.next("");
        tokens.add(token);
        if (line == 0 && !(expected.hasNext() && expected.next("").equals(token))) {
          line = found.line();
        }
      }
      line = line == 0 ? found.line() : line;
    } catch (Rejection endlessToken) {
      tokens.add(Hash.of(output));
    }
    int first = Math.max(1, line - LINES_BEFORE);
    List<String> expected = lines(answer, first, shown);
    List<String> found = lines(output, first, shown);
    int index = Math.max(0, line - first);
    int column =
        index < Math.min(expected.size(), found.size())
            ? PlainText.commonPrefix(expected.get(index), found.get(index))
            : 0;
    int skip = column < WIDTH - 20 ? 0 : column - WIDTH / 2;
    return new Difference(first, window(expected, skip), window(found, skip), tokens.hex());
  }

  private static List<String> lines(Path file, int first, int shown) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Reader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      StringBuilder line = new StringBuilder();
      int number = 1;
      for (int c = in.read(); c >= 0 && lines.size() < shown; c = in.read()) {
        if (c == '\n' && number++ >= first) {
          lines.add(line.toString());
          line.setLength(0);
        } else if (c != '\n' && c != '\r' && number >= first && line.length() < LONGEST_LINE) {
          line.append((char) c);
        }
      }
      if (!line.isEmpty()) {
        lines.add(line.toString());
      }
    }
    return lines;
  }

  private static String window(List<String> lines, int skip) {
    List<String> shown = new ArrayList<>();
    for (String line : lines) {
      int end = Math.min(line.length(), skip + WIDTH);
      shown.add(
          (skip > 0 ? "..." : "")
              + line.substring(Math.min(skip, end), end)
              + (end < line.length() ? "..." : ""));
    }
    return String.join("\n", shown);
  }
}
