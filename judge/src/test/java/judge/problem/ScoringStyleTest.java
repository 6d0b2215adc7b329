package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import judge.model.Result;
import judge.model.RunOutcome;
import judge.model.Submission;
import judge.model.TestVerdict;
import judge.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which keys give a package's points, and what happens if no test can earn any. */
class ScoringStyleTest extends ProblemReadingBase {
  private static final String DRAFT = "problem_format_version: 2023-07-draft\ntype: scoring";

  private Result failing(String test) {
    RunOutcome wrong = outcome(TestVerdict.of(Verdict.WA, ""), 1);
    return result(read().problem(), Submission.of("a", List.of()), Map.of(test, wrong));
  }

  @Test
  void aDraftMayKeepTheLegacyKeys() {
    problemFiles
        .file("problem.yaml", DRAFT)
        .file("data/secret/testdata.yaml", "on_reject: continue")
        .file("data/secret/a/testdata.yaml", "accept_score: 15\ngrader_flags: min no_errors")
        .file("data/secret/b/testdata.yaml", "accept_score: 25\ngrader_flags: min")
        .tests("data/secret", "a/1", "a/2", "b/1");
    assertThat(read().notices()).isEmpty();
    assertThat(read().problem().points()).hasToString("40");
    assertThat(failing("secret/a/2").score()).contains(new BigDecimal("25.00"));
  }

  @Test
  void aDraftsValidatorMayScoreUpToTheRange() {
    problemFiles
        .file("problem.yaml", DRAFT)
        .file("output_validator/v.c", "")
        .file("data/testdata.yaml", "range: 0 60")
        .tests("data/secret", "1", "2");
    assertThat(read().problem().points()).hasToString("60");
  }

  @ParameterizedTest
  @CsvSource({"legacy, max_score", "2025-09, accept_score"})
  void ofTwoStylesTheVersionsOwnCounts(String version, String unused) {
    problemFiles
        .file("problem.yaml", "type: scoring\nproblem_format_version: " + version)
        .file("data/secret/testdata.yaml", "accept_score: 7\nmax_score: 7")
        .tests("data/secret", "1");
    assertThat(read().warnings()).singleElement().asString().contains(unused + " is not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grader_flags: ignore_sample", "accept_score: 0"})
  void samplesThatEarnNothingGiveNoGrade(String settings) {
    problemFiles
        .file("problem.yaml", "type: scoring")
        .file("data/testdata.yaml", settings)
        .tests("data/sample", "1");
    assertThat(read().problem().unsupported())
        .get()
        .asString()
        .contains("data/secret holds no tests");
    assertThat(read().notices()).isEmpty();
  }

  @Test
  void samplesThatEarnPointsAreScoredWithAWarning() {
    problemFiles.file("problem.yaml", "type: scoring").tests("data/sample", "1");
    assertThat(read().problem().unsupported()).isEmpty();
    assertThat(read().warnings()).singleElement().asString().contains("the samples are scored");
  }
}
