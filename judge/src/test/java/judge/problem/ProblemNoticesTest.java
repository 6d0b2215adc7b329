package judge.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import judge.judging.Judge;
import judge.model.Notice;
import judge.problem.files.ProblemFolder;
import judge.testing.Archives;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** What a problem holds but does not use needs attention only if a grade may depend on it. */
class ProblemNoticesTest extends ProblemReadingBase {
  private String weightOfNotices() {
    return read().notices().stream()
        .map(notice -> notice.needsAttention() ? "attention" : "record")
        .collect(Collectors.joining(" "));
  }

  private FolderWriter ownProblem() {
    problemFiles.file("problem.yaml", "");
    return new FolderWriter(temp).tests("testcases/sum/official", "one");
  }

  @ParameterizedTest
  @CsvSource({
    "testcases/sum/official/two.in.txt, attention",
    "testcases/sum/official/two.ans, attention",
    "testcases/sum/official/input2.txt, attention",
    "testcases/sum/official/expected.txt, attention",
    "testcases/sum/07, attention",
    "testcases/sum/official/one.more.in.txt, attention",
    "testcases/sum/official/big.inp, attention",
    "problems/sum/SumChecker.java, attention",
    "problems/sum/output_validator/check.py, attention",
    "testcases/sum/official/one.out, ''",
    "testcases/sum/official/one.in.bak, ''",
    "testcases/sum/README.md, ''",
    "testcases/sum/notes.txt, ''",
    "testcases/sum/figure1.png, ''",
    "problems/sum/checker.py, attention",
    "problems/sum/Checker.java.txt, attention",
    "solutions/sum/Loose.java, record"
  })
  void aFileOfOurOwnFormat(String file, String weight) {
    ownProblem().file(file, "");
    assertThat(weightOfNotices()).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          problem.yaml                    | difficulty: 3              | record
          problem.yaml                    | timelimit: 3               | attention
          problem.yaml                    | validator_flag: x          | attention
          problem.yaml                    | limits: {stack: 8}         | attention
          data/secret/testdata.yaml       | output_flags: x            | attention
          data/secret/testdata.yaml       | accept_score: 5            | attention
          data/secret/testdata.yaml       | on_reject: continue        | ''
          data/secret/testdata.yml        | on_reject: continue        | attention
          data/secret/large/testdata.yaml | on_reject: continue        | attention
          data/secret/2.in.txt            | 1                          | attention
          data/secret/1 (copy).in         | 1                          | attention
          data/secret/1.desc              | small                      | ''
          data/sample/2.in.statement      | 1                          | ''
          output_validators/check.py      | pass                       | attention
          submissions/accepted/a b.py     | pass                       | record
          submissions/submissions.yaml    | gone.py: {permitted: [AC]} | record
          """)
  void aFileOfAPackage(String file, String text, String weight) {
    problemFiles.tests("data/secret", "1").file(file, text);
    assertThat(weightOfNotices()).isEqualTo(weight);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one.in", "one.ans"})
  void aTestInACodePageIsNamedOnce(String name) throws IOException {
    Path file = ownProblem().folder().resolve("testcases/sum/official").resolve(name);
    Files.writeString(file, "Größe 9\n", ISO_8859_1);
    assertThat(read().notices())
        .containsExactly(new Notice(file.toString(), ProblemFolder.NOT_UTF_8, true));
  }

  @Test
  void theLibraryWarnsOnceOfEach() {
    Path program =
        ownProblem()
            .file("problems/sum/checker.py", "")
            .file("program/a.py", "print(1)")
            .folder()
            .resolve("program");
    Logger log = (Logger) LoggerFactory.getLogger(Judge.class);
    ListAppender<ILoggingEvent> heard = new ListAppender<>();
    heard.start();
    log.addAppender(heard);
    try {
      InProcessJudge.get().judge(problemFiles.folder(), program);
      InProcessJudge.get().judge(problemFiles.folder(), program);
    } finally {
      log.detachAppender(heard);
    }
    assertThat(heard.list)
        .map(ILoggingEvent::getFormattedMessage)
        .singleElement()
        .asString()
        .contains("checker.py: not used");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "input_validators/v/shared.h",
        "input_validators/shared.h",
        "input_format_validators"
      })
  void aLinkOutOfThePackageCostsOnlyItsInputValidator(String link) {
    new FolderWriter(temp).file("outside/shared.h", "");
    problemFiles
        .tests("data/secret", "1")
        .file("input_validators/v/v.cpp", "")
        .file("input_validators/loose.cpp", "")
        .link(link, temp.resolve(link.endsWith(".h") ? "outside/shared.h" : "outside").toString());
    assertThat(read().inputValidators())
        .hasAtLeastOneElementOfType(ValidatorSpec.Icpc.class)
        .filteredOn(ValidatorSpec.Unsupported.class::isInstance)
        .singleElement()
        .asString()
        .contains("leads out of the package");
  }

  @Test
  void aBrokenLinkStopsJudgingOnlyIfJudgingNeedsIt() {
    problemFiles
        .tests("data/secret", "1")
        .link("submissions/accepted/a.py", "gone.py")
        .link("problem_statement/problem.en.tex", "gone.tex");
    assertThat(weightOfNotices()).isEqualTo("record");
    problemFiles
        .file("problem.yaml", "validation: custom")
        .link("output_validators/v.py", "gone.py");
    assertRefused("v.py: this link leads nowhere");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data/secret/group",
        "data/secret/1.files",
        "data/sample",
        "include",
        "include/default",
        "output_validator"
      })
  void aBrokenLinkIsNotTakenForAMissingFolder(String link) {
    problemFiles.file("problem.yaml", MODERN).tests("data/secret", "1").link(link, "gone");
    assertRefused(link + ": this link leads nowhere");
  }

  @Test
  void inAnArchiveTooALinkOutCostsOnlyWhatUsesIt() throws IOException {
    LoadedProblem loaded =
        ProblemReader.read(archiveWithLinkOut("a/input_validators/v.py"), tempFolder);
    assertThat(loaded.inputValidators()).singleElement().asString().contains("leads nowhere");
    assertThat(loaded.folder().resolve("copy/v.py")).isSymbolicLink();
    assertThat(Files.exists(loaded.folder().resolve("copy/v.py"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/data/secret/1.yaml", "a/data/secret/more", "a/include/c/v.h", "b"})
  void anArchivesLinkOutIsRefusedIfGradesDependOnIt(String link) throws IOException {
    Path archive = archiveWithLinkOut(link);
    assertThatThrownBy(() -> ProblemReader.readAll(archive, tempFolder))
        .hasMessageContaining(link + ": this link leads nowhere");
  }

  private Path archiveWithLinkOut(String link) throws IOException {
    Path outside = Files.writeString(temp.resolve("outside.py"), "exit(42)");
    return Files.write(
        temp.resolve("a.tar.gz"),
        Archives.tarGz(
            "a/data/secret/1.in",
            "1",
            "a/data/secret/1.ans",
            "1",
            "a/copy",
            new Archives.Link("input_validators"),
            link,
            new Archives.Link(outside.toString())));
  }

  @Test
  void testsBesideTheSettingsAreNamed() {
    ownProblem().tests("problems/sum/tests/large", "two");
    assertThat(read().warnings()).singleElement().asString().contains("tests belong in");
  }

  @Test
  void aPartOfTheCheckerIsNoUnusedChecker() {
    ownProblem().file("problems/sum/Checker.java", "").file("problems/sum/SumChecker.java", "");
    assertThat(read().notices()).isEmpty();
  }
}
