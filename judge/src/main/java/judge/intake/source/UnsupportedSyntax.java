package judge.intake.source;

import java.util.List;
import judge.language.supported.JavaLanguage;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.language.syntax.Span;

/**
 * Sources in languages that the judge does not run. They are passed on only so that they are
 * reported as skipped, not as missing. A supported language overrides this list.
 */
enum UnsupportedSyntax implements SourceSyntax {
  INSTANCE;

  static final List<String> EXTENSIONS =
      List.of(
          ".kt .scala .groovy .clj .cs .fs .vb .go .rs .js .mjs .ts .rb .php .pl .hs .ml .swift .lua .r .jl .d .dart"
              .split(" ", -1));

  @Override
  public List<Span> commentsAndLiterals() {
    return Span.LIKE_C;
  }

  /** Kotlin, Scala and Groovy use Java's test libraries. */
  @Override
  public boolean isUnitTest(ParsedSource source) {
    return JavaLanguage.DESCRIPTION.syntax().isUnitTest(source);
  }
}
