package judge.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which language a submission is in. No compiler is needed to tell. */
class LanguageSelectorTest {
  @TempDir Path folder;

  private static LanguageSelector selector(boolean pypy) {
    return new LanguageSelector(new LanguageContext(null, null, null, pypy));
  }

  private Submission submission(String names, String text) {
    FolderWriter writer = new FolderWriter(folder);
    List<NamedFile> files = new ArrayList<>();
    for (String name : names.split(" ")) {
      writer.file(name, text);
      files.add(new NamedFile(name, folder.resolve(name)));
    }
    return Submission.of("program", files);
  }

  @ParameterizedTest
  @CsvSource({
    "A.java, java",
    "A.JAVA, java",
    "a.c, c",
    "a.C, cpp",
    "a.CPP, cpp",
    "a.cc, cpp",
    "a.c++, cpp",
    "a.c a.h b.h, c",
    "a.c b.cpp c.cpp, cpp",
    "a.py, python3",
    "a.py3, python3",
    "A.PAS, pascal",
    "a.pp a.inc b.inc, pascal",
    "a.dpr, pascal",
    "a.py build run, python3"
  })
  void theCommonestExtensionDecides(String names, String code) throws Exception {
    assertThat(selector(false).of(submission(names, ""), BuildSpec.Role.SUBMISSION).code())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "'', false, SUBMISSION, python3",
    "'', true, SUBMISSION, pypy3",
    "'', true, TOOL, python3",
    "#!/usr/bin/pypy3, false, SUBMISSION, pypy3",
    "#!/usr/bin/pypy3, false, TOOL, pypy3"
  })
  void pypyIsChosenByTheFirstLineOrForSubmissionsByTheOption(
      String firstLine, boolean pypy, BuildSpec.Role role, String code) throws Exception {
    Language language = selector(pypy).of(submission("a.py", firstLine), role);

    assertThat(language.code()).isEqualTo(code);
    assertThat(language.family()).isEqualTo("python3");
  }

  @Test
  void onlyAProblemsOwnProgramMayBringScripts() throws Exception {
    assertThat(selector(false).of(submission("a.c run", ""), BuildSpec.Role.TOOL).code())
        .isEqualTo("scripts");
  }

  @Test
  void aStatedLanguageOverridesTheExtensions() throws Exception {
    Submission stated =
        new Submission("a", submission("a.c", "").files(), Optional.of("cpp"), Optional.empty());

    assertThat(selector(false).of(stated, BuildSpec.Role.SUBMISSION).code()).isEqualTo("cpp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.xyz | '' | the language of a.xyz is not supported; Java, C, C++, Python 3",
        "a.h | '' | the language of a.h is not supported",
        "a.py | '#!/usr/bin/python2' | Python 2 is not supported"
      })
  void anUnsupportedLanguageIsNotTheStudentsFault(String names, String text, String message) {
    assertThatThrownBy(() -> selector(false).of(submission(names, text), BuildSpec.Role.SUBMISSION))
        .isInstanceOf(UnavailableException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aTieIsNeverGuessed() {
    assertThatThrownBy(
            () -> selector(false).of(submission("a.c b.py", ""), BuildSpec.Role.SUBMISSION))
        .isInstanceOf(CompileError.class)
        .hasMessage("there are as many c as python3 files; hand in one program");
  }
}
