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
final class GradedGroups {
  private static final Pattern REPLY =
      Pattern.compile(
          "\\s*(AC|WA|RTE|TLE)\\s+([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*");
  private static final int LONGEST_QUOTE = 60;

  private final Ledger ledger;
  private final CustomGrader customGrader;

  GradedGroups(Ledger ledger, CustomGrader customGrader) {
    this.ledger = ledger;
    this.customGrader = customGrader;
  }

  Grade grade(TestGroup group) {
    Scoring.Graded rules = (Scoring.Graded) group.scoring();
    boolean ignoreSample =
        group.name().isEmpty()
            && rules.customGrader().isEmpty()
            && new GraderFlags(rules.graderFlags()).ignoresSample();
    List<Grade> children = new ArrayList<>();
    boolean broken = false;
    for (TestNode child : group.children()) {
      if (broken) {
        skip(child);
        continue;
      }
      Grade grade =
          child instanceof TestGroup inner ? grade(inner) : grade((TestCase) child, rules);
      if (!(ignoreSample && child.name().equals("sample"))) {
        children.add(grade);
        broken = rules.breakOnReject() && !grade.isAccepted();
      }
    }
    String name = group.name().isEmpty() ? Scoring.Graded.ROOT : group.name();
    Grade grade = fold(name, children, rules);
    checkRange(name, grade, rules);
    ledger.enter(name, grade, rules.maxScore());
    return grade;
  }

  private Grade grade(TestCase test, Scoring.Graded rules) {
    Optional<TestVerdict> found = ledger.runOrAbandon(test);
    if (found.isEmpty()) {
      return Grade.NOT_RUN;
    }
    Verdict verdict = found.get().verdict();
    if (verdict != Verdict.AC) {
      return new Grade(verdict, rules.rejectScore());
    }
    OptionalDouble written = found.get().score();
    double score =
        (written.isPresent() ? written : rules.acceptScore())
            .orElseThrow(() -> ledger.blameValidator("accepted the output but wrote no score.txt"));
    if (!Double.isFinite(score)) {
      throw ledger.blameValidator("wrote a score.txt that does not hold a number");
    }
    return new Grade(verdict, score);
  }

  private void skip(TestNode node) {
    if (node instanceof TestGroup group) {
      group.children().forEach(this::skip);
      ledger.enter(group.name(), Grade.NOT_RUN, ((Scoring.Graded) group.scoring()).maxScore());
    }
  }

  private Grade fold(String name, List<Grade> children, Scoring.Graded rules) {
    if (children.stream().noneMatch(Grade::wasRun)) {
      return Grade.NOT_RUN;
    }
    // Graders have no word for a test that an early stop left out, and it must not pass.
    List<Grade> grades =
        children.stream().map(child -> child.wasRun() ? child : new Grade(Verdict.WA, 0)).toList();
    if (rules.customGrader().isPresent()) {
      return ask(rules.customGrader().get(), name, grades, rules.graderFlags());
    }
    GraderFlags flags = new GraderFlags(rules.graderFlags());
    return new Grade(
        flags.verdict(grades.stream().map(Grade::verdict).toList()),
        flags.score(grades.stream().mapToDouble(Grade::score)));
  }

  private Grade ask(Submission program, String name, List<Grade> children, List<String> flags) {
    String input =
        children.stream()
            .map(it -> Requirement.inPackageTerms(it.verdict()) + " " + Grade.plain(it.score()))
            .collect(joining("\n", "", "\n"));
    String reply = customGrader.run(program, flags, input);
    Matcher parts = REPLY.matcher(reply);
    if (!parts.matches()) {
      String start = reply.substring(0, Math.min(reply.length(), LONGEST_QUOTE)).strip();
      throw new JudgeException(
          "%s: the grader %s printed \"%s\", not a verdict and a score"
              .formatted(name, program.name(), start));
    }
    return new Grade(Verdict.valueOf(parts.group(1)), Double.parseDouble(parts.group(2)));
  }

  private void checkRange(String name, Grade grade, Scoring.Graded rules) {
    double least = rules.leastLegal().orElse(Double.NEGATIVE_INFINITY);
    double most = rules.mostLegal().orElse(Double.POSITIVE_INFINITY);
    // A range such as "10 10" describes accepted results; a rejected one may lie below it.
    boolean tooLow =
        grade.isAccepted() && !ledger.stoppedEarly() && Grade.exceeds(least, grade.score());
    if (tooLow || Grade.exceeds(grade.score(), most) || !Double.isFinite(grade.score())) {
      throw new JudgeException(
          "%s: the score %s is outside the group's range, %s to %s"
              .formatted(name, Grade.plain(grade.score()), Grade.plain(least), Grade.plain(most)));
    }
  }
}
