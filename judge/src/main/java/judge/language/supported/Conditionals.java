package judge.language.supported;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of C that {@code #if 0} or {@code #ifdef TEST} keeps from the compiler. */
final class Conditionals {
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*+#\\s*+(\\w++)\\s*+(\\w*+)");
  private static final Pattern ONE_NAME =
      Pattern.compile("\\s*+#\\s*+if(?:def|\\s++defined)?[\\s(]++(\\w++)[\\s)]*+");
  private static final Set<String> PREDEFINED =
      Set.of("1", "true", "ONLINE_JUDGE", "__cplusplus", "__GNUC__", "__linux__", "__unix__");

  private Conditionals() {}

  /** The code without them. Lines under a condition of any other form are kept. */
  static String withoutSwitchedOff(String code) {
    Set<String> defined = new HashSet<>(PREDEFINED);
    Deque<Boolean> switchedOff = new ArrayDeque<>();
    StringBuilder kept = new StringBuilder();
    for (String line : code.lines().toList()) {
      Matcher directive = DIRECTIVE.matcher(line);
      boolean off = Boolean.TRUE.equals(switchedOff.peek());
      switch (directive.lookingAt() ? directive.group(1) : "") {
        case "if", "ifdef", "ifndef" -> {
          Matcher condition = ONE_NAME.matcher(line);
          switchedOff.push(off || (condition.matches() && !defined.contains(condition.group(1))));
        }
        case "else", "elif" -> {
          switchedOff.poll();
          switchedOff.push(Boolean.TRUE.equals(switchedOff.peek()));
        }
        case "endif" -> switchedOff.poll();
        case "define" -> defined.add(off ? "" : directive.group(2));
        default -> {}
      }
      kept.append(off ? "" : line).append('\n');
    }
    return kept.toString();
  }
}
