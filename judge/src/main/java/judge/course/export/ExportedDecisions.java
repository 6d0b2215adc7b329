package judge.course.export;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collection;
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

  /** By problem name. Throws {@link BadInputException} if the server and the file disagree. */
  Map<String, Decision> about(UserAccount account, Map<String, Decision> fromFile) {
    Map<String, Decision> all = new HashMap<>(store.of(account.id(), zone));
    // Points for the whole course must not be given again with each week's problem.
    if (isOfOneProblem && !absentProblems.isEmpty()) {
      all.computeIfPresent(StudentResult.TOTAL, (total, whole) -> whole.withoutPoints());
    }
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

  /** About the class, as a notice about a student would be on their page. */
  Optional<Notice> noticeOnWholePoints(Collection<UserAccount> students) {
    List<String> names =
        students.stream()
            .filter(it -> !absentProblems.isEmpty() && hasWholePoints(it))
            .map(UserAccount::name)
            .toList();
    String text =
        "the points that you entered for the whole assignment %s. Who: %s"
            .formatted(
                isOfOneProblem
                    ? "are left out, as this is only one of its problems"
                    : "are applied, although it lacks " + String.join(", ", absentProblems),
                String.join("; ", names));
    return Optional.of(new Notice("", text, !isOfOneProblem)).filter(it -> !names.isEmpty());
  }

  private boolean hasWholePoints(UserAccount student) {
    return store
        .of(student.id(), zone)
        .getOrDefault(StudentResult.TOTAL, Decision.NONE)
        .hasPoints();
  }

  /** "4" and "submission 4" are one choice. */
  private static Decision.AnswerFile asStored(Decision.AnswerFile file) {
    return SentWork.idIn(file.name())
        .map(id -> new Decision.AnswerFile(SentWork.nameOf(id), file.copy(), file.row()))
        .orElse(file);
  }
}
