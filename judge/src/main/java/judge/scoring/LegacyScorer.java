package judge.scoring;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.model.GraderFlags;
import judge.model.JudgeException;
import judge.model.Requirement;
import judge.model.Scoring;
import judge.model.Submission;
import judge.model.TestCase;
import judge.model.TestGroup;
import judge.model.TestNode;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** Scores the groups of a legacy package, each with its grader. */
final class LegacyScorer {
  private static final Pattern REPLY =
      Pattern.compile(
          "\\s*(AC|WA|RTE|TLE)\\s+([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*");
  private static final int LONGEST_QUOTE = 60;

  private final ScoringLog log;
  private final CustomGrader customGrader;

  LegacyScorer(ScoringLog log, CustomGrader customGrader) {
    this.log = log;
    this.customGrader = customGrader;
  }

  GroupScore scoreOf(TestGroup group) {
    Scoring.Graded rules = (Scoring.Graded) group.scoring();
    boolean ignoreSample =
        group.name().isEmpty()
            && rules.customGrader().isEmpty()
            && new GraderFlags(rules.graderFlags()).ignoresSample();
    List<GroupScore> children = new ArrayList<>();
    boolean broken = false;
    for (TestNode child : group.children()) {
      if (broken) {
        skip(child);
        continue;
      }
      GroupScore groupScore =
          child instanceof TestGroup inner ? scoreOf(inner) : scoreOf((TestCase) child, rules);
      if (!(ignoreSample && child.name().equals("sample"))) {
        children.add(groupScore);
        broken = rules.breakOnReject() && !groupScore.isAccepted();
      }
    }
    String name = group.name().isEmpty() ? Scoring.Graded.ROOT : group.name();
    GroupScore groupScore = fold(name, children, rules);
    checkRange(name, groupScore, rules);
    log.addGroup(name, groupScore, rules.maxScore());
    return groupScore;
  }

  private GroupScore scoreOf(TestCase test, Scoring.Graded rules) {
    Optional<TestVerdict> found = log.runOrAbandon(test);
    if (found.isEmpty()) {
      return GroupScore.NOT_RUN;
    }
    Verdict verdict = found.get().verdict();
    if (verdict != Verdict.AC) {
      return new GroupScore(verdict, rules.rejectScore());
    }
    OptionalDouble written = found.get().score();
    double score =
        (written.isPresent() ? written : rules.acceptScore())
            .orElseThrow(() -> log.blameValidator("accepted the output but wrote no score.txt"));
    if (!Double.isFinite(score)) {
      throw log.blameValidator("wrote a score.txt that does not hold a number");
    }
    return new GroupScore(verdict, score);
  }

  private void skip(TestNode node) {
    if (node instanceof TestGroup group) {
      group.children().forEach(this::skip);
      log.addGroup(group.name(), GroupScore.NOT_RUN, ((Scoring.Graded) group.scoring()).maxScore());
    }
  }

  private GroupScore fold(String name, List<GroupScore> children, Scoring.Graded rules) {
    if (children.stream().noneMatch(GroupScore::wasRun)) {
      return GroupScore.NOT_RUN;
    }
    // Graders have no word for a test that an early stop left out, and it must not pass.
    List<GroupScore> scores =
        children.stream()
            .map(child -> child.wasRun() ? child : new GroupScore(Verdict.WA, 0))
            .toList();
    if (rules.customGrader().isPresent()) {
      return askCustomGrader(rules.customGrader().get(), name, scores, rules.graderFlags());
    }
    GraderFlags flags = new GraderFlags(rules.graderFlags());
    return new GroupScore(
        flags.verdict(scores.stream().map(GroupScore::verdict).toList()),
        flags.score(scores.stream().mapToDouble(GroupScore::score)));
  }

  private GroupScore askCustomGrader(
      Submission program, String name, List<GroupScore> children, List<String> flags) {
    String input =
        children.stream()
            .map(
                it -> Requirement.inPackageTerms(it.verdict()) + " " + GroupScore.plain(it.score()))
            .collect(joining("\n", "", "\n"));
    String reply = customGrader.run(program, flags, input);
    Matcher parts = REPLY.matcher(reply);
    if (!parts.matches()) {
      String start = reply.substring(0, Math.min(reply.length(), LONGEST_QUOTE)).strip();
      throw new JudgeException(
          "%s: the grader %s printed \"%s\", not a verdict and a score"
              .formatted(name, program.name(), start));
    }
    return new GroupScore(Verdict.valueOf(parts.group(1)), Double.parseDouble(parts.group(2)));
  }

  private void checkRange(String name, GroupScore groupScore, Scoring.Graded rules) {
    double least = rules.leastLegal().orElse(Double.NEGATIVE_INFINITY);
    double most = rules.mostLegal().orElse(Double.POSITIVE_INFINITY);
    // A range such as "10 10" describes accepted results; a rejected one may lie below it.
    boolean tooLow =
        groupScore.isAccepted()
            && !log.stoppedEarly()
            && GroupScore.exceeds(least, groupScore.score());
    if (tooLow
        || GroupScore.exceeds(groupScore.score(), most)
        || !Double.isFinite(groupScore.score())) {
      throw new JudgeException(
          "%s: the score %s is outside the group's range, %s to %s"
              .formatted(
                  name,
                  GroupScore.plain(groupScore.score()),
                  GroupScore.plain(least),
                  GroupScore.plain(most)));
    }
  }
}
