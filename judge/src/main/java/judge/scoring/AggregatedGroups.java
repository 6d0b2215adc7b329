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
final class AggregatedGroups {
  private final Ledger ledger;
  private final Set<String> passed = new HashSet<>();

  AggregatedGroups(Ledger ledger) {
    this.ledger = ledger;
  }

  Grade grade(TestGroup group) {
    Scoring.Aggregated rules = (Scoring.Aggregated) group.scoring();
    if (!passed.containsAll(rules.requirePass())) {
      skip(group);
      return Grade.NOT_RUN;
    }
    List<Grade> children = new ArrayList<>();
    for (TestNode child : group.children()) {
      children.add(
          child instanceof TestGroup inner
              ? grade(inner)
              : grade((TestCase) child, rules, group.children().size()));
    }
    Grade grade = new Grade(verdict(children), score(children, rules));
    double most = rules.maxScore().orElse(Double.MAX_VALUE);
    if (!Double.isFinite(grade.score()) || Grade.exceeds(grade.score(), most)) {
      throw new JudgeException(
          "%s: the score %s is above the group's max_score"
              .formatted(group.name(), Grade.plain(grade.score())));
    }
    if (grade.isAccepted()) {
      passed.add(group.name());
    }
    if (!group.name().isEmpty()) {
      ledger.enter(group.name(), grade, rules.maxScore());
    }
    return grade;
  }

  private void skip(TestNode node) {
    if (node instanceof TestGroup group) {
      group.children().forEach(this::skip);
      ledger.enter(group.name(), Grade.NOT_RUN, ((Scoring.Aggregated) group.scoring()).maxScore());
    }
  }

  private static Verdict verdict(List<Grade> children) {
    return children.stream()
        .filter(child -> child.wasRun() && !child.isAccepted())
        .map(Grade::verdict)
        .findFirst()
        .orElse(children.stream().allMatch(Grade::wasRun) ? Verdict.AC : Verdict.SKIPPED);
  }

  private static double score(List<Grade> children, Scoring.Aggregated rules) {
    return switch (rules.aggregation()) {
      case SUM -> children.stream().mapToDouble(Grade::score).sum();
      case MIN -> children.stream().mapToDouble(Grade::score).min().orElse(0);
      case PASS_FAIL ->
          children.stream().allMatch(Grade::isAccepted) ? rules.maxScore().orElse(0) : 0;
    };
  }

  private Grade grade(TestCase test, Scoring.Aggregated rules, int cases) {
    Optional<TestVerdict> found = ledger.runOrAbandon(test);
    if (found.isEmpty()) {
      return Grade.NOT_RUN;
    }
    TestVerdict testVerdict = found.get();
    if (test.sample()) {
      return new Grade(testVerdict.verdict(), 0);
    }
    boolean accepted = testVerdict.verdict() == Verdict.AC;
    if (!accepted || rules.aggregation() == Aggregation.PASS_FAIL) {
      if (testVerdict.score().isPresent() || testVerdict.scoreMultiplier().isPresent()) {
        throw ledger.blameValidator(
            accepted ? "gave a score in a pass-fail group" : "gave a score to a rejected output");
      }
      return new Grade(testVerdict.verdict(), 0);
    }
    int shares = rules.aggregation() == Aggregation.SUM ? cases : 1;
    OptionalDouble most = rules.maxScore().stream().map(max -> max / shares).findFirst();
    return new Grade(Verdict.AC, score(testVerdict, most));
  }

  private double score(TestVerdict accepted, OptionalDouble most) {
    OptionalDouble multiplier = accepted.scoreMultiplier();
    if (accepted.score().isPresent()) {
      if (multiplier.isPresent()) {
        throw ledger.blameValidator("wrote both score.txt and score_multiplier.txt");
      }
      return within("score.txt", accepted.score().getAsDouble(), most);
    }
    if (most.isEmpty()) {
      throw ledger.blameValidator("wrote no score.txt, which an unbounded group needs");
    }
    return most.getAsDouble()
        * within("score_multiplier.txt", multiplier.orElse(1), OptionalDouble.of(1));
  }

  private double within(String file, double value, OptionalDouble bound) {
    double most = bound.orElse(Double.POSITIVE_INFINITY);
    if (!Double.isFinite(value) || value < 0 || Grade.exceeds(value, most)) {
      throw ledger.blameValidator(
          "wrote %s to %s, which must be from 0 to %s"
              .formatted(Grade.plain(value), file, Grade.plain(most)));
    }
    return Math.min(value, most);
  }
}
