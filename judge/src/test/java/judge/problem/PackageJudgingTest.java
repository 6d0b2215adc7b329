package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalLong;
import judge.model.Result;
import judge.model.Verdict;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages whose verdicts depend on what programs find around them, and on how they end. */
class PackageJudgingTest extends ProblemReadingBase {
  private static final String TIMED = MODERN + "limits: {time_limit: 5}\n";

  @BeforeEach
  void writeAPackage() {
    MadeUpProblem.needs("python3");
    problemFiles.file("problem.yaml", TIMED).test("data/secret/1", 1, "yes");
  }

  private Result judge(String python) {
    problemFiles.file("submissions/accepted/a/main.py", python);
    LoadedProblem loaded = read();
    return InProcessJudge.get()
        .judgeAll(List.of(loaded.solutions().get(0).job(loaded.problem())))
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "include/default",
        "include/python3",
        "submissions/accepted/a",
        "data/secret/1.files"
      })
  void aDataFileIsInTheWorkingFolder(String folder) {
    problemFiles.file(folder + "/lists/words.txt", "yes");
    assertThat(judge("print(open('lists/words.txt').read())").verdict()).isEqualTo(Verdict.AC);
  }

  @Test
  void aTestsOwnFileReplacesAnIncludedOne() {
    problemFiles.file("include/default/word.txt", "no").file("data/secret/1.files/word.txt", "yes");
    assertThat(judge("print(open('word.txt').read())").verdict()).isEqualTo(Verdict.AC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          input: n.txt  | print('yes' * int(open('n.txt').read()))               | AC
          output: n.txt | print('yes' * int(input()), file=open('n.txt', 'w'))   | AC
          output: n.txt | pass                                                   | WA
          """)
  void eitherContestFileMayStandAloneAndAStaleOneIsNotUsed(
      String files, String python, Verdict verdict) {
    problemFiles
        .file("judge.yaml", "files: {" + files + "}")
        .file("submissions/accepted/a/n.txt", "yes");
    assertThat(judge(python).verdict()).isEqualTo(verdict);
  }

  @Test
  void anInputValidatorFindsItsOwnFilesAndTheTests() throws IOException {
    problemFiles
        .file("input_validators/v/most.txt", "9")
        .file(
            "input_validators/v/v.py",
            "exit(42 if open('n.txt').read() < open('most.txt').read() else 43)")
        .file("data/secret/1.files/n.txt", "3");
    LoadedProblem loaded = read();
    assertThat(
            InProcessJudge.get()
                .authoringSteps()
                .validate(
                    loaded.problem(),
                    loaded.inputValidators().get(0),
                    loaded.problem().tests().cases().get(0)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "output_validator/v, table.bin, problem_format_version: 2025-09",
    "output_validator, table.txt, problem_format_version: 2025-09",
    "output_validator, table, '{problem_format_version: 2025-09, type: interactive}'",
    "output_validators, table.bin, validation: custom"
  })
  void aBinaryFileBesideAValidatorIsUnchanged(String folder, String name, String yaml)
      throws IOException {
    problemFiles
        .file("problem.yaml", yaml)
        .file(
            folder + "/v.py",
            """
            from pathlib import Path
            tables = {Path(__file__).with_name('NAME').read_bytes(), Path('NAME').read_bytes()}
            exit(42 if tables == {bytes([255, 254, 13, 10, 0, 26])} else 43)
            """
                .replace("NAME", name));
    Files.write(
        problemFiles.folder().resolve(folder).resolve(name), new byte[] {-1, -2, 13, 10, 0, 26});
    assertThat(judge("").verdict()).isEqualTo(Verdict.AC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v.kt", "v.unheard"})
  void aValidatorInAnotherLanguageIsNotTakenForData(String name) {
    problemFiles.file("output_validator/" + name, "reject everything");
    assertThat(judge("print('yes')").verdict()).isEqualTo(Verdict.SKIPPED);
  }

  @Test
  void printingBelowTheOutputLimitAndThenSpinningIsATimeout() {
    problemFiles.file("problem.yaml", MODERN + "limits: {time_limit: 0.2}");
    assertThat(judge("print('x' * 500000, flush=True)\nwhile True: pass").verdict())
        .isEqualTo(Verdict.TLE);
  }

  @Test
  void aProblemThatPromisesNumPyGivesNoGradeWithoutIt() {
    problemFiles.file("problem.yaml", TIMED + "languages: [python3numpy]");
    assertThat(judge("import numpy\nprint('yes')").verdict()).isIn(Verdict.AC, Verdict.SKIPPED);
  }

  @ParameterizedTest
  @CsvSource({
    "ok fine, 0, AC",
    "partially correct (0) none, 0, WA",
    "partially correct (0) none, 50, WA",
    "partially correct (1) some, 1, SKIPPED",
    "partially correct (256) some, 0, SKIPPED",
    "wrong answer found partially correct (9), 1, WA"
  })
  void testlibsPartialCreditIsNeverFull(String said, int status, Verdict verdict) {
    MadeUpProblem.needs("g++");
    problemFiles
        .file("data/secret/1.ans", status + said)
        .file(
            "output_validator/check.cpp",
            """
            #include <cstdio>
            int main(int, char **argv) { // In place of registerTestlibCmd, it obeys the answer.
              int status;
              char said[99];
              if (fscanf(fopen(argv[3], "r"), "%d%98[^\\n]", &status, said) != 2) return 3;
              fputs(said, stderr);
              return status;
            }
            """);
    assertThat(judge("").verdict()).isEqualTo(verdict);
  }

  @Test
  @Timeout(40)
  void spinningAfterARejectionNeitherSetsNorDelaysTheTimeLimit() {
    problemFiles
        .file("problem.yaml", MODERN + "type: interactive")
        .file("output_validator/v.py", "exit(42 if input() == 'yes' else 43)")
        .file("submissions/accepted/a.py", "print('yes')")
        .file("submissions/wrong_answer/spins.py", "print('no', flush=True)\nwhile True: pass");
    LoadedProblem timed = InProcessJudge.get().prepared(read(), OptionalLong.empty());
    assertThat(timed.problem().limits().timeMillis()).isLessThan(4000);
  }
}
