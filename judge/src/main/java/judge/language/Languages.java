package judge.language;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import judge.language.supported.CFamilyLanguage;
import judge.language.supported.JavaLanguage;
import judge.language.supported.PascalLanguage;
import judge.language.supported.PythonLanguage;
import judge.language.supported.ScriptLanguage;
import judge.model.NamedFile;
import judge.model.Submission;

/** The languages that the judge knows, and which of them a program is in. */
final class Languages {
  private final PythonLanguage cpython;
  private final PythonLanguage pypy;
  private final ScriptLanguage scripts;
  private final List<Language> all;
  private final boolean preferPypy;

  Languages(CompilerRunner compilers, JavaLanguage java, boolean preferPypy) {
    cpython = new PythonLanguage(compilers, false);
    pypy = new PythonLanguage(compilers, true);
    all =
        List.of(
            java,
            CFamilyLanguage.c(compilers),
            CFamilyLanguage.cpp(compilers),
            cpython,
            pypy,
            new PascalLanguage(compilers));
    scripts = new ScriptLanguage(compilers, all);
    this.preferPypy = preferPypy;
  }

  List<Language> all() {
    return all;
  }

  Language of(Submission program, BuildSpec.Role role) throws IOException, CompileError {
    List<NamedFile> files = program.files();
    if (role == BuildSpec.Role.TOOL && files.stream().anyMatch(scripts::isSource)) {
      return scripts;
    }
    Language language =
        program.language().isPresent() ? named(program.language().get()) : commonest(files);
    if (language != cpython) {
      return language;
    }
    String shebang = cpython.shebang(files);
    if (shebang.contains("python2")) {
      throw new UnavailableException("Python 2 is not supported");
    }
    return shebang.contains("pypy") || (preferPypy && role == BuildSpec.Role.SUBMISSION)
        ? pypy
        : cpython;
  }

  private Language named(String code) {
    return all.stream()
        .filter(language -> language.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new UnavailableException("the language " + code + " is not supported"));
  }

  private Language commonest(List<NamedFile> files) throws CompileError {
    List<Language> ranked =
        all.stream()
            .filter(language -> language != pypy && count(language, files) > 0)
            .sorted(Comparator.comparingLong(language -> -count(language, files)))
            .toList();
    if (ranked.isEmpty()) {
      String names = files.stream().limit(5).map(NamedFile::name).collect(Collectors.joining(", "));
      throw new UnavailableException(
          "the language of " + names + " is not supported; Java, C, C++, Python 3 and Pascal are");
    }
    if (ranked.size() > 1 && count(ranked.get(0), files) == count(ranked.get(1), files)) {
      throw new CompileError(
          "there are as many "
              + ranked.get(0).code()
              + " as "
              + ranked.get(1).code()
              + " files; hand in one program");
    }
    return ranked.get(0);
  }

  private static long count(Language language, List<NamedFile> files) {
    return files.stream().filter(language::isSource).count();
  }
}
