package judge.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import judge.model.PublicReason;
import judge.model.Result;
import judge.model.RunOutcome;
import judge.model.Submission;
import judge.model.TestResult;
import judge.model.TestVerdict;
import judge.model.Verdict;
import judge.scoring.Scorecard;
import judge.scoring.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a package's settings to a score. */
class ScoringRulesTest extends ProblemReadingBase {
  /**
   * Scores tests given as "a/1=WA": below secret, with "AC:4" for score.txt, "AC*.5" for a share.
   */
  private Result score(String... tests) {
    Map<String, RunOutcome> outcomes = new HashMap<>();
    for (String test : tests) {
      String[] parts = test.split("=|(?=[:*])", -1);
      Map<Character, OptionalDouble> files = new HashMap<>();
      for (int i = 2; i < parts.length; i++) {
        files.put(parts[i].charAt(0), OptionalDouble.of(Double.parseDouble(parts[i].substring(1))));
      }
      OptionalDouble none = OptionalDouble.empty();
      var testVerdict =
          new TestVerdict(
              Verdict.valueOf(parts[1]),
              "why",
              PublicReason.NONE,
              files.getOrDefault(':', none),
              files.getOrDefault('*', none));
      outcomes.put(
          (test.startsWith("sample") ? "" : "secret/") + parts[0], outcome(testVerdict, 1));
    }
    return result(read().problem(), Submission.of("a.c", List.of()), outcomes);
  }

  private String summary(String... tests) {
    Result result = score(tests);
    return "%s %s/%s"
        .formatted(
            result.verdict(),
            result.score().map(BigDecimal::toString).orElse("-"),
            result.problem().points());
  }

  private void subtasks() {
    problemFiles
        .file("problem.yaml", "type: scoring")
        .file(
            "data/testdata.yaml", "on_reject: continue\ngrader_flags: ignore_sample\nrange: 0 100")
        .file("data/secret/testdata.yaml", "grader_flags: first_error accept_if_any_accepted")
        .file(
            "data/secret/a/testdata.yaml", "on_reject: break\naccept_score: 30\ngrader_flags: min")
        .file(
            "data/secret/b/testdata.yaml", "on_reject: break\naccept_score: 70\ngrader_flags: min")
        .tests("data", "sample/1", "secret/a/1", "secret/a/2", "secret/b/1", "secret/b/2");
  }

  private void modernGroups(String a, String b) {
    problemFiles
        .file("problem.yaml", MODERN + "type: scoring")
        .file("data/secret/a/test_group.yaml", a)
        .file("data/secret/b/test_group.yaml", b)
        .tests("data", "sample/1", "secret/a/1", "secret/a/2", "secret/b/1", "secret/b/more/2");
  }

  private String summaryOf(String tests) {
    return tests.isEmpty() ? summary() : summary(tests.split(" "));
  }

  @Test
  void withOnlySamplesTheyAreScored() {
    problemFiles.tests("data", "sample/1");
    assertThat(summary()).isEqualTo("AC 100.00/100");
  }

  @ParameterizedTest
  @CsvSource({
    "1=TLE,          TLE 66.67/100",
    "sample/1=WA,    WA 100.00/100",
    "1=WA 3=JE,      JE -/100",
    "1=WA 3=SKIPPED, SKIPPED -/100"
  })
  void aPassFailPackageEarnsItsShareOfSecretTests(String tests, String expected) {
    problemFiles.tests("data", "sample/1", "secret/1", "secret/2", "secret/3");
    assertThat(summaryOf(tests)).isEqualTo(expected);
  }

  @Test
  void theFirstFailedTestGivesTheMessage() {
    problemFiles.tests("data", "sample/1", "secret/1", "secret/2", "secret/3");
    assertThat(score("3=WA", "2=RTE").message()).isEqualTo("secret/2: why");
  }

  @ParameterizedTest
  @CsvSource({
    "'',                  AC 100.00/100",
    "sample/1=WA,         AC 100.00/100",
    "sample/1=WA b/2=TLE, TLE 30.00/100",
    "b/1=JE,              JE -/100"
  })
  void subtasksAddUpAndSamplesAreIgnored(String tests, String expected) {
    subtasks();
    assertThat(summaryOf(tests)).isEqualTo(expected);
  }

  @Test
  void aSubtaskStopsAtItsFirstFailureAndTheOthersGoOn() {
    subtasks();
    Result result = score("a/1=WA");
    assertThat(result.tests()).extracting(TestResult::name).doesNotContain("secret/a/2").hasSize(4);
    assertThat(result.groups())
        .extracting(it -> it.name() + " " + it.verdict() + " " + it.score())
        .containsSubsequence("secret/a WA 0.0", "secret/b AC 70.0", "data AC 70.0");
    problemFiles.file("judge.yaml", "points: 5");
    assertThat(summary("a/1=WA")).isEqualTo("WA 3.50/5");
  }

  @Test
  void testsLeftOutByAnEarlyStopEarnNothing() {
    subtasks();
    Scorecard card =
        Scorer.score(
            read().problem(),
            test ->
                Optional.of(test)
                    .filter(it -> it.sample() || it.name().equals("secret/a/1"))
                    .map(
                        it ->
                            ran(
                                it,
                                outcome(
                                    TestVerdict.of(it.sample() ? Verdict.WA : Verdict.AC, ""), 1))),
            grader);
    assertThat(card.verdict()).isEqualTo(Verdict.WA);
    assertThat(card.score()).contains(new BigDecimal("0.00"));
  }

  @ParameterizedTest
  @CsvSource({
    "'',                          RTE, 14",
    "first_error avg,             WA,  3.5",
    "max min always_accept,       AC,  1",
    "max accept_if_any_accepted,  AC,  8",
  })
  void theDefaultGraderObeysItsFlags(String flags, Verdict verdict, double points) {
    problemFiles
        .file("problem.yaml", "type: scoring\nvalidation: custom score")
        .file("output_validators/v.c", "")
        .file("data/testdata.yaml", "on_reject: continue\nreject_score: 1\ngrader_flags: " + flags)
        .tests("data/secret", "1", "2", "3", "4");
    var secret = score("1=AC:4", "2=WA", "3=RTE", "4=AC:8").groups().get(0);
    assertThat(secret.verdict()).isEqualTo(verdict);
    assertThat(secret.score()).isEqualTo(points);
  }

  @Test
  void legacyScoresAreHeldToTheirRange() {
    problemFiles.file("problem.yaml", "type: scoring\nvalidation: custom score");
    problemFiles.file("output_validators/v.c", "").tests("data/secret", "1");
    assertThat(summary("1=AC:1234.565")).isEqualTo("AC 1234.57/100");
    assertThat(read().warnings()).singleElement().asString().contains("no score is the best");
    problemFiles.file("data/testdata.yaml", "range: 0 10");
    assertThat(summary("1=AC:2.5")).isEqualTo("AC 2.50/10");
    assertThat(score("1=AC:11").message()).contains("11 is outside the group's range");
    assertThat(score("1=AC:NaN").message()).contains("does not hold a number");
    assertThat(score().message()).contains("wrote no score.txt");
  }

  @Test
  void samplesCountByDefaultAndAFailedOneEndsTheRun() {
    problemFiles
        .file("problem.yaml", "type: scoring")
        .tests("data", "sample/1", "secret/1", "secret/2");
    assertThat(summary()).isEqualTo("AC 3.00/3");
    assertThat(summary("2=WA")).isEqualTo("WA 2.00/3");
    assertThat(score("sample/1=WA").tests()).hasSize(1);
  }

  @Test
  void aCustomGraderGetsEachChildAndMustReplyInKind() {
    problemFiles
        .file("problem.yaml", "type: scoring")
        .file(
            "data/secret/testdata.yaml", "grading: custom\ngrader_flags: x 2\non_reject: continue")
        .file("data/testdata.yaml", "range: 0 50")
        .tests("data/secret", "1", "2");
    assertRefused("custom grading needs one program in graders/");
    problemFiles.file("graders/g.py", "");
    List<String> calls = new ArrayList<>();
    grader =
        (program, args, input) -> {
          calls.add(program.name() + args + input);
          return "AC 12.5\n";
        };
    assertThat(summary("2=MLE")).isEqualTo("MLE 12.50/50");
    assertThat(calls).containsExactly("graders/g.py[x, 2]AC 1\nRTE 0\n");
    grader = (program, args, input) -> "fine";
    assertThat(summary()).isEqualTo("JE -/50");
  }

  @ParameterizedTest
  @CsvSource({
    "'',          AC 100.00/100",
    "b/1=WA,      WA 40.00/100",
    "sample/1=WA, WA 40.00/100",
    "a/2=TLE,     TLE 0.00/100"
  })
  void aModernGroupMayDependOnAnother(String tests, String expected) {
    modernGroups("max_score: 40", "max_score: 60\nrequire_pass: [sample, secret/a]");
    assertThat(summaryOf(tests)).isEqualTo(expected);
  }

  @Test
  void aGroupWhoseRequirementFailedIsNotRun() {
    modernGroups("max_score: 40", "max_score: 60\nrequire_pass: [sample, secret/a]");
    assertThat(score("a/2=TLE").tests()).hasSize(3);
    assertThat(score("a/2=TLE").groups().get(2).verdict()).isEqualTo(Verdict.SKIPPED);
  }

  @Test
  void modernGroupsThatCannotBeScoredAreRefused() {
    modernGroups("max_score: 40\nrequire_pass: secret/b", "max_score: 60");
    assertRefused("line 2: require_pass must be sample or an earlier group");
    modernGroups("", "max_score: 60");
    assertRefused("secret/a: its test_group.yaml needs a max_score");
  }

  @ParameterizedTest
  @CsvSource({
    "a/1=AC:5,        AC 85.00/100",
    "a/1=AC*.5,       AC 90.00/100",
    "a/1=WA,          WA 80.00/100",
    "b/1=AC*.25,      AC 55.00/100",
    "b/more/2=AC:59,  AC 99.00/100",
    "sample/1=AC:999, AC 100.00/100",
    "a/1=AC:21,       JE -/100",
    "a/1=AC:-1,       JE -/100",
    "a/1=AC:NaN,      JE -/100",
    "a/1=AC*1.5,      JE -/100",
    "a/1=AC:1*1,      JE -/100",
    "a/1=WA:0,        JE -/100",
  })
  void modernValidatorsScoreWithinTheRules(String test, String expected) {
    modernGroups("max_score: 40\nscore_aggregation: sum", "max_score: 60\nscore_aggregation: min");
    assertThat(summary(test)).isEqualTo(expected);
  }

  @Test
  void otherBreachesOfTheModernRulesAreJudgeErrors() {
    modernGroups("max_score: 41", "max_score: 60");
    assertThat(score().message()).contains("101 is above the group's max_score");
    assertThat(score("a/1=AC*1").message()).endsWith("gave a score in a pass-fail group");
    modernGroups("score_aggregation: min", "max_score: 60");
    problemFiles.file("data/secret/test_group.yaml", "max_score: unbounded");
    assertThat(summary("a/1=AC:500", "a/2=AC:700")).isEqualTo("AC 560.00/100");
    assertThat(score("a/1=AC*1").message()).contains("wrote no score.txt");
  }
}
