package judge.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import judge.model.CheckerSpec;
import judge.model.Comparison;
import judge.model.ContestFiles;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnFormatReaderTest extends ProblemReadingBase {
  private static final String FULL =
      """
      format_version: 1
      name: Součet
      points: 12.5
      limits: {time_limit: 0.25, memory: 64, output: 1}
      files: {input: SUM.IN, output: SUM.OUT}
      generated:
        wide: random 010  1.50
        007: 7
        any:
      """;

  private FolderWriter root() {
    return new FolderWriter(temp);
  }

  @BeforeEach
  void writeTheSmallestProblem() {
    problemFiles.file("problem.yaml", "");
    root().tests("testcases/sum", "official/one");
  }

  @Test
  void anEmptyFileGivesTheDefaults() {
    LoadedProblem loaded = read();
    assertThat(loaded.problem().title()).isEqualTo("sum");
    assertThat(loaded.problem().points()).hasToString("100");
    assertThat(loaded.problem().limits()).isEqualTo(new Limits(2000, 256 << 20, 8 << 20));
    assertThat(loaded.problem().checker())
        .isEqualTo(new CheckerSpec.Compared(Comparison.SAME_TOKENS));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void readsEveryKeyHoweverTheFileWasSaved() throws IOException {
    Files.writeString(
        problemFiles.folder().resolve("problem.yaml"), FULL.replace("\n", "\r\n"), UTF_16);
    LoadedProblem loaded = read();
    assertThat(loaded.problem().title()).isEqualTo("Součet");
    assertThat(loaded.problem().points()).hasToString("12.5");
    assertThat(loaded.problem().limits()).isEqualTo(new Limits(250, 64 << 20, 1 << 20));
    assertThat(loaded.problem().files()).contains(new ContestFiles("SUM.IN", "SUM.OUT"));
    assertThat(loaded.authoringFiles().orElseThrow().plan())
        .containsExactly(
            entry("wide", List.of("random", "010", "1.50")),
            entry("007", List.of("7")),
            entry("any", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: A/pionts: 4            | 2: unknown key "pionts"; the nearest known key is "points"
          limits:/  time: 4            | 2: unknown key "time"; the nearest known key is "time_limit"
          limits:/time_limit: 4        | 2: "time_limit" belongs under "limits:"
          points: 1/name: A/points: 2  | 3: the key "points" is already on line 1
          points: many                 | 1: points must be a number from 0 to 1000000, not "many"
          points: 7,5                  | 1: points must be a number
          points: -1                   | 1: points must be a number
          points: 1e999999999          | 1: points must be a number
          points: 0.125                | 1: points must be a number with at most two decimals
          limits: 2                    | 1: limits must be lines of the form
          limits: {time_limit: 0}      | 1: time_limit must be a number of seconds from 0.001 to 3600
          limits: {memory: 268435456}  | 1: memory must be a number of MiB
          name: [a, b]                 | 1: name must be a single value, not a list
          files: {input: A, output: a} | 1: files needs an input, an output, or both with different names
          homework: 3                  | 1: unknown key "homework"; the keys are format_version, name
          hints: 3                     | 1: unknown key "hints"; the keys are
          filename: a                  | 1: unknown key "filename"; the keys are
          limits: {Memroy: 3}          | 1: unknown key "Memroy"; the nearest known key is "memory"
          files: {input: a b, output: c} | 1: "a b" is not a plain file name
          generated: {..x: 1}          | 1: a test's name may hold
          generated: {a: 1, A: 2}      | 1: another test's name differs
          format_version: 2            | 1: format_version must be 1
          name: Sum: the sequel        | 1: not valid YAML: mapping values are not allowed here
          limits:/\\tmemory: 3         | 2: not valid YAML: a tab is used to indent
          name: A/---/points: 3        | 3: a second YAML document
          name: *star                  | 1: *star names no list or map
          just words                   | 1: the file must be lines of the form
          """)
  void aFaultIsGivenWithItsLine(String yaml, String message) {
    problemFiles.file("problem.yaml", yaml.replace('/', '\n').replace("\\t", "\t"));
    assertRefused("problems/sum/problem.yaml: line " + message);
  }

  @Test
  void samplesComeFirstAndASystemFileIsNoTest() {
    root().tests("testcases/sum", "official/sample", "generated/b", "generated/a", "official/._a");
    root().file("testcases/sum/official/LOST.IN", "");
    LoadedProblem loaded = read();
    assertThat(testNames(loaded))
        .containsExactly("official/sample", "generated/a", "generated/b", "official/one");
    assertThat(loaded.problem().tests().cases()).filteredOn(TestCase::sample).hasSize(1);
    assertThat(loaded.warnings()).singleElement().asString().contains("LOST.IN: not used");
  }

  @Test
  void onlyAnUnfinishedProblemMayLackAnswersOrTests() throws IOException {
    Files.delete(temp.resolve("testcases/sum/official/one.ans"));
    assertRefused("official/one.in: it has no answer; add one.ans");
    assertThat(testNames(ProblemReader.readUnfinished(problemFiles.folder(), tempFolder)))
        .hasSize(1);
    Files.delete(temp.resolve("testcases/sum/official/one.in"));
    assertRefused("it has no tests", "testcases/sum/official");
    assertThat(testNames(ProblemReader.readUnfinished(problemFiles.folder(), tempFolder)))
        .isEmpty();
  }

  @Test
  void aToolGetsTheSharedClassesButNotTheOtherTools() {
    List.of("Checker", "Generator", "Cable").forEach(name -> problemFiles.file(name + ".java", ""));
    assertThat(((CheckerSpec.Api) read().problem().checker()).program().files())
        .extracting(NamedFile::name)
        .containsExactly("Cable.java", "Checker.java");
    problemFiles.file("checker.cpp", "");
    assertRefused("both Checker.java and checker.cpp");
  }

  @Test
  void aMisnamedCheckerIsNotOverlooked() {
    problemFiles.file("check.cpp", "");
    assertThat(read().warnings()).singleElement().asString().contains("check.cpp: not used");
    problemFiles.file("checker.java", "");
    assertRefused("rename this file to Checker.java");
  }

  @Test
  void solutionsGetTheirFoldersVerdict() {
    root()
        .file("solutions/sum/accepted/two/A.java", "")
        .file("solutions/sum/accepted/README.md", "")
        .file("solutions/sum/memory_limit_exceeded/Big.java", "");
    assertThat(read().solutions())
        .extracting(it -> it.submission().name() + " " + it.expectation().inWords())
        .containsExactly("accepted/two AC", "memory_limit_exceeded/Big.java MLE");
    root().file("solutions/sum/wrong-answer/A.java", "");
    assertRefused("wrong-answer: this names no verdict; the nearest is wrong_answer");
  }

  @Test
  void aProblemIsFoundThroughALinkOrItsSettingsFile() {
    root().link("elsewhere/deep/total", problemFiles.folder().toString());
    assertThat(testNames(ProblemReader.read(temp.resolve("elsewhere/deep/total"), tempFolder)))
        .hasSize(1);
    assertThat(
            ProblemReader.read(problemFiles.folder().resolve("problem.yaml"), tempFolder)
                .problem()
                .name())
        .isEqualTo("sum");
  }

  @Test
  void aWrongPathGetsAdvice() {
    assertThatThrownBy(() -> ProblemReader.read(temp.resolve("problems/sun"), tempFolder))
        .hasMessageEndingWith("no such problem; the nearest is " + problemFiles.folder());
    assertThatThrownBy(() -> ProblemReader.read(temp.resolve("problems"), tempFolder))
        .hasMessageEndingWith("give one of those inside it: sum");
  }

  @Test
  void aFolderOfProblemsLeavesNoneOut() {
    root().tests("problems/area/data/secret", "1").file("problems/notes/todo.txt", "");
    assertThat(ProblemReader.readAll(temp.resolve("problems"), tempFolder))
        .extracting(loaded -> loaded.problem().name())
        .containsExactly("area", "sum");
    root().file("problems/third/problem.yml", "");
    assertThatThrownBy(() -> ProblemReader.readAll(temp.resolve("problems"), tempFolder))
        .hasMessageEndingWith("third: rename problem.yml to problem.yaml");
  }
}
