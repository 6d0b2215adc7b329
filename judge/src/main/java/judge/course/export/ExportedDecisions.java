package judge.course.export;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.course.catalog.Syllabus;
import judge.database.Database;
import judge.database.DecisionStore;
import judge.database.OutlineStore;
import judge.database.SentWork;
import judge.database.UserAccount;
import judge.grading.GradingRequest;
import judge.model.BadInputException;
import judge.model.Decision;
import judge.model.Notice;
import judge.model.StudentResult;

/**
 * The decisions that an export applies: those entered on the server, and those of its file.
 *
 * @param absentProblems those that the server has had, and that the export was not given
 * @param isOfOneProblem whether the teacher has named one, and so left the others out on purpose
 */
record ExportedDecisions(
    DecisionStore store,
    ZoneId zone,
    Optional<Path> file,
    List<String> absentProblems,
    boolean isOfOneProblem) {

  static ExportedDecisions of(Database database, Syllabus syllabus, GradingRequest request) {
    return new ExportedDecisions(
        new DecisionStore(database),
        syllabus.assignment().zone(),
        request.decisions(),
        new OutlineStore(database)
            .all().stream()
                .map(OutlineStore.ProblemOutline::name)
                .filter(it -> syllabus.problem(it).isEmpty())
                .sorted()
                .toList(),
        syllabus.isOfOneProblem());
  }

  /**
   * By problem name. Throws {@link BadInputException} if the server and the file disagree.
   *
   * @param notices gets what the teacher should know of them
   */
  Map<String, Decision> about(
      UserAccount account, Map<String, Decision> fromFile, List<Notice> notices) {
    Map<String, Decision> all = new HashMap<>(store.of(account.id(), zone));
    all.computeIfPresent(StudentResult.TOTAL, (total, whole) -> forTheseProblems(whole, notices));
    fromFile.forEach(
        (problem, written) -> {
          Decision entered = all.getOrDefault(problem, Decision.NONE);
          Decision decision = written.withFile(written.file().map(ExportedDecisions::asStored));
          if (entered.contradicts(decision)) {
            throw new BadInputException(
                file.orElseThrow(),
                "it disagrees with what was entered on the server about %s%s; keep one of the two"
                    .formatted(account.name(), problem.isEmpty() ? "" : " and " + problem));
          }
          all.put(problem, entered.and(decision));
        });
    return all;
  }

  /** Points for the whole course must not be given again with each week's problem. */
  private Decision forTheseProblems(Decision whole, List<Notice> notices) {
    if (absentProblems.isEmpty() || (whole.score().isEmpty() && whole.add().isEmpty())) {
      return whole;
    }
    String text =
        isOfOneProblem
            ? "are left out, as this is only one of its problems"
            : "are applied, although it lacks " + String.join(", ", absentProblems);
    notices.add(
        new Notice("", "the points that you entered for the whole assignment " + text, !isOfOneProblem));
    return isOfOneProblem ? whole.withoutPoints() : whole;
  }

  /** "4" and "submission 4" are one choice. */
  private static Decision.AnswerFile asStored(Decision.AnswerFile file) {
    return SentWork.idIn(file.name())
        .map(id -> new Decision.AnswerFile(SentWork.nameOf(id), file.copy(), file.row()))
        .orElse(file);
  }
}
