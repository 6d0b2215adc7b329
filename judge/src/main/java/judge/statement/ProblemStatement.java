package judge.statement;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import judge.model.NamedFile;

/**
 * One statement of a problem.
 *
 * @param file under its own name, by which a reader picks it among translations
 * @param html absent for a document that is shown as it is
 * @param pictures those that it shows, by the names that follow {@link #PICTURES}
 * @param warnings about the pictures and links that do not work here, for the teacher
 */
public record ProblemStatement(
    NamedFile file, Optional<String> html, Map<String, Path> pictures, List<String> warnings) {
  /** The start of each picture's address, which the page replaces with its own. */
  public static final String PICTURES = "https://pictures.invalid/";

  public ProblemStatement {
    pictures = Map.copyOf(pictures);
    warnings = List.copyOf(warnings);
  }

  /** Such as "svenska" or "English (PDF)". */
  public String label() {
    Locale language = Locale.forLanguageTag(file.stem().replaceFirst("^[^.]*\\.?", ""));
    String name =
        language.getLanguage().isEmpty() ? "Statement" : language.getDisplayName(language);
    return html.isPresent()
        ? name
        : name + " (" + file.extension().substring(1).toUpperCase(Locale.ROOT) + ")";
  }

  public boolean isPdf() {
    return file.hasExtension(".pdf");
  }

  public boolean hasFormulas() {
    return html.filter(it -> it.contains("class=\"formula")).isPresent();
  }
}
