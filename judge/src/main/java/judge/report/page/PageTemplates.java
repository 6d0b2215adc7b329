package judge.report.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.Map;
import judge.report.SafeText;
import org.jspecify.annotations.Nullable;

/** Fills the templates of the reports and of the server. */
public final class PageTemplates {
  private static final TemplateEngine ENGINE =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, PageTemplates.class.getClassLoader(), "judge.report.templates");

  private PageTemplates() {}

  static void render(String template, Object model, StringOutput html) {
    ENGINE.render(template, model, new VisibleText(html));
  }

  /** For a template with several parameters. */
  public static String render(String template, Map<String, Object> parameters) {
    StringOutput html = new StringOutput(1 << 14);
    ENGINE.render(template, parameters, new VisibleText(html));
    return html.toString();
  }

  /** Beyond escaping markup, spells out the characters that would hide or reorder text. */
  private static final class VisibleText extends OwaspHtmlTemplateOutput {
    VisibleText(StringOutput html) {
      super(html);
    }

    @Override
    public void writeUserContent(@Nullable String text) {
      super.writeUserContent(text == null ? "" : SafeText.visible(text));
    }
  }
}
