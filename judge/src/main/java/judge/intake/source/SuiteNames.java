package judge.intake.source;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import judge.files.TextDecoder;
import judge.language.junit.SuiteToolchain;
import judge.language.supported.JavaLanguage;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.NamedFile;
import judge.model.Suite;

/** The names by which a JUnit suite may ask for a student's classes. */
final class SuiteNames {
  private SuiteNames() {}

  /** In lower case, and without the suite's own classes. Reflection has its names in literals. */
  static Set<String> of(Suite suite) throws IOException {
    Set<String> names = new HashSet<>();
    Set<String> ofTests = new HashSet<>();
    for (NamedFile file :
        Stream.concat(suite.files().sources().stream(), suite.given().stream()).toList()) {
      if (SuiteToolchain.isSource(file)) {
        ParsedSource source =
            new ParsedSource(
                file, TextDecoder.read(file.content()), JavaLanguage.DESCRIPTION.syntax());
        SourceSyntax.words(source.text())
            .filter(it -> Character.isUpperCase(it.codePointAt(0)))
            .forEach(it -> names.add(it.toLowerCase(Locale.ROOT)));
        if (suite.files().sources().contains(file)) {
          source.outline().topLevelNames().forEach(it -> ofTests.add(it.toLowerCase(Locale.ROOT)));
        }
        source.words().forEach(it -> names.add(it.toLowerCase(Locale.ROOT)));
      }
    }
    names.removeAll(ofTests);
    return names;
  }
}
