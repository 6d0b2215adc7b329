package judge.language;

import java.util.List;
import java.util.function.Function;
import judge.language.syntax.SourceSyntax;

/**
 * All that is known of a language without running anything. Both {@code intake} and this package
 * read it from {@link Languages}.
 *
 * @param code its name in packages and reports, such as "cpp"
 * @param name its name in messages; two runtimes of one language share it
 * @param extensions of its sources, in lower case and with their dots, the usual one first
 * @param factory makes the part that compiles and runs, once for each judge
 */
public record LanguageDescription(
    String code,
    String name,
    List<String> extensions,
    RelatedFiles relatedFiles,
    SourceSyntax syntax,
    Sample sample,
    Function<LanguageContext, Language> factory) {
  public LanguageDescription {
    extensions = List.copyOf(extensions);
  }

  /** A one-file program that prints 42. If even this fails, the fault is the machine's. */
  public record Sample(String fileName, String text) {}
}
