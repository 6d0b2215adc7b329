package judge.problem.icpc;

import static judge.model.Requirement.PACKAGE_VERDICTS;
import static judge.model.Verdict.AC;
import static judge.model.Verdict.RTE;
import static judge.model.Verdict.TLE;
import static judge.model.Verdict.WA;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import judge.model.Requirement;
import judge.model.TestPattern;
import judge.model.Verdict;
import judge.problem.files.SettingNode;

/**
 * What a package asks of a submission on some tests: by its folder, or in submissions.yaml.
 *
 * @param extras what it asks of the score and of the validator's messages
 * @param timed whether these runs must fit in the time limit, if they may not time out
 */
record SubmissionRule(
    TestPattern tests,
    Set<Verdict> permitted,
    Set<Verdict> required,
    List<Requirement> extras,
    boolean timed) {
  static final List<String> KEYS =
      List.of("permitted", "required", "score", "message", "use_for_time_limit");

  static SubmissionRule anything(TestPattern tests) {
    return new SubmissionRule(tests, PACKAGE_VERDICTS, PACKAGE_VERDICTS, List.of(), true);
  }

  /** The format's rule for a folder of submissions/, if it has one. */
  static Optional<SubmissionRule> forFolder(String folder, boolean legacy) {
    return switch (folder) {
      case "accepted" -> of(Set.of(AC), PACKAGE_VERDICTS, true);
      case "wrong_answer" -> of(Set.of(AC, WA), Set.of(WA), !legacy);
      case "time_limit_exceeded" ->
          of(legacy ? Set.of(AC, WA, TLE) : Set.of(AC, TLE), Set.of(TLE), !legacy);
      case "run_time_error" ->
          of(legacy ? PACKAGE_VERDICTS : Set.of(AC, RTE), Set.of(RTE), !legacy);
      case "rejected" -> of(PACKAGE_VERDICTS, Set.of(WA, TLE, RTE), !legacy);
      case "brute_force" -> of(Set.of(AC, TLE, RTE), Set.of(TLE, RTE), !legacy);
      default -> Optional.empty();
    };
  }

  private static Optional<SubmissionRule> of(
      Set<Verdict> permitted, Set<Verdict> required, boolean timed) {
    return Optional.of(new SubmissionRule(TestPattern.ALL, permitted, required, List.of(), timed));
  }

  /** This rule with the keys that {@code given} sets. */
  SubmissionRule with(SettingNode given, TestPattern wholeScore) {
    Set<Verdict> allowed =
        new HashSet<>(given.get("permitted").map(SubmissionRule::verdicts).orElse(permitted));
    List<Requirement> more = new ArrayList<>(extras);
    given.get("message").ifPresent(it -> more.add(new Requirement.Message(tests, it.text())));
    given.get("score").ifPresent(it -> more.add(score(it, wholeScore)));
    String use =
        given
            .get("use_for_time_limit")
            .map(it -> it.oneOf("true", "false", "True", "False", "lower", "upper"))
            .orElse("");
    if (use.equals("lower")) {
      allowed.remove(TLE);
    } else if (use.equals("upper")) {
      more.add(new Requirement.Required(tests, Set.of(TLE)));
    }
    return new SubmissionRule(
        tests,
        allowed,
        given.get("required").map(SubmissionRule::verdicts).orElse(required),
        more,
        use.isEmpty() ? timed : !use.equalsIgnoreCase("false"));
  }

  boolean mustFitTimeLimit() {
    return timed && !permitted.contains(TLE);
  }

  List<Requirement> requirements() {
    List<Requirement> all = new ArrayList<>();
    if (!required.equals(PACKAGE_VERDICTS)) {
      all.add(new Requirement.Required(tests, required));
    }
    if (!permitted.equals(PACKAGE_VERDICTS)) {
      all.add(new Requirement.Permitted(tests, permitted));
    }
    all.addAll(extras);
    return all;
  }

  private Requirement score(SettingNode score, TestPattern wholeScore) {
    List<Double> ends =
        score.items().stream().map(it -> it.number("a score", -1e18, 1e18).doubleValue()).toList();
    if (ends.isEmpty() || ends.size() > 2 || ends.get(0) > ends.get(ends.size() - 1)) {
      throw score.mustBe("a number, or the least and the most as in [20, 50]");
    }
    TestPattern groups = tests.equals(TestPattern.ALL) ? wholeScore : tests;
    return new Requirement.Score(groups, ends.get(0), ends.get(ends.size() - 1));
  }

  private static Set<Verdict> verdicts(SettingNode list) {
    return list.items().stream()
        .map(item -> Verdict.valueOf(item.oneOf("AC", "WA", "TLE", "RTE")))
        .collect(Collectors.toUnmodifiableSet());
  }
}
