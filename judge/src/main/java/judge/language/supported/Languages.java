package judge.language.supported;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import judge.language.LanguageDescription;
import judge.language.RelatedFiles;
import judge.model.FileName;

/** The languages that the judge knows. */
public final class Languages {
  /** Of two that share a name, the first is the usual one. */
  public static final List<LanguageDescription> ALL =
      List.of(
          JavaLanguage.DESCRIPTION,
          CFamilyLanguage.C,
          CFamilyLanguage.CPP,
          PythonLanguage.CPYTHON,
          PythonLanguage.PYPY,
          PascalLanguage.DESCRIPTION);

  private Languages() {}

  /** The language that reads such a file, as a source or as one that a source includes. */
  public static Optional<LanguageDescription> reading(FileName file) {
    return ALL.stream()
        .filter(
            it ->
                file.hasExtension(it.extensions())
                    || file.hasExtension(it.relatedFiles().included()))
        .findFirst();
  }

  /** One kind of related file, over all the languages. */
  public static Stream<String> related(Function<RelatedFiles, List<String>> kind) {
    return ALL.stream().flatMap(language -> kind.apply(language.relatedFiles()).stream());
  }

  /** The code by which a package names the language, whichever runtime runs it. */
  public static String familyOf(LanguageDescription language) {
    return ALL.stream()
        .filter(it -> it.name().equals(language.name()))
        .findFirst()
        .orElse(language)
        .code();
  }

  /** Such as "Java, C and Pascal". */
  public static String inWords() {
    List<String> names = ALL.stream().map(LanguageDescription::name).distinct().toList();
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
