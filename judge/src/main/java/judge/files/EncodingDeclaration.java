package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the encoding that a source names, in the ways of Python, Free Pascal, Emacs and vim. */
final class EncodingDeclaration {
  private static final int LONGEST_LINE = 500;
  private static final int VIM_LINES = 5;
  private static final String NAME = "([-\\w.]+)";
  private static final String COMMENT = "\\s*+(?:#|//|/\\*|\\*|\\{|\\(\\*)";

  private static final Pattern BLANK_OR_COMMENT = Pattern.compile("\\s*+(?:#|$)");
  private static final Pattern PYTHON = Pattern.compile("(?s)\\s*+#.*?coding[:=][ \t]*" + NAME);
  private static final Pattern PASCAL =
      Pattern.compile("(?i)[^'\"/#]*?(?:\\{|\\(\\*)\\$codepage\\s+'?" + NAME);
  private static final Pattern EMACS = inComment("-\\*-(?:.*?;)?\\s*+(?i:coding):\\s*+" + NAME);
  private static final Pattern EMACS_VARIABLE = Pattern.compile("\\W*+coding:\\s*+" + NAME);
  private static final Pattern VIM =
      inComment("\\b(?:vim?|ex):.*?\\b(?:fileencoding|fenc|encoding|enc)=" + NAME);

  private EncodingDeclaration() {}

  /** The name as it is written. A table declares nothing, whatever its cells hold. */
  static Optional<String> in(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    List<String> lines = text.lines().map(EncodingDeclaration::start).toList();
    boolean codeFirst = !lines.isEmpty() && !BLANK_OR_COMMENT.matcher(lines.get(0)).lookingAt();
    return first(PYTHON, lines.stream().limit(codeFirst ? 1 : 2))
        .or(() -> first(PASCAL, lines.stream().filter(line -> line.contains("$"))))
        .or(() -> first(EMACS, lines.stream().limit(2)))
        .or(() -> first(EMACS_VARIABLE, localVariables(lines)))
        .or(() -> first(VIM, lines.stream().limit(VIM_LINES)))
        .or(() -> first(VIM, lines.stream().skip(Math.max(0, lines.size() - VIM_LINES))))
        .filter(name -> !isTable(text));
  }

  private static Pattern inComment(String regex) {
    // Read byte for byte, a comment may hold 0x85, which "." would take for a line end.
    return Pattern.compile(COMMENT + ".*?" + regex, Pattern.DOTALL);
  }

  private static String start(String line) {
    return line.substring(0, Math.min(line.length(), LONGEST_LINE));
  }

  private static Stream<String> localVariables(List<String> lines) {
    return lines.stream()
        .dropWhile(line -> !line.contains("Local Variables:"))
        .takeWhile(line -> !line.contains("End:"));
  }

  private static Optional<String> first(Pattern declaration, Stream<String> lines) {
    return lines
        .map(declaration::matcher)
        .filter(Matcher::lookingAt)
        .map(found -> found.group(1))
        .findFirst();
  }

  /** Whether one separator is on every line, outside quotation marks. */
  private static boolean isTable(String text) {
    List<String> rows =
        text.replaceAll("\"[^\"]*+\"", "").lines().filter(row -> !row.isBlank()).toList();
    return Stream.of(",", ";", "\t")
        .anyMatch(separator -> rows.stream().allMatch(row -> row.contains(separator)));
  }
}
