package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * In Japanese and Chinese code pages, a character's second byte may be that of a backslash. A wrong
 * guess, either way, would then change a program's structure and not just its letters.
 */
final class TrailBytes {
  private static final int MOST_LINES = 200;
  private static final String ESCAPES = "abefnrtuvxUN01234567\\\"'?";
  private static final Pattern AT_RISK = Pattern.compile("\\P{ASCII}\\\\");
  private static final Pattern AT_LINE_END = Pattern.compile("(?<=\\P{ASCII})\\\\(?=[ \t]*+\\z)");

  private TrailBytes() {}

  /** The lines in which a backslash may be half of a character. */
  static byte[] linesAtRisk(byte[] bytes) {
    return new String(bytes, ISO_8859_1)
        .lines()
        .filter(AT_RISK.asPredicate())
        .limit(MOST_LINES)
        .collect(Collectors.joining("\n"))
        .getBytes(ISO_8859_1);
  }

  /** How many lines have a string that is never closed, or that escapes what cannot be escaped. */
  static long brokenStrings(String text) {
    return text.lines().filter(TrailBytes::hasBrokenString).count();
  }

  private static boolean hasBrokenString(String line) {
    char quote = 0;
    boolean escaped = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (escaped) {
        if (ESCAPES.indexOf(c) < 0) {
          return true;
        }
        escaped = false;
      } else if (quote != 0) {
        escaped = c == '\\';
        quote = c == quote ? 0 : quote;
      } else if (line.startsWith("//", i) || line.startsWith("/*", i) || line.startsWith("# ", i)) {
        return false;
      } else if (c == '"' || c == '\'') {
        quote = c;
      }
    }
    return quote != 0;
  }

  /** Keeps half a character at the end of a comment from joining the next line to it, as in C. */
  static String withCommentsEnded(String text) {
    return Stream.of(text.split("\n", -1))
        .map(line -> line.contains("//") ? AT_LINE_END.matcher(line).replaceFirst("\uFFFD") : line)
        .collect(Collectors.joining("\n"));
  }
}
