package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import judge.model.Expectation;
import judge.model.Result;
import judge.model.Solution;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.testing.FolderWriter;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which Python a package's programs are in, and what is said when this machine's differs. */
class PackagePythonTest extends ProblemReadingBase {
  @BeforeEach
  void writeAPackage() {
    problemFiles.file("problem.yaml", "").test("data/secret/1", 1, 1);
  }

  private Result ranOn(String language, Solution solution, TestVerdict verdict, long millis) {
    Result plain =
        result(
            read().problem(), solution.submission(), Map.of("secret/1", outcome(verdict, millis)));
    return new Result(
        plain.problem(),
        plain.submission(),
        plain.verdict(),
        plain.score(),
        plain.message(),
        plain.tests(),
        plain.groups(),
        new Result.Provenance(language, "", Map.of(), true, List.of()));
  }

  private Solution accepted(String source) {
    problemFiles.file("submissions/accepted/a.py", source);
    return read().solutions().get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print 2 * 3",
        "#!/usr/bin/env python\nif True: print'yes'",
        "import sys\nprint >>sys.stderr, 1",
        "try:\n  pass\nexcept ValueError, e:\n  pass",
        "print(1 <> 2)",
        "print(10L)",
        "print(int(raw_input()))",
        "for i in xrange(3): print(i)",
        "for k, v in {}.iteritems(): pass"
      })
  void python2IsKnownByItsCode(String source) {
    assertThat(accepted(source).submission().language()).contains("python2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "print (2)",
        "# print x\nprint('print x, xrange <> `')",
        "'''\nprint x\n'''\nprint(1e-07, 0.007, 00, 0x0F)",
        "xrange = range\nprint(*xrange(3))",
        "try:\n  input = raw_input\nexcept:\n  pass",
        "import sys\nif sys.version_info[0] < 3: range = xrange",
        "printed = 1\nshow = {1: print if printed else None}",
        "#!/usr/bin/env python3\nprint 2",
        "print(2"
      })
  void python3IsNotTakenForItEvenIfBroken(String source) {
    assertThat(accepted(source).submission().language()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\\"", "\\'''", "try:"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noSourceTakesLongToTell(String piece) {
    assertThat(accepted("xrange(1)\n" + piece.repeat(250_000)).submission().language())
        .contains("python2");
  }

  @Test
  void aPython2ValidatorSkipsEverySubmissionButAStudentsPython2DoesNotCompile() {
    MadeUpProblem.needs("python3");
    FolderWriter student =
        new FolderWriter(temp).file("old.py", "print 1").file("new.py", "print(1)");
    problemFiles.file(".timelimit", "5");
    assertThat(
            InProcessJudge.get()
                .judge(problemFiles.folder(), student.folder().resolve("old.py"))
                .verdict())
        .isEqualTo(Verdict.CE);
    problemFiles
        .file("problem.yaml", "validation: custom")
        .file("output_validators/v.py", "print 'ok'");
    Result result =
        InProcessJudge.get().judge(problemFiles.folder(), student.folder().resolve("new.py"));
    assertThat(result.verdict()).isEqualTo(Verdict.SKIPPED);
    assertThat(result.message()).contains("python2");
  }

  @Test
  void pythonWithNumPyIsPython() {
    problemFiles
        .file("problem.yaml", MODERN + "languages: [python3numpy]")
        .file("include/python3numpy/given.py", "")
        .file("submissions/submissions.yaml", "accepted: {language: python3numpy}");
    Solution solution = accepted("import numpy");
    assertThat(solution.submission().language()).contains("python3");
    assertThat(read().problem().languages()).contains("python3");
    assertThat(read().problem().includesFor("python3")).hasSize(1);
    TestVerdict crash = TestVerdict.of(Verdict.RTE, "ModuleNotFoundError: No module named 'numpy'");
    assertThat(solution.expectation().check(ranOn("python3", solution, crash, 1)).status())
        .isEqualTo(Expectation.Status.SKIPPED);
  }

  @ParameterizedTest
  @CsvSource({"python3, true", "pypy3, false", "java, false"})
  void onlyASlowRunOnCPythonPointsToPyPy(String language, boolean points) {
    Solution solution = accepted("");
    LoadedProblem loaded = read();
    Result late = ranOn(language, solution, TestVerdict.of(Verdict.TLE, ""), 9000);
    Result slow = ranOn(language, solution, TestVerdict.ACCEPTED, 9000);
    assertThat(solution.expectation().check(late).reason().contains("--pypy")).isEqualTo(points);
    assertThat(loaded.timeLimitRules().pypyAdvice(loaded.problem(), List.of(slow)).isPresent())
        .isEqualTo(points);
  }
}
