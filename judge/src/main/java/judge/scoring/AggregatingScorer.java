package judge.scoring;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import judge.model.JudgeException;
import judge.model.Scoring;
import judge.model.Scoring.Aggregation;
import judge.model.TestCase;
import judge.model.TestGroup;
import judge.model.TestNode;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Scores the groups of a 2025-09 package. */
final class AggregatingScorer {
  private final ScoringLog log;
  private final Set<String> passed = new HashSet<>();

  AggregatingScorer(ScoringLog log) {
    this.log = log;
  }

  GroupScore scoreOf(TestGroup group) {
    Scoring.Aggregated rules = (Scoring.Aggregated) group.scoring();
    if (!passed.containsAll(rules.requirePass())) {
      skip(group);
      return GroupScore.NOT_RUN;
    }
    List<GroupScore> children = new ArrayList<>();
    for (TestNode child : group.children()) {
      children.add(
          child instanceof TestGroup inner
              ? scoreOf(inner)
              : scoreOf((TestCase) child, rules, group.children().size()));
    }
    GroupScore groupScore = new GroupScore(verdict(children), score(children, rules));
    double most = rules.maxScore().orElse(Double.MAX_VALUE);
    if (!Double.isFinite(groupScore.score()) || GroupScore.exceeds(groupScore.score(), most)) {
      throw new JudgeException(
          "%s: the score %s is above the group's max_score"
              .formatted(group.name(), GroupScore.plain(groupScore.score())));
    }
    if (groupScore.isAccepted()) {
      passed.add(group.name());
    }
    if (!group.name().isEmpty()) {
      log.addGroup(group.name(), groupScore, rules.maxScore());
    }
    return groupScore;
  }

  private void skip(TestNode node) {
    if (node instanceof TestGroup group) {
      group.children().forEach(this::skip);
      log.addGroup(
          group.name(), GroupScore.NOT_RUN, ((Scoring.Aggregated) group.scoring()).maxScore());
    }
  }

  private static Verdict verdict(List<GroupScore> children) {
    return children.stream()
        .filter(child -> child.wasRun() && !child.isAccepted())
        .map(GroupScore::verdict)
        .findFirst()
        .orElse(children.stream().allMatch(GroupScore::wasRun) ? Verdict.AC : Verdict.SKIPPED);
  }

  private static double score(List<GroupScore> children, Scoring.Aggregated rules) {
    return switch (rules.aggregation()) {
      case SUM -> children.stream().mapToDouble(GroupScore::score).sum();
      case MIN -> children.stream().mapToDouble(GroupScore::score).min().orElse(0);
      case PASS_FAIL ->
          children.stream().allMatch(GroupScore::isAccepted) ? rules.maxScore().orElse(0) : 0;
    };
  }

  private GroupScore scoreOf(TestCase test, Scoring.Aggregated rules, int cases) {
    Optional<TestVerdict> found = log.runOrAbandon(test);
    if (found.isEmpty()) {
      return GroupScore.NOT_RUN;
    }
    TestVerdict testVerdict = found.get();
    if (test.sample()) {
      return new GroupScore(testVerdict.verdict(), 0);
    }
    boolean accepted = testVerdict.verdict() == Verdict.AC;
    if (!accepted || rules.aggregation() == Aggregation.PASS_FAIL) {
      if (testVerdict.score().isPresent() || testVerdict.scoreMultiplier().isPresent()) {
        throw log.blameValidator(
            accepted ? "gave a score in a pass-fail group" : "gave a score to a rejected output");
      }
      return new GroupScore(testVerdict.verdict(), 0);
    }
    int shares = rules.aggregation() == Aggregation.SUM ? cases : 1;
    OptionalDouble most = rules.maxScore().stream().map(max -> max / shares).findFirst();
    return new GroupScore(Verdict.AC, score(testVerdict, most));
  }

  private double score(TestVerdict accepted, OptionalDouble most) {
    OptionalDouble multiplier = accepted.scoreMultiplier();
    if (accepted.score().isPresent()) {
      if (multiplier.isPresent()) {
        throw log.blameValidator("wrote both score.txt and score_multiplier.txt");
      }
      return within("score.txt", accepted.score().getAsDouble(), most);
    }
    if (most.isEmpty()) {
      throw log.blameValidator("wrote no score.txt, which an unbounded group needs");
    }
    return most.getAsDouble()
        * within("score_multiplier.txt", multiplier.orElse(1), OptionalDouble.of(1));
  }

  private double within(String file, double value, OptionalDouble bound) {
    double most = bound.orElse(Double.POSITIVE_INFINITY);
    if (!Double.isFinite(value) || value < 0 || GroupScore.exceeds(value, most)) {
      throw log.blameValidator(
          "wrote %s to %s, which must be from 0 to %s"
              .formatted(GroupScore.plain(value), file, GroupScore.plain(most)));
    }
    return Math.min(value, most);
  }
}
