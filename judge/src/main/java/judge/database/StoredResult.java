package judge.database;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.GroupResult;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;

/**
 * A result without its problem and submission. It is kept as JSON under the names of its fields and
 * of theirs, so renaming one needs a migration.
 *
 * @param testNames all of the problem's tests at the time
 * @param openTests those of them that students could see
 */
public record StoredResult(
    Verdict verdict,
    Optional<BigDecimal> score,
    String message,
    List<TestResult> tests,
    List<GroupResult> groups,
    Result.Provenance provenance,
    List<String> testNames,
    List<String> openTests) {

  public static StoredResult of(Result it) {
    List<TestCase> cases = it.problem().tests().cases();
    return new StoredResult(
        it.verdict(),
        it.score(),
        it.message(),
        it.tests(),
        it.groups(),
        it.provenance(),
        cases.stream().map(TestCase::name).toList(),
        cases.stream().filter(TestCase::isOpen).map(TestCase::name).toList());
  }

  public Result resultOf(Problem problem, Submission submission) {
    return new Result(problem, submission, verdict, score, message, tests, groups, provenance);
  }

  /**
   * The problem with the tests that this result has. One that was secret then or is now counts as
   * secret, since its message may quote what is still kept from students.
   */
  public Problem asJudged(Problem now) {
    List<TestCase> cases = now.tests().cases();
    if (cases.stream().map(TestCase::name).toList().equals(testNames)
        && cases.stream().filter(TestCase::isOpen).map(TestCase::name).toList().equals(openTests)) {
      return now;
    }
    Map<String, TestCase> byName = new HashMap<>();
    cases.forEach(test -> byName.put(test.name(), test));
    Set<String> wasOpen = Set.copyOf(openTests);
    Path gone = Path.of("");
    List<TestCase> then = new ArrayList<>();
    for (String name : testNames) {
      TestCase test = byName.getOrDefault(name, TestCase.of(name, false, gone, gone));
      then.add(
          wasOpen.contains(name) ? test : TestCase.of(name, false, test.input(), test.answer()));
    }
    return now.withTests(then);
  }
}
