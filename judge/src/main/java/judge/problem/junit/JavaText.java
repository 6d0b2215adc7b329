package judge.problem.junit;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Java's comments, literals and words, as far as they can be told without parsing. */
public final class JavaText {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");

  /** Such as "squares", "lab.Data#squares" or "squares(int)". */
  private static final Pattern LITERAL_NAME =
      Pattern.compile("\"[\\p{L}\\p{N}_$.#]++(?:\\([^\"]*\\))?\"");

  private JavaText() {}

  /** The text with a blank for each comment. */
  static String withoutComments(String text) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int afterComment = endOfComment(text, at);
      int end = afterComment > at ? afterComment : endOfToken(text, at);
      code.append(afterComment > at ? " " : text.substring(at, end));
      at = end;
    }
    return code.toString();
  }

  /** Whether the code declares this type, even with capitals in the wrong places. */
  public static boolean declares(String text, String type) {
    return Pattern.compile(
            "\\b(?:class|interface|enum|record)\\s+(?i)" + Pattern.quote(type) + "\\b")
        .matcher(withoutComments(text).replaceAll("\"[^\"\n]*+\"", ""))
        .find();
  }

  /** Of literals, only those that are a name, by which JUnit and reflection find a member. */
  static Set<String> words(String text) {
    StringBuilder names = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int end = Math.max(endOfComment(text, at), endOfToken(text, at));
      boolean counts = end == at + 1 || LITERAL_NAME.matcher(text).region(at, end).matches();
      names.append(counts ? text.substring(at, end) : " ");
      at = end;
    }
    return WORD.matcher(names).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** What its string literals hold, a line each. */
  static String literals(String text) {
    StringBuilder literals = new StringBuilder("\n");
    for (int at = 0; at < text.length(); ) {
      int end = Math.max(endOfComment(text, at), endOfToken(text, at));
      if (text.charAt(at) == '"') {
        literals.append(text, at + 1, Math.max(at + 1, end - 1)).append('\n');
      }
      at = end;
    }
    return literals.toString();
  }

  /** Whether literals hold this name as a whole part of a path. */
  static boolean namesFile(String literals, String name) {
    return Pattern.compile("(?<![\\p{L}\\p{N}_.-])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_.-])")
        .matcher(literals)
        .find();
  }

  /**
   * A member from the start of its line, with its Javadoc. Other comments before it may be about a
   * neighbour, or be a test that was commented out.
   */
  static String fromItsJavadoc(String member) {
    int start = 0;
    int javadoc = -1;
    while (start < member.length()) {
      int end = endOfComment(member, start);
      if (end > start) {
        javadoc = member.startsWith("/**", start) ? start : -1;
      } else if (!Character.isWhitespace(member.charAt(start)) && member.charAt(start) != ';') {
        break;
      }
      start = Math.max(end, start + 1);
    }
    start = javadoc >= 0 ? javadoc : start;
    while (start > 0 && (member.charAt(start - 1) == ' ' || member.charAt(start - 1) == '\t')) {
      start--;
    }
    return member.substring(start);
  }

  private static int endOfComment(String text, int start) {
    boolean toLineEnd = text.startsWith("//", start);
    if (!toLineEnd && !text.startsWith("/*", start)) {
      return start;
    }
    int close = text.indexOf(toLineEnd ? "\n" : "*/", start + 2);
    return close < 0 ? text.length() : close + (toLineEnd ? 0 : 2);
  }

  /** A literal's end; any other character is a token by itself. */
  private static int endOfToken(String text, int start) {
    char first = text.charAt(start);
    if (first != '"' && first != '\'') {
      return start + 1;
    }
    String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }
}
