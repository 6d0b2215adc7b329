package judge.language;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import judge.language.supported.Languages;
import judge.language.supported.PackageScripts;
import judge.model.NamedFile;
import judge.model.Submission;

/** One judge's languages, and which of them a program is in. */
final class LanguageSelector {
  private final List<Language> all;
  private final Language scripts;

  LanguageSelector(LanguageContext context) {
    all = Languages.ALL.stream().map(it -> it.factory().apply(context)).toList();
    scripts = new PackageScripts(context.compilers(), all);
  }

  List<Language> all() {
    return all;
  }

  Language of(Submission program, BuildSpec.Role role) throws IOException, CompileError {
    List<NamedFile> files = program.files();
    if (role == BuildSpec.Role.TOOL && files.stream().anyMatch(scripts::isSource)) {
      return scripts;
    }
    List<NamedFile> entry =
        files.stream()
            .filter(it -> program.entryPoint().filter(it.name()::equals).isPresent())
            .toList();
    boolean entryTells = all.stream().anyMatch(language -> count(language, entry) > 0);
    Language language =
        program.language().isPresent()
            ? named(program.language().get())
            : commonest(entryTells ? entry : files);
    return named(language.runtimeFor(files, role));
  }

  Language named(String code) {
    return all.stream()
        .filter(language -> language.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new UnavailableException("the language " + code + " is not supported"));
  }

  private Language commonest(List<NamedFile> files) throws CompileError {
    List<Language> ranked =
        all.stream()
            .filter(language -> language.code().equals(language.family()))
            .filter(language -> count(language, files) > 0)
            .sorted(Comparator.comparingLong(language -> -count(language, files)))
            .toList();
    if (ranked.isEmpty()) {
      String names = files.stream().limit(5).map(NamedFile::name).collect(Collectors.joining(", "));
      throw new UnavailableException(
          "the language of " + names + " is not supported; " + Languages.inWords() + " are");
    }
    if (ranked.size() > 1 && count(ranked.get(0), files) == count(ranked.get(1), files)) {
      throw new CompileError(
          "there are as many %s as %s files; hand in one program"
              .formatted(ranked.get(0).code(), ranked.get(1).code()));
    }
    return ranked.get(0);
  }

  private static long count(Language language, List<NamedFile> files) {
    return files.stream().filter(language::isSource).count();
  }
}
