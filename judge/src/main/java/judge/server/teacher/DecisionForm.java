package judge.server.teacher;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.api.Tokens;
import judge.course.catalog.ServedProblem;
import judge.course.standing.CountingRules;
import judge.course.standing.Standing;
import judge.database.DecisionStore;
import judge.database.SentWork;
import judge.dates.Times;
import judge.dates.WrittenTime;
import judge.gradebook.DecisionFile;
import judge.model.Assignment;
import judge.model.BadInputException;
import judge.model.Decision;
import judge.model.Problem;
import judge.server.http.Confirmation;
import judge.server.http.FormFields;
import judge.server.http.HttpRefusal;
import judge.server.http.Links;
import judge.server.http.Visit;

/** Takes in what a row of a decisions file would hold. */
public final class DecisionForm {
  private DecisionForm() {}

  /** With {@code choose}, only the submission that counts is changed. */
  public static void save(Visit visit) {
    FormFields form = visit.form();
    Standing standing = visit.course().standings().of(visit.student());
    String name = form.text("problem");
    if (!name.isEmpty() && visit.problemNamed(name).isEmpty()) {
      throw HttpRefusal.notFound("problem");
    }
    Decision old = standing.rules().terms().decisions().getOrDefault(name, Decision.NONE);
    Optional<Decision.AnswerFile> chosen =
        chosenIn(form.text("submission").strip(), name, standing);
    Decision decision = form.isTicked("choose") ? old.withFile(chosen) : read(visit, old, chosen);
    if (!chosen.equals(old.file())) {
      checkInTime(standing, name, decision);
    }
    visit.course().decide(standing.account(), name, decision);
    visit.redirect(Confirmation.SAVED.on(Links.student(standing.account().id())));
  }

  /**
   * A submission from after the closing earns nothing, so choosing it would only take the score
   * away.
   */
  private static void checkInTime(Standing standing, String name, Decision decision) {
    Map<String, Decision> decisions = new HashMap<>(standing.rules().terms().decisions());
    decisions.put(name, decision);
    CountingRules rules = CountingRules.of(standing.syllabus().assignment(), decisions);
    Optional<Problem> problem =
        standing
            .syllabus()
            .problem(name)
            .map(ServedProblem::problem)
            .filter(it -> decision.file().isPresent());
    if (problem
        .flatMap(it -> rules.counted(it, standing.works()))
        .filter(it -> rules.lateness(problem.orElseThrow(), it.sent()).closed())
        .isPresent()) {
      throw new BadInputException(
          "that submission came after the closing, and would earn nothing; first give this student a later deadline, on the page under their name");
    }
  }

  private static Decision read(Visit visit, Decision old, Optional<Decision.AnswerFile> chosen) {
    FormFields form = visit.form();
    boolean excused = form.isTicked("excused") || form.text("score").strip().equalsIgnoreCase("EX");
    Optional<BigDecimal> score = points(form.text("score").replaceFirst("(?i)^\\s*EX\\s*$", ""));
    Optional<BigDecimal> add = points(form.text("add"));
    String comment = form.text("comment").replace("\r\n", "\n").strip();
    if (score.filter(it -> it.signum() < 0).isPresent()) {
      throw new BadInputException(
          "a score cannot be below 0; to take points away, add a negative number");
    } else if (excused && (score.isPresent() || add.isPresent())) {
      throw new BadInputException("a student who is excused cannot have points too");
    } else if (comment.length() > DecisionFile.LONGEST_COMMENT) {
      throw new BadInputException(
          "a comment may have at most " + DecisionFile.LONGEST_COMMENT + " characters");
    }
    Optional<ZonedDateTime> due =
        form.text("due").equals(old.due().map(Times::inWords).orElse("")) ? old.due() : due(visit);
    return new Decision(
        score, excused, add, due, chosen, comment.isEmpty() ? List.of() : List.of(comment));
  }

  private static Optional<BigDecimal> points(String typed) {
    if (!typed.strip().matches("([-+]?\\d{1,9}([.,]\\d{1,2})?)?")) {
      throw new BadInputException(
          "points are a number with at most two decimals, such as 7.5, and not "
              + Tokens.quote(typed));
    }
    return Optional.of(typed.strip().replace(',', '.'))
        .filter(it -> !it.isEmpty())
        .map(BigDecimal::new);
  }

  private static Optional<ZonedDateTime> due(Visit visit) {
    String typed = visit.form().text("due").strip();
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    Assignment assignment = visit.syllabus().assignment();
    ZonedDateTime due =
        WrittenTime.parse(typed)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "a deadline is written as 2027-03-08 23:59, and not "
                            + Tokens.quote(typed)))
            .in(assignment.zone(), cause -> new BadInputException("the deadline: " + cause));
    String problem = visit.form().text("problem");
    if (visit.syllabus().plainProblems().stream()
        .filter(it -> problem.isEmpty() || it.name().equals(problem))
        .noneMatch(it -> assignment.scheduleOf(it).isDueBefore(due))) {
      throw new BadInputException(
          "that would change nothing, as there is no deadline before " + Times.inWords(due));
    }
    return Optional.of(due);
  }

  private static Optional<Decision.AnswerFile> chosenIn(
      String typed, String problem, Standing standing) {
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    Optional<Long> id = SentWork.idIn(typed);
    if (standing.works().stream()
        .noneMatch(
            it ->
                id.equals(Optional.of(it.id()))
                    && it.problem().equals(problem)
                    && it.kind() != SentWork.Kind.TRIAL)) {
      throw new BadInputException(
          "this student has no submission " + Tokens.quote(typed) + " to this problem");
    }
    return id.map(DecisionStore::choiceOf);
  }
}
