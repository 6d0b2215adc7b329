package judge.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;

/**
 * Turns the plain LaTeX of a package's statement into HTML: sections, lists, tables, emphasis and
 * pictures. Of any other command, only the text in its braces stays.
 */
final class TexConverter {
  private static final Pattern VERBATIM =
      Pattern.compile(
          "(?s)\\\\begin\\{(verbatim|Verbatim|lstlisting)}(?:\\[[^]]*])?\n?(.*?)\\\\end\\{\\1}|\\\\verb(\\W)(.*?)\\3|\\\\.|%[^\n]*\n?[ \t]*");
  private static final Pattern COMMAND = Pattern.compile("(?s)\\\\(?:([a-zA-Z]+)\\*?|(.))");
  private static final Pattern BLANK_LINE = Pattern.compile("\n[ \t]*\n\\s*");
  private static final int DEEPEST = 50;

  private static final Map<String, String> TAGS =
      table(
          "section h2 subsection h3 subsubsection h4 paragraph b textbf b emph em textit em textsl em texttt tt url tt underline u caption figcaption textsuperscript sup");

  /** These apply to the rest of their group, as in {\em this}. */
  private static final Map<String, String> SWITCHES =
      table("em em it em itshape em bf b bfseries b tt tt ttfamily tt");

  private static final Map<String, String> ENVIRONMENTS =
      table(
          "itemize ul enumerate ol description ul quote blockquote quotation blockquote center div figure figure wrapfigure figure");
  private static final Map<String, String> SYMBOLS =
      table(
          "ldots … dots … textbackslash \\ LaTeX LaTeX TeX TeX textless &lt; textgreater &gt; textasciitilde ~ textasciicircum ^ textunderscore _ textquotesingle ' ss ß aa å AA Å o ø O Ø ae æ l ł par <p> item <li> newline <br>");
  private static final Map<String, String> ACCENTS =
      table("\" \u0308 ' \u0301 ` \u0300 ^ \u0302 ~ \u0303 v \u030c c \u0327");

  /** Commands whose first arguments are not text, with how many those are. */
  private static final Map<String, String> UNSEEN =
      table(
          "problemname 1 label 1 ref 1 vspace 1 hspace 1 input 1 setlength 2 newcommand 2 renewcommand 2 href 1 textcolor 1 color 1 cline 1 multicolumn 2 multirow 2 parbox 1 scalebox 1 resizebox 2 usepackage 1 documentclass 1");

  private final String text;
  private final List<String> verbatim;
  private int at;
  private int depth;
  private boolean inTable;

  private TexConverter(String text, List<String> verbatim) {
    this.text = text;
    this.verbatim = verbatim;
  }

  /** From words that are a key, its value, the next key, and so on. */
  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }

  /** Comments go first, as they may hold what solvers should not read. */
  static String toHtml(String source, Formulas formulas) {
    List<String> verbatim = new ArrayList<>();
    String bare =
        VERBATIM
            .matcher(source)
            .replaceAll(
                found -> {
                  if (found.group(2) == null && found.group(4) == null) {
                    return found.group().startsWith("%")
                        ? ""
                        : Matcher.quoteReplacement(found.group());
                  }
                  verbatim.add(
                      found.group(2) != null
                          ? "<pre>" + Entities.escape(found.group(2)) + "</pre>"
                          : "<code>" + Entities.escape(found.group(4)) + "</code>");
                  return "\\\\verbatim{" + (verbatim.size() - 1) + "}";
                })
            .replaceAll(
                "(?s)\\\\begin\\{(comment|tikzpicture)}.*?\\\\end\\{\\1}|\\\\iffalse\\b.*?\\\\fi\\b|\\\\end\\{document}.*",
                "")
            .replace("---", "—")
            .replace("``", "“");
    return "<p>" + new TexConverter(formulas.liftFromTex(bare), verbatim).group();
  }

  /** Up to the closing brace, or the end. */
  private String group() {
    StringBuilder html = new StringBuilder();
    Matcher blankLine = BLANK_LINE.matcher(text);
    depth++;
    while (at < text.length()) {
      if (blankLine.region(at, text.length()).lookingAt()) {
        html.append(inTable ? " " : "<p>");
        at = blankLine.end();
      } else if (skip("}")) {
        if (depth > 1) {
          break;
        }
      } else if (depth < DEEPEST && skip("{")) {
        html.append(switchedGroup());
      } else {
        html.append(text.charAt(at) == '\\' && depth < DEEPEST ? command() : character());
      }
    }
    depth--;
    return html.toString();
  }

  private String switchedGroup() {
    Matcher first = COMMAND.matcher(text).region(at, text.length());
    String tag = first.lookingAt() && first.group(1) != null ? SWITCHES.get(first.group(1)) : null;
    return tag == null ? group() : tagged(tag);
  }

  private String character() {
    if (skip("''")) {
      return "”";
    } else if (skip("--")) {
      return "–";
    }
    char next = text.charAt(at++);
    return switch (next) {
      case '~' -> "&nbsp;";
      case '`' -> "‘";
      case '&' -> inTable ? "<td>" : "&amp;";
      case '<' -> "&lt;";
      default -> String.valueOf(next);
    };
  }

  private String command() {
    Matcher found = COMMAND.matcher(text).region(at, text.length());
    if (!found.lookingAt()) {
      return character();
    }
    at = found.end();
    String name = found.group(1) != null ? found.group(1) : found.group(2);
    if (ACCENTS.containsKey(name) && at < text.length()) {
      String letter = skip("{") ? group() : character();
      return letter.isEmpty() ? name : letter + ACCENTS.get(name);
    } else if (found.group(1) == null && !name.equals("\\")) {
      return ",;: ".contains(name) ? " " : "-/!@".contains(name) ? "" : Entities.escape(name);
    }
    String option = enclosed('[', ']');
    for (int i = Integer.parseInt(UNSEEN.getOrDefault(name, "0")); i > 0; i--) {
      enclosed('{', '}');
      enclosed('[', ']');
    }
    return switch (name) {
      case "\\" -> inTable ? "<tr><td>" : "<br>";
      case "begin" -> begin(enclosed('{', '}'));
      case "end" -> end(enclosed('{', '}'));
      case "item" -> "<li>" + (option.isEmpty() ? "" : "<b>" + Entities.escape(option) + "</b> ");
      case "includegraphics" -> picture();
      case "illustration" -> illustration();
      case "verbatim" -> verbatim();
      case "footnote" -> skip("{") ? " (" + tagged("small") + ")" : "";
      default ->
          TAGS.containsKey(name) && skip("{")
              ? tagged(TAGS.getOrDefault(name, ""))
              : SYMBOLS.getOrDefault(name, "");
    };
  }

  private String tagged(String tag) {
    return "<%1$s>%2$s</%1$s>%3$s".formatted(tag, group(), tag.startsWith("h") ? "<p>" : "");
  }

  private String verbatim() {
    String index = enclosed('{', '}');
    return index.matches("\\d{1,6}") && Integer.parseInt(index) < verbatim.size()
        ? verbatim.get(Integer.parseInt(index))
        : "";
  }

  private String picture() {
    return "<img alt=\"\" src=\"" + Entities.escape(enclosed('{', '}').strip()) + "\">";
  }

  /** Its arguments are a width, a file and a credit. */
  private String illustration() {
    enclosed('{', '}');
    return "<figure>" + picture() + (skip("{") ? tagged("figcaption") : "") + "</figure><p>";
  }

  private String begin(String environment) {
    do {
      enclosed('[', ']');
    } while (!enclosed('{', '}').isEmpty());
    if (environment.startsWith("tabular")) {
      inTable = true;
      return "<table><tr><td>";
    } else if (List.of("Input", "Output", "Interaction").contains(environment)) {
      return "<h2>" + environment + "</h2><p>";
    }
    return "<" + ENVIRONMENTS.getOrDefault(environment, "div") + ">";
  }

  private String end(String environment) {
    inTable &= !environment.startsWith("tabular");
    return environment.startsWith("tabular")
        ? "</table><p>"
        : "</" + ENVIRONMENTS.getOrDefault(environment, "div") + "><p>";
  }

  /** The source between a pair of marks that starts here; "" if none does. */
  private String enclosed(char open, char close) {
    int nesting = 0;
    for (int end = at; end < text.length() && text.charAt(at) == open; end++) {
      nesting += text.charAt(end) == open ? 1 : text.charAt(end) == close ? -1 : 0;
      if (nesting == 0) {
        String inside = text.substring(at + 1, end);
        at = end + 1;
        return inside;
      }
    }
    return "";
  }

  private boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }
}
