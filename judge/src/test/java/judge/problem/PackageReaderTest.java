package judge.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.model.CheckerSpec;
import judge.model.Limits;
import judge.model.NamedFile;
import judge.model.RunKind;
import judge.model.TestCase;
import judge.testing.FolderWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageReaderTest extends ProblemReadingBase {
  @BeforeEach
  void writeTheSmallestPackage() {
    problemFiles.file("problem.yaml", "").tests("data/secret", "1");
  }

  private List<TestCase> cases() {
    return read().problem().tests().cases();
  }

  private List<List<String>> validatorFiles() {
    return ((CheckerSpec.Icpc) read().problem().checker())
        .programs().stream().map(it -> it.files().stream().map(NamedFile::name).toList()).toList();
  }

  @Test
  void anEmptyFileIsALegacyPackage() {
    LoadedProblem loaded = read();
    assertThat(loaded.problem().points()).hasToString("100");
    assertThat(loaded.problem().limits().memoryBytes()).isEqualTo(2048 * Limits.MIB);
    assertThat(loaded.problem().checker()).isEqualTo(new CheckerSpec.IcpcDefault());
    assertThat(loaded.timeLimitRules().mustDerive()).isTrue();
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void whatCannotChangeAVerdictIsOnlyAWarning() {
    problemFiles
        .file("problem.yaml", "nmae: A\nname: B\nname: C\nlimits:\n  stack: 8\n")
        .file("data/secret/testdata.yaml", "colour: red")
        .tests("data", "extra/1", "invalid_input/1", "secret/1 (copy)", "secret/.hidden");
    LoadedProblem loaded = read();
    assertThat(loaded.problem().title()).isEqualTo("C");
    assertThat(testNames(loaded)).containsExactly("secret/1");
    assertThat(String.join("\n", loaded.warnings()))
        .contains("line 1: unknown key \"nmae\"", "line 3: the key \"name\"", "\"stack\"")
        .contains("testdata.yaml: line 1", "data/extra: skipped", "1 (copy).in: skipped")
        .doesNotContain("invalid_input", "hidden");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          problem.yaml      | validation: custom interactiv   | line 1: unknown validation "interactiv"; the nearest known one is "interactive"
          problem.yaml      | validation: custom              | output_validators: the problem needs its own validator
          problem.yaml      | problem_format_version: 2031-01 | must be legacy or 2025-09
          judge.yaml        | point: 3                        | judge.yaml: line 1: unknown key "point"
          data/secret/2.in  | ''                              | data/secret/2.in: it has no answer
          data/secret/1.ans | version https://git-lfs.github.com/spec/v1\\nsize 9\\n | 1.ans: this is a Git LFS pointer
          """)
  void whatCanChangeAVerdictIsAnError(String file, String text, String message) {
    problemFiles.file(file, text.translateEscapes());
    assertRefused(message);
  }

  @Test
  void theTitleComesFromWhereverItIs() {
    problemFiles.file(
        "problem_statement/problem.en.tex", "% \\problemname{Old}\n\\problemname{In TeX}");
    assertThat(read().problem().title()).isEqualTo("In TeX");
    problemFiles.file("domjudge-problem.ini", "name = 'A; b' ; a comment");
    assertThat(read().problem().title()).isEqualTo("A; b");
    problemFiles.file("problem.yaml", MODERN + "name: {sv: Summa, en: Sum}");
    assertThat(read().problem().title()).isEqualTo("Sum");
  }

  @Test
  void theTimeLimitHasThreeSourcesInOrder() {
    problemFiles.file("domjudge-problem.ini", "; limits\r\nprobid='A'\r\ntimelimit = \"3\"\r\n");
    assertThat(read().problem().limits().timeMillis()).isEqualTo(3000);
    assertThat(read().timeLimitRules().mustDerive()).isFalse();
    problemFiles.file(".timelimit", "\uFEFF1.5\r\n");
    assertThat(read().problem().limits().timeMillis()).isEqualTo(1500);
    problemFiles.file(".timelimit", "1,5");
    assertRefused(".timelimit: line 1: the time limit must be a number of seconds");
    problemFiles.file("problem.yaml", "limits: {time_limit: 0.5}");
    assertThat(read().problem().limits().timeMillis()).isEqualTo(500);
  }

  @Test
  void looselyTypedSettingsAreUnderstoodOrPointedOut() throws IOException {
    problemFiles.file("domjudge-problem.ini", "TimeLimit=\u00a04\ncolor: red\n");
    Files.writeString(problemFiles.folder().resolve("problem.yaml"), "name: Caffè", ISO_8859_1);
    LoadedProblem loaded = read();
    assertThat(loaded.problem().limits().timeMillis()).isEqualTo(4000);
    assertThat(loaded.problem().title()).isEqualTo("Caffè");
    assertThat(String.join("\n", loaded.warnings()))
        .contains("problem.yaml: read as windows-1252", "ini: line 2: skipped");
  }

  @Test
  void testsRunInTheOrderOfTheirNames() {
    problemFiles.tests("data", "secret/2", "secret/10", "secret/1-b", "secret/15/z", "sample/a");
    assertThat(testNames(read()))
        .containsExactly(
            "sample/a", "secret/1", "secret/1-b", "secret/10", "secret/15/z", "secret/2");
    assertThat(cases()).filteredOn(TestCase::sample).hasSize(1);
  }

  @Test
  void eachKeyIsInheritedSeparately() {
    problemFiles
        .file("problem.yaml", "validator_flags: case_sensitive")
        .file("data/testdata.yaml", "output_validator_flags: float_tolerance 1e-6")
        .file("data/secret/a/testdata.yaml", "input_validator_flags: n=5")
        .file("data/secret/b/testdata.yaml", "output_validator_flags: ''")
        .file("input_format_validators/check.py", "")
        .file("input_format_validators/check.ctd", "")
        .tests("data/secret", "a/deep/1", "b/1");
    assertThat(cases())
        .extracting(it -> String.join(" ", it.checkerArgs()))
        .containsExactly(
            "case_sensitive float_tolerance 1e-6",
            "case_sensitive float_tolerance 1e-6",
            "case_sensitive");
    assertThat(read().inputValidators().get(0)).isInstanceOf(ValidatorSpec.Unsupported.class);
    assertThat(cases())
        .map(((ValidatorSpec.Icpc) read().inputValidators().get(1))::args)
        .containsExactly(List.of(), List.of("n=5"), List.of());
  }

  @Test
  void aModernTestHasItsOwnArgumentsAndFiles() {
    problemFiles
        .file("problem.yaml", MODERN + "constants: {eps: 1e-3, n: {value: 9, small: 2}}")
        .file("data/secret/test_group.yaml", "output_validator_args: [float_tolerance, {{eps}}]")
        .file("data/secret/1.yaml", "args: [a b]\ninput_validator_args: {v: ['{{n.small}}']}")
        .file("data/secret/1.files/more/table.in", "")
        .file("input_validators/v.py", "{{n}} {{n.value}} {{other}} é");
    TestCase test = cases().get(0);
    ValidatorSpec.Icpc check = (ValidatorSpec.Icpc) read().inputValidators().get(0);
    assertThat(cases()).hasSize(1);
    assertThat(test.checkerArgs()).containsExactly("float_tolerance", "1e-3");
    assertThat(test.files()).extracting(NamedFile::name).containsExactly("more/table.in");
    assertThat(check.args(test)).containsExactly("2", "a b");
    assertThat(check.program().files().get(0).content()).content().startsWith("9 9 {{other}} ");
    assertThat(problemFiles.folder().resolve("input_validators/v.py"))
        .content()
        .startsWith("{{n}}");
    problemFiles.file(
        "data/secret/1.yaml",
        "output_validator_args: [float_tolerance, 1, float_relative_tolerance, 2]");
    assertRefused("1.yaml: line 1: the relative tolerance is set twice");
  }

  @Test
  void linksInsideThePackageAreFollowed() {
    problemFiles.link("data/secret/2.in", "1.in").file("data/secret/2.ans", "../secret/1.ans");
    assertThat(cases().get(1).input()).isEqualTo(cases().get(0).input());
    assertThat(cases().get(1).answer()).isEqualTo(cases().get(0).answer());
  }

  @ParameterizedTest
  @CsvSource({
    "../../../../private.txt, leads out of the package",
    "missing.in, leads nowhere",
    "., leads to a folder that holds it"
  })
  void anyOtherLinkIsRefused(String target, String cause) {
    new FolderWriter(temp).file("private.txt", "");
    problemFiles.link("data/secret/3.in", target).file("data/secret/3.ans", "");
    assertRefused("3.in: this link " + cause);
  }

  @Test
  void aZipMayWrapThePackageOrHoldSeveral() {
    problemFiles.link("data/secret/2.in", "1.in").link("data/secret/2.ans", "1.ans");
    problemFiles.file("problem.yaml", "odd: 1");
    LoadedProblem bare =
        ProblemReader.read(problemFiles.zip(temp.resolve("bare.kpp"), ""), tempFolder);
    assertThat(bare.problem().name()).isEqualTo("bare");
    assertThat(bare.warnings().get(0)).startsWith(temp + "/bare.kpp/problem.yaml: line 1");
    LoadedProblem wrapped =
        ProblemReader.read(problemFiles.zip(temp.resolve("a.zip"), "main/sum/"), tempFolder);
    assertThat(wrapped.problem().name()).isEqualTo("sum");
    assertThat(testNames(wrapped)).containsExactly("secret/1", "secret/2");

    new FolderWriter(temp).tests("problems/area/data/secret", "1");
    Path contest =
        new FolderWriter(temp.resolve("problems")).zip(temp.resolve("contest.zip"), "2031/");
    assertThat(ProblemReader.readAll(contest, tempFolder))
        .extracting(loaded -> loaded.problem().name())
        .containsExactly("area", "sum");
  }

  @Test
  void validatorsAreFoundAsArchivesLayThemOut() {
    problemFiles.file("output_validators/check.cpp", "").file("output_validators/shared.h", "");
    assertThat(read().problem().checker()).isEqualTo(new CheckerSpec.IcpcDefault());
    assertThat(read().warnings()).singleElement().asString().contains("validation: custom");
    problemFiles
        .file("problem.yaml", "validation: custom")
        .file("output_validators/check", "\177ELF");
    problemFiles.file("output_validators/second/a.c", "").file("output_validators/README.md", "");
    assertThat(validatorFiles()).containsExactly(List.of("check.cpp", "shared.h"), List.of("a.c"));
    problemFiles.file("problem.yaml", MODERN).file("output_validator/inner/a.py", "");
    assertThat(validatorFiles()).containsExactly(List.of("a.py"));
    problemFiles.file("output_validator/__main__.py", "");
    assertThat(validatorFiles()).containsExactly(List.of("__main__.py", "inner/a.py"));
  }

  @Test
  void testlibIsToldFromItsAdaptedCopies() {
    problemFiles
        .file("problem.yaml", "validation: custom")
        .file("output_validators/c/check.cpp", "registerTestlibCmd(argc, argv);")
        .file("output_validators/c/testlib.h", "#   define OK_EXIT_CODE 0");
    assertThat(read().problem().checker()).isInstanceOf(CheckerSpec.Testlib.class);
    problemFiles.file("output_validators/c/testlib.h", "#   define OK_EXIT_CODE 42");
    assertThat(read().problem().checker()).isInstanceOf(CheckerSpec.Icpc.class);
  }

  @Test
  void anInteractivePackageNeedsNoAnswers() {
    problemFiles
        .file("problem.yaml", MODERN + "type: [interactive, multi-pass]")
        .file("output_validator/v.c", "")
        .file("data/sample/1.interaction", "")
        .file("data/secret/2.in", "");
    assertThat(read().problem().checker()).isInstanceOf(CheckerSpec.Icpc.class);
    assertThat(read().problem().runKind()).isEqualTo(new RunKind(true, 2, false));
    assertThat(cases().get(1).answer()).isEmptyFile();
  }

  @Test
  void aMissingFeatureIsNamedAndNeedsNoTimeLimit() {
    problemFiles.file("problem.yaml", MODERN + "type: submit-answer");
    assertThat(read().problem().unsupported()).get().asString().contains("submit-answer");
    assertThat(read().timeLimitRules().mustDerive()).isFalse();
    problemFiles.file("problem.yaml", MODERN).file("static_validator/v.py", "");
    assertThat(read().problem().unsupported()).get().asString().contains("static validators");
  }
}
