package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import judge.model.Expectation;
import judge.model.Result;
import judge.model.RunOutcome;
import judge.model.Solution;
import judge.model.TestVerdict;
import judge.model.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageSolutionsTest extends ProblemReadingBase {
  @BeforeEach
  void writeTwoTests() {
    problemFiles.file("problem.yaml", MODERN).tests("data/secret", "easy", "hard");
  }

  private Expectation.Finding check(Verdict easy, Verdict hard) {
    LoadedProblem loaded = read();
    Solution solution = loaded.solutions().get(0);
    var outcomes =
        Map.of(
            "secret/easy", outcome(TestVerdict.of(easy, "too few"), 1),
            "secret/hard", outcome(TestVerdict.of(hard, "too many"), 1));
    return solution.expectation().check(result(loaded.problem(), solution.submission(), outcomes));
  }

  @ParameterizedTest
  @CsvSource({
    "accepted,            AC,  AC,      MET,     MET",
    "accepted,            AC,  WA,      UNMET,   UNMET",
    "accepted,            AC,  SKIPPED, SKIPPED, SKIPPED",
    "wrong_answer,        AC,  AC,      UNMET,   UNMET",
    "wrong_answer,        AC,  OLE,     MET,     MET",
    "wrong_answer,        WA,  TLE,     UNMET,   UNMET",
    "time_limit_exceeded, WA,  TLE,     MET,     UNMET",
    "time_limit_exceeded, RTE, TLE,     UNMET,   UNMET",
    "run_time_error,      WA,  MLE,     MET,     UNMET",
    "run_time_error,      AC,  MLE,     MET,     MET",
    "rejected,            WA,  JE,      UNMET,   UNMET",
    "rejected,            AC,  TLE,     MET,     MET",
    "brute_force,         RTE, TLE,     MET,     MET",
    "brute_force,         WA,  TLE,     UNMET,   UNMET",
  })
  void eachFolderHasItsRule(
      String folder,
      Verdict easy,
      Verdict hard,
      Expectation.Status legacy,
      Expectation.Status modern) {
    problemFiles.file("submissions/" + folder + "/a.c", "");
    assertThat(check(easy, hard).status()).isEqualTo(modern);
    problemFiles.file("problem.yaml", "");
    assertThat(check(easy, hard).status()).isEqualTo(legacy);
  }

  @Test
  void aFoldersNameReplacesItsRuleAndAGlobAddsToIt() {
    problemFiles.file("submissions/time_limit_exceeded/a.c", "");
    problemFiles.file(
        "submissions/submissions.yaml", "time_limit_exceeded: {permitted: [WA, TLE]}");
    assertThat(check(Verdict.WA, Verdict.TLE).reason()).isEmpty();
    assertThat(check(Verdict.WA, Verdict.WA).reason()).isEqualTo("expected some TLE, got none");
    assertThat(read().solutions().get(0).expectation().stopAt()).isEqualTo(Set.of(Verdict.TLE));
    problemFiles.file(
        "submissions/submissions.yaml", "time_limit_exceeded/*: {permitted: [WA, TLE]}");
    assertThat(check(Verdict.WA, Verdict.TLE).reason())
        .isEqualTo("expected only AC or TLE, got WA on secret/easy");
  }

  @Test
  void rulesMayHoldForSomeTestsOnly() {
    problemFiles.file("submissions/mixed/a.py", "");
    problemFiles.file(
        "submissions/submissions.yaml",
        """
        "*/{a,b}.py":
          language: pypy3
          secret/e*: {permitted: [AC]}
          secret/hard: {required: [WA], message: many}
          secret/huge: {required: [TLE]}
        gone.c: {permitted: [AC]}
        """);
    assertThat(check(Verdict.AC, Verdict.WA).reason()).isEmpty();
    assertThat(check(Verdict.WA, Verdict.WA).reason()).contains("only AC in secret/e*");
    assertThat(check(Verdict.AC, Verdict.RTE).reason()).contains("some WA in secret/hard");
    assertThat(read().solutions().get(0).submission().language()).contains("pypy3");
    assertThat(String.join("\n", read().warnings())).contains("secret/huge", "gone.c");
    problemFiles.file("submissions/submissions.yaml", "mixed: {secret/hard: {message: few}}");
    assertThat(check(Verdict.WA, Verdict.WA).reason()).contains("the message \"few\"");
  }

  @Test
  void aScoreMayBeDemanded() {
    problemFiles.file("problem.yaml", MODERN + "type: scoring").file("submissions/some/a.c", "");
    problemFiles.file("submissions/submissions.yaml", "some: {score: [40, 60]}");
    assertThat(check(Verdict.AC, Verdict.WA).reason()).isEmpty();
    assertThat(check(Verdict.AC, Verdict.AC).reason()).contains("40 to 60 in secret, got 100");
  }

  @Test
  void partlyAcceptedMeansAcceptedByTheGraderBelowTheBest() {
    problemFiles
        .file("problem.yaml", "type: scoring")
        .file("submissions/partially_accepted/a.c", "");
    problemFiles.file(
        "data/testdata.yaml", "on_reject: continue\ngrader_flags: accept_if_any_accepted");
    assertThat(check(Verdict.TLE, Verdict.AC).reason()).isEmpty();
    assertThat(check(Verdict.AC, Verdict.AC).reason()).endsWith("got AC with 2");
    assertThat(check(Verdict.WA, Verdict.WA).reason()).endsWith("got WA with 0");
  }

  @Test
  void legacyPackagesSkipOtherFolders() {
    problemFiles.file("problem.yaml", "").file("submissions/slow_accepted/a.c", "");
    assertThat(read().solutions()).isEmpty();
    assertThat(read().warnings()).singleElement().asString().contains("slow_accepted: skipped");
  }

  private long derive(Map<String, RunOutcome> hardTestBySolution) {
    LoadedProblem loaded = read();
    List<Result> results =
        loaded.timeLimitRules().jobs(loaded.problem()).stream()
            .map(
                job -> {
                  RunOutcome usual = outcome(TestVerdict.ACCEPTED, 100);
                  RunOutcome hard = hardTestBySolution.getOrDefault(job.submission().name(), usual);
                  return result(job.problem(), job.submission(), Map.of("secret/hard", hard));
                })
            .toList();
    return loaded.timeLimitRules().derive(loaded.problem(), results);
  }

  @Test
  void theTimeLimitIsDerivedAsEachVersionSays() {
    problemFiles.file("submissions/accepted/a.c", "").file("submissions/wrong_answer/b.c", "");
    var times =
        Map.of(
            "accepted/a.c", outcome(TestVerdict.ACCEPTED, 601),
            "wrong_answer/b.c", outcome(TestVerdict.of(Verdict.WA, ""), 1200));
    assertThat(derive(times)).isEqualTo(3000);
    problemFiles.file("problem.yaml", MODERN + "limits: {time_resolution: 0.1}");
    assertThat(derive(times)).isEqualTo(2400);
    problemFiles.file("submissions/submissions.yaml", "wrong_answer: {use_for_time_limit: false}");
    assertThat(derive(times)).isEqualTo(1300);
    problemFiles.file("submissions/submissions.yaml", "");
    problemFiles.file("problem.yaml", "");
    assertThat(derive(times)).isEqualTo(4000);
    problemFiles.file("problem.yaml", "limits: {time_multiplier: 1.5}");
    assertThat(derive(times)).isEqualTo(1000);
  }

  @Test
  void withNothingToTimeTheUserIsAskedForALimit() {
    assertThatThrownBy(() -> derive(Map.of()))
        .hasMessageContainingAll("has no accepted solution", "--time-limit");
    problemFiles.file("submissions/accepted/a.kt", "");
    var skipped = outcome(TestVerdict.of(Verdict.SKIPPED, "no Kotlin"), 0);
    assertThatThrownBy(() -> derive(Map.of("accepted/a.kt", skipped)))
        .hasMessageContainingAll("accepted/a.kt", "no Kotlin", "--time-limit");
  }
}
