package judge.problem.icpc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import judge.model.Scoring;
import judge.model.Scoring.Aggregation;
import judge.model.TestGroup;
import judge.model.TestNode;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/** Turns the folders of a 2025-09 scoring package into groups. */
final class Groups2025 {
  private static final double DEFAULT_MAX_SCORE = 100;

  private final ProblemFolder problemFolder;
  private final Set<String> earlier = new HashSet<>();

  Groups2025(ProblemFolder problemFolder) {
    this.problemFolder = problemFolder;
  }

  TestGroup root(DataFolder data) {
    List<TestNode> children = new ArrayList<>();
    for (DataFolder folder : data.folders()) {
      if (folder.name().equals("secret")) {
        TestGroup secret = secret(folder);
        children.add(secret);
        return new TestGroup("", children, sumUpTo(maxScore(secret)));
      }
      children.add(new TestGroup(folder.name(), folder.flattened(), sumUpTo(OptionalDouble.of(0))));
      earlier.add(folder.name());
    }
    throw problemFolder.error(
        problemFolder.root().resolve("data/secret"), "a scoring problem needs tests here");
  }

  static OptionalDouble maxScore(TestGroup group) {
    return ((Scoring.Aggregated) group.scoring()).maxScore();
  }

  private static Scoring sumUpTo(OptionalDouble maxScore) {
    return new Scoring.Aggregated(Aggregation.SUM, maxScore, List.of());
  }

  private TestGroup secret(DataFolder secret) {
    Scoring.Aggregated rules = rules(secret, Aggregation.SUM, OptionalDouble.of(DEFAULT_MAX_SCORE));
    List<DataFolder> groups = secret.folders().stream().filter(DataFolder::declared).toList();
    if (groups.isEmpty()) {
      return new TestGroup(secret.name(), secret.flattened(), rules);
    }
    if (groups.size() < secret.folders().size() || !secret.cases().isEmpty()) {
      throw error(
          secret, "it has groups and also tests in no group; a group needs a test_group.yaml");
    }
    List<TestNode> children = new ArrayList<>();
    for (DataFolder group : groups) {
      Scoring.Aggregated own = rules(group, Aggregation.PASS_FAIL, OptionalDouble.empty());
      boolean counts = rules.aggregation() != Aggregation.PASS_FAIL;
      boolean bounded = rules.maxScore().isPresent() || own.aggregation() == Aggregation.PASS_FAIL;
      if (own.maxScore().isEmpty() && counts && bounded) {
        throw error(group, "its test_group.yaml needs a max_score");
      }
      children.add(new TestGroup(group.name(), group.flattened(), own));
      earlier.add(group.name());
    }
    return new TestGroup(secret.name(), children, rules);
  }

  private Scoring.Aggregated rules(
      DataFolder folder, Aggregation usualAggregation, OptionalDouble usualMax) {
    SettingNode own = folder.settings().own();
    List<String> required = new ArrayList<>();
    for (SettingNode name :
        key(own, "require_pass", "require_pass").map(SettingNode::items).orElse(List.of())) {
      if (earlier.contains(name.text())) {
        required.add(name.text());
      } else if (!name.text().equals("sample")) {
        throw name.mustBe("sample or an earlier group, such as secret/group1");
      }
    }
    return new Scoring.Aggregated(
        key(own, "score_aggregation", "aggregation")
            .map(it -> it.oneOf("sum", "min", "pass-fail").replace('-', '_'))
            .map(word -> Aggregation.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(usualAggregation),
        key(own, "max_score", "score").map(Groups2025::bound).orElse(usualMax),
        required);
  }

  /** Drafts of the format kept these keys, under other names, in a map called "scoring". */
  private static Optional<SettingNode> key(SettingNode own, String name, String draftName) {
    return own.get(name).or(() -> own.section("scoring").get(draftName));
  }

  private static OptionalDouble bound(SettingNode maxScore) {
    return maxScore.text().equals("unbounded")
        ? OptionalDouble.empty()
        : OptionalDouble.of(maxScore.number("\"unbounded\" or a number", 0, 1e12).doubleValue());
  }

  private RuntimeException error(DataFolder folder, String cause) {
    return problemFolder.error(problemFolder.root().resolve("data").resolve(folder.name()), cause);
  }
}
