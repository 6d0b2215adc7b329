package judge.statement;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.TextNode;

/** Keeps one statement's TeX formulas aside while the rest is converted, which would spoil them. */
final class Formulas {
  /** Codeforces and Code Jam put an inline formula between three dollar signs. */
  private static final String TRIPLE = "\\$\\$\\$[^$]+\\$\\$\\$";

  private static final String DISPLAYED =
      "\\$\\$.+?\\$\\$|\\\\\\[.+?\\\\\\]|\\\\begin\\{(?:align|equation|gather|eqnarray)\\*?\\}.+?\\\\end\\{(?:align|equation|gather|eqnarray)\\*?\\}";

  /** As in Pandoc, so that two prices are no formula: no space just inside either dollar sign. */
  private static final String STRICT_INLINE =
      "\\$[^\\s$`](?:(?:[^$`\\n]|\\n[^$`\\n])*[^\\s$`\\\\])?\\$";

  private static final String GITHUB_INLINE = "\\$`[^`]+`\\$";

  private static final String CODE = "```.*?```|~~~.*?~~~|``.+?``|`[^`\\n]+`";

  /** What the first group matches is passed over. */
  private static final Pattern IN_MARKDOWN =
      pattern(
          CODE + "|\\\\\\$|\\\\\\\\|" + STRICT_INLINE + "\\d", STRICT_INLINE + "|" + GITHUB_INLINE);

  private static final Pattern IN_TEX = pattern("\\\\\\$|\\\\\\\\", "\\$(?:[^$\\\\]|\\\\.)+\\$");

  /** Characters of the private use area, which no converter touches. */
  private static final Pattern PLACE = Pattern.compile("\uE000(\\d{1,6})\uE001");

  private final List<String> lifted = new ArrayList<>();

  private static Pattern pattern(String passedOver, String inline) {
    return Pattern.compile(
        "(" + passedOver + ")|" + TRIPLE + "|" + DISPLAYED + "|\\\\\\(.+?\\\\\\)|" + inline,
        Pattern.DOTALL);
  }

  String liftFromMarkdown(String text) {
    return lift(text, IN_MARKDOWN);
  }

  String liftFromTex(String text) {
    return lift(text, IN_TEX);
  }

  String liftFromHtml(Document page) {
    Element body = page.body();
    body.nodeStream(TextNode.class)
        .forEach(node -> node.text(liftFromMarkdown(node.getWholeText())));
    page.outputSettings().prettyPrint(false);
    return body.html();
  }

  private String lift(String text, Pattern pattern) {
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      if (found.group(1) == null && !isEscapedBrackets(found.group())) {
        rest.append(text, done, found.start())
            .append('\uE000')
            .append(lifted.size())
            .append('\uE001');
        lifted.add(found.group());
        done = found.end();
      }
    }
    return rest.append(text, done, text.length()).toString();
  }

  /** Markdown's own way to write a[i]. */
  private static boolean isEscapedBrackets(String text) {
    return text.matches("\\\\\\[[\\w,.]{1,20}\\\\]");
  }

  /**
   * Puts each back: as its source within code, and elsewhere as an element for the browser to set.
   */
  void restore(Element body) {
    for (TextNode node : body.nodeStream(TextNode.class).toList()) {
      String text = node.getWholeText();
      StringBuilder html = new StringBuilder();
      int done = 0;
      for (Matcher place = PLACE.matcher(text); place.find(); done = place.end()) {
        int index = Integer.parseInt(place.group(1));
        String source = index < lifted.size() ? lifted.get(index) : "";
        html.append(Entities.escape(text.substring(done, place.start())));
        html.append(isSet(source, node) ? element(source) : Entities.escape(source));
      }
      if (done > 0) {
        node.before(html + Entities.escape(text.substring(done))).remove();
      }
    }
  }

  /** Code Jam gives an output's form as code with formulas in it: Case #$$$x$$$. */
  private static boolean isSet(String source, TextNode place) {
    Element parent = place.parent();
    String literal = source.matches("(?s)\\$\\$\\$.*\\p{L}.*") ? "pre" : "pre, code";
    return !source.isEmpty() && (parent == null || parent.closest(literal) == null);
  }

  private static String element(String source) {
    String opening =
        Stream.of("$$$", "$$", "$`", "$", "\\(", "\\[")
            .filter(source::startsWith)
            .findFirst()
            .orElse("");
    int mark = opening.length();
    boolean displayed = List.of("$$", "\\[", "").contains(opening);
    return "<span class=\"formula%s\">%s</span>"
        .formatted(
            displayed ? " displayed" : "",
            Entities.escape(source.substring(mark, source.length() - mark)));
  }
}
