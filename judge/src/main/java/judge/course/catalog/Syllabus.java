package judge.course.catalog;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import judge.assignment.AssignmentFile;
import judge.database.UserAccount;
import judge.model.Assignment;
import judge.model.Problem;

/**
 * The problems and their terms at one moment. Any change makes a new one.
 *
 * @param problems by name; one that is broken now is here as it last was, or as a {@link StandIn},
 *     if it ever worked
 * @param faults why each broken problem is, by its name; under {@link #WHOLE}, why the terms or the
 *     folder are
 * @param isOfOneProblem whether one problem was named, and not a folder of them
 */
public record Syllabus(
    AssignmentFile assignmentFile,
    List<ServedProblem> problems,
    Map<String, String> faults,
    boolean isOfOneProblem) {
  /** In place of a problem's name, for a fault of the terms or of the folder of problems. */
  public static final String WHOLE = "";

  public Syllabus {
    problems = List.copyOf(problems);
    faults = Collections.unmodifiableMap(new TreeMap<>(faults));
  }

  public Assignment assignment() {
    return assignmentFile.assignment();
  }

  public String title() {
    return assignment().title().isEmpty() ? "judge" : assignment().title();
  }

  public List<Problem> plainProblems() {
    return problems.stream().map(ServedProblem::problem).toList();
  }

  public Optional<ServedProblem> problem(String name) {
    return problems.stream().filter(it -> it.name().equals(name)).findFirst();
  }

  /** Those that students may know of. */
  public List<ServedProblem> openAt(Instant now) {
    return problems.stream().filter(it -> opening(it).filter(now::isBefore).isEmpty()).toList();
  }

  public List<ServedProblem> visibleTo(UserAccount account, Instant now) {
    return account.teacher() ? problems : openAt(now);
  }

  /** Whether the terms are broken, or a problem that should be open. */
  public boolean hasFaultThatCounts(Instant now) {
    return faults.keySet().stream()
        .anyMatch(
            name ->
                name.equals(WHOLE)
                    || assignment()
                        .scheduleOf(name)
                        .opens()
                        .filter(it -> now.isBefore(it.toInstant()))
                        .isEmpty());
  }

  public Optional<Instant> nextOpening(Instant now) {
    return problems.stream()
        .flatMap(it -> opening(it).stream())
        .filter(now::isBefore)
        .min(Comparator.naturalOrder());
  }

  private Optional<Instant> opening(ServedProblem served) {
    return assignment().scheduleOf(served.problem()).opens().map(ZonedDateTime::toInstant);
  }

  /** Its letter on the scoreboard: A to Z, then AA. */
  public String labelOf(Problem problem) {
    StringBuilder label = new StringBuilder();
    for (int number =
            (int) problems.stream().takeWhile(it -> !it.name().equals(problem.name())).count();
        number >= 0;
        number = number / 26 - 1) {
      label.insert(0, (char) ('A' + number % 26));
    }
    return label.toString();
  }
}
