package judge.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A test's arguments as one line: split at blanks, but not within "..." or '...'. */
public final class ProgramArguments {
  private static final int MOST_CHARACTERS = 16_000;

  private ProgramArguments() {}

  /** Throws {@code IllegalArgumentException} with the cause. */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (char c : (line + " ").toCharArray()) {
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          arguments.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
        continue;
      }
      if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
      inWord = true;
    }
    if (quote != 0) {
      throw new IllegalArgumentException(
          "a quote (" + quote + ") in the arguments is never closed");
    }
    return checked(arguments);
  }

  /** Throws {@code IllegalArgumentException} for what no program can be started with. */
  static List<String> checked(List<String> arguments) {
    String all = String.join(" ", arguments);
    if (all.length() > MOST_CHARACTERS || all.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "the arguments may hold up to " + MOST_CHARACTERS + " characters, and no NUL");
    }
    return arguments;
  }

  /** The reverse of {@link #split}, which a shell reads alike. */
  public static String join(List<String> arguments) {
    return arguments.stream()
        .map(it -> it.matches("[\\w.,:/=+-]+") ? it : "'" + it.replace("'", "'\"'\"'") + "'")
        .collect(Collectors.joining(" "));
  }
}
