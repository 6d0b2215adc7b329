package judge.statement;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import judge.files.PlainText;
import judge.model.NamedFile;
import judge.problem.icpc.PackageReader;
import judge.store.Hash;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** Leaves of a statement's HTML only text, structure, links and its own pictures. */
final class StatementCleaner {
  private static final List<String> PICTURES =
      List.of(".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".pdf");
  private static final Safelist HARMLESS =
      Safelist.relaxed()
          .addTags(
              "hr",
              "figure",
              "figcaption",
              "kbd",
              "samp",
              "var",
              "tt",
              "del",
              "s",
              "details",
              "summary")
          .addAttributes("td", "align")
          .addAttributes("th", "align")
          .addProtocols("img", "src", "data")
          .addEnforcedAttribute("a", "rel", "noreferrer");

  private StatementCleaner() {}

  static ProblemStatement clean(String html, Formulas formulas, NamedFile file, Path problemFolder)
      throws IOException {
    Document raw = Jsoup.parseBodyFragment(html);
    // Without their attributes, these would show what their author has hidden.
    raw.select("[hidden], [style~=(?i)display *: *none]").remove();
    raw.select("tr").stream()
        .filter(
            row ->
                row.select("td, th").size() == 1 && !row.hasText() && row.select("img").isEmpty())
        .forEach(Element::remove);
    Map<String, Path> pictures = new HashMap<>();
    List<String> warnings = new ArrayList<>(linksToOwnFiles(raw, file.content(), problemFolder));
    for (Element image : raw.select("img:not([src^=data:image/])")) {
      Optional<Path> picture = pictureAt(image.attr("src"), file.content(), problemFolder);
      if (picture.isPresent()) {
        String name =
            new Hash().add(picture.get().toString()).hex().substring(0, 12)
                + NamedFile.of(picture.get()).extension().toLowerCase(Locale.ROOT);
        pictures.put(name, picture.get());
        if (name.endsWith(".pdf")) {
          image.replaceWith(
              new Element("a")
                  .attr("href", ProblemStatement.PICTURES + name)
                  .text("[Open the picture, a PDF]"));
        } else {
          image.attr("src", ProblemStatement.PICTURES + name);
        }
      } else {
        warnings.add(
            "the statement's picture "
                + PlainText.clip(image.attr("src"), 100)
                + " is no PNG, JPEG, GIF, SVG, WebP or PDF in the problem's folder");
        image.replaceWith(
            new Element("em")
                .text(
                    "[a picture that cannot be shown here: "
                        + PlainText.clip(image.attr("src"), 100)
                        + "]"));
      }
    }
    Document clean = new Cleaner(HARMLESS).clean(raw);
    clean.outputSettings().prettyPrint(false);
    // The page has the problem's title as its heading.
    Element first = clean.body().firstElementChild();
    if (first != null && first.nameIs("h1")) {
      first.remove();
    }
    clean.select("a:not([href])").unwrap();
    clean.select("h1").tagName("h2");
    formulas.restore(clean.body());
    return new ProblemStatement(file, Optional.of(clean.body().html()), pictures, warnings);
  }

  /** No link publishes a file, which may be a secret test. What the kit has needs no warning. */
  private static List<String> linksToOwnFiles(Document raw, Path statement, Path problemFolder) {
    List<String> inKit =
        PackageReader.recognises(problemFolder)
            ? List.of("attachments", "data/sample")
            : List.of("given");
    Predicate<Path> isLost =
        file ->
            Files.isRegularFile(file)
                && inKit.stream()
                    .noneMatch(
                        it -> file.normalize().startsWith(problemFolder.resolve(it).normalize()));
    return raw.select("a[href]").eachAttr("href").stream()
        .filter(it -> fileAt(it, statement).filter(isLost).isPresent())
        .map(
            it ->
                "the statement's link to %s is shown as text; students get the file in their kit if you put it in %s/"
                    .formatted(PlainText.clip(it, 100), inKit.get(0)))
        .toList();
  }

  private static Optional<Path> fileAt(String address, Path statement) {
    try {
      return Optional.of(
          statement.resolveSibling(
              URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8)));
    } catch (IllegalArgumentException noFileName) {
      return Optional.empty();
    }
  }

  /** Only a picture within the problem's folder. LaTeX may leave out its extension. */
  private static Optional<Path> pictureAt(String address, Path statement, Path problemFolder)
      throws IOException {
    List<Path> candidates = new ArrayList<>();
    for (Path named : fileAt(address, statement).stream().toList()) {
      String name = named.toString();
      if (!name.endsWith(".pdf")) {
        candidates.add(named);
      }
      PICTURES.forEach(it -> candidates.add(Path.of(name.replaceFirst("\\.(pdf|eps)$", "") + it)));
    }
    for (Path candidate : candidates) {
      if (Files.isRegularFile(candidate)
          && candidate.toRealPath().startsWith(problemFolder.toRealPath())
          && NamedFile.of(candidate.toRealPath()).hasExtension(PICTURES)) {
        return Optional.of(candidate.toRealPath());
      }
    }
    return Optional.empty();
  }
}
