package judge.problem.libraries;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a script into statements. It accepts any text, since most of a script does not matter. */
final class GradleParser {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w][\\p{L}\\w.]*");
  private static final Pattern CHAINED = Pattern.compile("\\s*\\.");
  private static final Pattern OPENS_BLOCK = Pattern.compile("\\s*\\{");
  private static final Set<String> CONTINUING = Set.of(",", "=", "+", ":");

  private final String text;
  private int at;
  private int line = 1;

  private GradleParser(String text) {
    this.text = text;
  }

  static List<GradleStatement> parse(String text) {
    GradleParser parser = new GradleParser(text);
    List<GradleStatement> statements = new ArrayList<>();
    while (parser.at < text.length()) {
      statements.addAll(parser.block());
    }
    return statements;
  }

  /** Reads up to and including the closing brace. */
  private List<GradleStatement> block() {
    List<GradleStatement> statements = new ArrayList<>();
    List<String> tokens = new ArrayList<>();
    List<GradleStatement> inner = new ArrayList<>();
    int first = line;
    int depth = 0;
    while (true) {
      if (tokens.isEmpty()) {
        first = line;
      }
      String token = next();
      boolean closes = token.isEmpty() || token.equals("}");
      boolean ends = closes;
      switch (token) {
        case "", "}" -> {}
        case "{" -> {
          inner.addAll(block());
          ends = depth <= 0;
        }
        case ";" -> ends = depth <= 0;
        case "\n" -> ends = depth <= 0 && !continues(tokens);
        default -> {
          depth += token.equals("(") || token.equals("[") ? 1 : 0;
          depth -= token.equals(")") || token.equals("]") ? 1 : 0;
          tokens.add(token);
        }
      }
      if (ends) {
        if (!tokens.isEmpty()) {
          statements.add(new GradleStatement(first, List.copyOf(tokens), List.copyOf(inner)));
        }
        tokens.clear();
        inner.clear();
        depth = 0;
      }
      if (closes) {
        return statements;
      }
    }
  }

  private boolean continues(List<String> tokens) {
    return !tokens.isEmpty()
        && (CONTINUING.contains(tokens.get(tokens.size() - 1))
            || ahead(CHAINED).lookingAt()
            || ahead(OPENS_BLOCK).lookingAt());
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  /** The next token; empty at the end. */
  private String next() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        take(find("\n", at));
      } else if (text.startsWith("/*", at)) {
        take(find("*/", at + 2) + 2);
      } else if (c != '\n' && (Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        at++;
      } else if (c == '"' || c == '\'') {
        return take(endOfString(String.valueOf(c)));
      } else {
        Matcher word = ahead(WORD);
        return take(word.lookingAt() ? word.end() : at + 1);
      }
    }
    return "";
  }

  private int endOfString(String quote) {
    if (text.startsWith(quote.repeat(3), at)) {
      return find(quote.repeat(3), at + 3) + 3;
    }
    // A quote in a /pattern/ opens no string, so none may outlast its line.
    int end = find("\n", at);
    for (int i = at + 1; i < end; i++) {
      if (text.startsWith(quote, i)) {
        return i + 1;
      } else if (text.charAt(i) == '\\') {
        i++;
      } else if (quote.equals("\"") && text.startsWith("${", i)) {
        i = find("}", i);
      }
    }
    return end;
  }

  private int find(String wanted, int from) {
    int index = text.indexOf(wanted, from);
    return index < 0 ? text.length() : index;
  }

  private String take(int end) {
    String taken = text.substring(at, Math.min(end, text.length()));
    at += taken.length();
    line += (int) taken.chars().filter(c -> c == '\n').count();
    return taken;
  }
}
