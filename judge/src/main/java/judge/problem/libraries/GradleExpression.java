package judge.problem.libraries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out strings, variables, lists, maps and the shape of calls; all else is unclear. */
final class GradleExpression {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\{([^}]*)}|\\$(\\w+(?:\\.[A-Za-z_]\\w*)*)");
  private static final Pattern OWNER =
      Pattern.compile("^((project|rootProject|ext|extra|properties)\\.)+");

  private final List<String> tokens;
  private final Map<String, GradleValue> variables;
  private int at;

  private GradleExpression(List<String> tokens, Map<String, GradleValue> variables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  /** Values with commas between them, in parentheses or not. */
  static GradleValue.Several evaluate(List<String> tokens, Map<String, GradleValue> variables) {
    return new GradleExpression(tokens, variables).arguments("");
  }

  /** A variable's name without the objects through which it is reached. */
  static String plainName(String name) {
    return OWNER.matcher(name).replaceFirst("");
  }

  private GradleValue.Several arguments(String closer) {
    List<GradleValue> items = new ArrayList<>();
    Map<String, GradleValue> named = new HashMap<>();
    while (!accept(closer)) {
      if (Set.of(":", "=", "to").contains(peek(1))) {
        String name = peek(0).replaceAll("['\"]", "");
        at += 2;
        named.put(name, sum());
      } else {
        items.add(sum());
      }
      if (!accept(",") && !peek(0).equals(closer)) {
        throw new GradleValue.Unclear();
      }
    }
    if (!named.isEmpty()) {
      items.add(new GradleValue.Fields(Map.copyOf(named)));
    }
    return new GradleValue.Several(List.copyOf(items));
  }

  private GradleValue sum() {
    GradleValue value = term();
    while (accept("+")) {
      value = new GradleValue.Text(value.asText() + term().asText());
    }
    if (accept("as") && !accept("String")) {
      throw new GradleValue.Unclear();
    }
    return value;
  }

  private GradleValue term() {
    String token = peek(0);
    at++;
    if (token.equals("(") || token.equals("[")) {
      return arguments(token.equals("(") ? ")" : "]");
    } else if (token.matches("'[^'].*'|''|\\d[\\d.]*|true|false")) {
      return new GradleValue.Text(token.replace("'", "").replace("\\\\", "\\"));
    } else if (token.matches("\"[^\"].*\"|\"\"")) {
      return new GradleValue.Text(interpolate(token.substring(1, token.length() - 1)));
    } else if (!token.matches("[\\p{L}_].*")) {
      throw new GradleValue.Unclear();
    } else if (accept("[")) {
      return variable(token + "." + arguments("]").asText());
    } else if (!accept("(")) {
      return variable(token);
    }
    GradleValue.Several arguments = arguments(")");
    if (token.endsWith(".get") && arguments.items().isEmpty()) {
      return variable(token.substring(0, token.length() - ".get".length()));
    }
    return switch (plainName(token)) {
      case "property", "findProperty", "get" -> variable(arguments.asText());
      case "listOf", "arrayOf", "mapOf", "uri", "URI", "java.net.URI", "file" -> arguments;
      default -> new GradleValue.Call(plainName(token), arguments);
    };
  }

  private String interpolate(String text) {
    return PLACEHOLDER
        .matcher(text.replace("\\\\", "\\"))
        .replaceAll(
            match -> {
              String code = match.group(1) != null ? match.group(1) : match.group(2);
              List<GradleStatement> inner = GradleParser.parse(code);
              if (inner.size() != 1) {
                throw new GradleValue.Unclear();
              }
              return Matcher.quoteReplacement(evaluate(inner.get(0).tokens(), variables).asText());
            });
  }

  private GradleValue variable(String written) {
    String name = plainName(written);
    GradleValue value = variables.get(name);
    int dot = name.lastIndexOf('.');
    if (value == null && dot > 0 && variables.containsKey(name.substring(0, dot))) {
      for (GradleValue owner : variable(name.substring(0, dot)).flat()) {
        if (owner instanceof GradleValue.Fields fields) {
          value = fields.byName().get(name.substring(dot + 1));
        }
      }
    }
    if (value == null) {
      throw new GradleValue.Unclear("the value of " + written + " is not known");
    }
    return value;
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
  }

  private boolean accept(String token) {
    boolean found = peek(0).equals(token);
    at += found ? 1 : 0;
    return found;
  }
}
