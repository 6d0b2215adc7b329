package judge.statement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.files.Folders;
import judge.files.TextDecoder;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.problem.icpc.PackageReader;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Entities;

/** Finds a problem's statements, in our own format and in packages. */
public final class StatementReader {
  /** Best first. */
  private static final List<String> FORMS =
      List.of("md", "html", "htm", "pdf", "tex", "txt", "docx", "odt");

  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(statement|problem)(?:\\.([a-z]{2}(?:-[a-z]{2})?))?\\.("
              + String.join("|", FORMS)
              + ")");
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final long LARGEST_TEXT = Limits.MIB;

  private StatementReader() {}

  /**
   * The best form in each language, English or unnamed first. LaTeX counts only if nothing else
   * does.
   */
  public static List<ProblemStatement> readAll(Path problemFolder) throws IOException {
    boolean isPackage = PackageReader.recognises(problemFolder);
    List<NamedFile> files = new ArrayList<>();
    for (String name : isPackage ? List.of("", "statement", "problem_statement") : List.of("")) {
      Path folder = problemFolder.resolve(name);
      for (Path file : Files.isDirectory(folder) ? Folders.list(folder) : List.<Path>of()) {
        Matcher parts = NAME.matcher(NamedFile.of(file).name());
        // A package comes from elsewhere, and its links must not publish the server's files.
        if (parts.matches()
            && Files.isRegularFile(file)
            && (isPackage
                ? file.toRealPath().startsWith(problemFolder.toRealPath())
                : parts.group(1).equalsIgnoreCase("statement"))) {
          files.add(NamedFile.of(file));
        }
      }
    }
    files.sort(
        Comparator.comparing(StatementReader::languageOf)
            .thenComparing(it -> FORMS.indexOf(formOf(it))));
    List<ProblemStatement> statements = new ArrayList<>();
    Set<String> readable = new HashSet<>();
    for (NamedFile file : files) {
      boolean isText = !List.of("pdf", "docx", "odt").contains(formOf(file));
      if (readable.add(languageOf(file)) || !isText) {
        statements.add(
            isText
                ? read(file, problemFolder)
                : new ProblemStatement(file, Optional.empty(), Map.of(), List.of()));
      }
    }
    return statements;
  }

  /** "" for English, and where the name does not say. */
  private static String languageOf(NamedFile file) {
    return NAME.matcher(file.name())
        .replaceFirst("$2")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^en$", "");
  }

  private static String formOf(NamedFile file) {
    return file.extension().substring(1).toLowerCase(Locale.ROOT);
  }

  private static ProblemStatement read(NamedFile file, Path problemFolder) throws IOException {
    if (Files.size(file.content()) > LARGEST_TEXT) {
      throw new BadInputException(
          file.content(),
          "a statement may have at most 1 MiB; keep its pictures in files beside it");
    }
    String text = TextDecoder.read(file.content()).replaceAll("\r\n?", "\n");
    Formulas formulas = new Formulas();
    String html =
        switch (formOf(file)) {
          case "md" -> markdown(formulas.liftFromMarkdown(text));
          case "tex" -> TexConverter.toHtml(text, formulas);
          case "txt" -> "<pre>" + Entities.escape(text) + "</pre>";
          default -> formulas.liftFromHtml(Jsoup.parse(text));
        };
    return StatementCleaner.clean(html, formulas, file, problemFolder);
  }

  private static String markdown(String text) {
    return HtmlRenderer.builder()
        .extensions(TABLES)
        .build()
        .render(Parser.builder().extensions(TABLES).build().parse(text));
  }
}
