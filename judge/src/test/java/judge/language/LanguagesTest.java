package judge.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.model.NamedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every language in the list, a new one included. */
class LanguagesTest {
  static Stream<Arguments> languages() {
    return Languages.ALL.stream().map(it -> arguments(it.code(), it));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("languages")
  void intakeReadsItsSampleAsAProgram(String code, LanguageDescription language) {
    NamedFile file = new NamedFile(language.sample().fileName(), Path.of("unread"));

    assertThat(Languages.reading(file).map(LanguageDescription::name)).contains(language.name());
    assertThat(
            new ParsedSource(file, language.sample().text(), language.syntax()).outline().mains())
        .isOne();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("languages")
  void itsExtensionsAreInLowerCaseWithADot(String code, LanguageDescription language) {
    RelatedFiles related = language.relatedFiles();

    assertThat(
            Stream.of(language.extensions(), related.included(), related.compiled())
                .flatMap(List::stream))
        .isNotEmpty()
        .allMatch(it -> it.matches("\\.[^.\\p{Lu}]+"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("languages")
  void itsFactoryMakesThatLanguage(String code, LanguageDescription language) {
    assertThat(language.factory().apply(new LanguageContext(null, null, null, false)).description())
        .isSameAs(language);
  }

  @Test
  void noTwoShareACode() {
    assertThat(Languages.ALL).extracting(LanguageDescription::code).doesNotHaveDuplicates();
  }
}
