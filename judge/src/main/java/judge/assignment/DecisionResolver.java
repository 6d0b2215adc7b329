package judge.assignment;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import judge.dates.Times;
import judge.files.PlainText;
import judge.gradebook.DecisionFile;
import judge.gradebook.DecisionFile.Row;
import judge.model.Assignment;
import judge.model.Decision;
import judge.model.Decision.Column;
import judge.model.DecisionLayout;
import judge.model.Notice;
import judge.model.PersonNames;
import judge.model.Problem;
import judge.model.Student;
import judge.model.StudentResult;

/**
 * Gives each row of a decisions file to its student and problem, and refuses rows that disagree.
 */
public final class DecisionResolver {
  private final List<Problem> problems;
  private final Assignment assignment;
  private final List<Notice> notices = new ArrayList<>();

  private DecisionResolver(List<Problem> problems, Assignment assignment) {
    this.problems = problems;
    this.assignment = assignment;
  }

  /** Throws {@link BadInputException}, naming the row. */
  public static Decisions resolve(
      DecisionFile file, StudentDirectory students, List<Problem> problems, Assignment assignment) {
    DecisionResolver resolver = new DecisionResolver(problems, assignment);
    resolver.notices.addAll(file.notices());
    Map<Student, Map<String, List<Row>>> rows = new LinkedHashMap<>();
    Map<DecisionLayout.Cell, Integer> lines = new HashMap<>();
    for (Row row : file.rows()) {
      Student student = students.find(row.student(), row::error);
      String problem = resolver.problemOf(row);
      rows.computeIfAbsent(student, it -> new LinkedHashMap<>())
          .computeIfAbsent(problem, it -> new ArrayList<>())
          .add(row);
      for (Column column : row.decision().columns()) {
        lines.put(new DecisionLayout.Cell(student, problem, column), row.line());
        lines.put(
            new DecisionLayout.Cell(
                student, problems.size() == 1 ? StudentResult.TOTAL : problem, column),
            row.line());
      }
    }
    Map<Student, Map<String, Decision>> decisions = new HashMap<>();
    rows.forEach((student, theirs) -> decisions.put(student, resolver.decide(theirs)));
    return new Decisions(decisions, lines, resolver.notices);
  }

  /** By its name or its title. */
  private String problemOf(Row row) {
    String typed = row.problem();
    if (typed.isEmpty() && problems.size() > 1 && row.decision().file().isPresent()) {
      throw row.error("say which problem the file answers");
    } else if (typed.isEmpty()) {
      // The only problem is the whole assignment.
      return problems.size() == 1 ? problems.get(0).name() : StudentResult.TOTAL;
    }
    List<Predicate<Problem>> ways =
        List.of(
            it -> it.name().equals(typed),
            it -> spelling(it.name()).equals(spelling(typed)),
            it -> spelling(it.title()).equals(spelling(typed)));
    for (Predicate<Problem> way : ways) {
      List<Problem> found = problems.stream().filter(way).toList();
      if (found.size() == 1) {
        return found.get(0).name();
      }
    }
    throw row.error(UnknownProblem.describe(typed, problems.stream().map(Problem::name).toList()));
  }

  /** A spreadsheet saves the problem 01 as 1. */
  private static String spelling(String name) {
    return String.join(" ", PersonNames.words(name)).replaceFirst("^0+(?=\\d)", "");
  }

  private Map<String, Decision> decide(Map<String, List<Row>> rows) {
    Map<String, Decision> decisions = new HashMap<>();
    rows.forEach((problem, about) -> decisions.put(problem, merged(about)));
    Optional<Row> excuse =
        rows.getOrDefault(StudentResult.TOTAL, List.of()).stream()
            .filter(it -> it.decision().excused())
            .findFirst();
    rows.forEach(
        (problem, about) -> {
          excuse.ifPresent(it -> refuseScores(it, about));
          about.forEach(row -> check(row, problem));
        });
    if (problems.stream()
        .allMatch(it -> decisions.getOrDefault(it.name(), Decision.NONE).excused())) {
      rows.getOrDefault(problems.get(0).name(), List.of()).stream()
          .filter(it -> it.decision().excused())
          .limit(1)
          .forEach(it -> refuseScores(it, rows.getOrDefault(StudentResult.TOTAL, List.of())));
    }
    return decisions;
  }

  private static Decision merged(List<Row> rows) {
    Optional<Row> excuse = rows.stream().filter(it -> it.decision().excused()).findFirst();
    excuse.ifPresent(it -> refuseScores(it, rows));
    // The same points for two reasons may be meant once or twice, so the comments must agree too.
    Optional<BigDecimal> add =
        sole(rows, Column.ADD, it -> it.add().map(points -> Map.entry(points, it.comments())))
            .map(Map.Entry::getKey);
    return new Decision(
        sole(rows, Column.SCORE, Decision::score),
        excuse.isPresent(),
        add,
        sole(rows, Column.DUE, Decision::due),
        sole(rows, Column.FILE, it -> it.file().map(Decision.AnswerFile::name))
            .flatMap(
                name -> rows.stream().flatMap(it -> it.decision().file().stream()).findFirst()),
        rows.stream().flatMap(it -> it.decision().comments().stream()).distinct().toList());
  }

  private static <T> Optional<T> sole(
      List<Row> rows, Column column, Function<Decision, Optional<T>> value) {
    List<Row> giving = rows.stream().filter(it -> value.apply(it.decision()).isPresent()).toList();
    Optional<T> first = giving.stream().findFirst().flatMap(it -> value.apply(it.decision()));
    for (Row row : giving) {
      if (!value.apply(row.decision()).equals(first)) {
        String advice = column == Column.ADD ? "; put the sum in one row" : "; keep one of them";
        throw row.error(
            "this row and line %s disagree about \"%s\"%s"
                .formatted(giving.get(0).line(), column.heading(), advice));
      }
    }
    return first;
  }

  private static void refuseScores(Row excuse, List<Row> rows) {
    for (Row row : rows) {
      if (row.decision().hasPoints()) {
        throw row.error(
            row.equals(excuse)
                ? "this row both excuses and adds points"
                : "this row gives points, but line %s excuses the student; keep one of them"
                    .formatted(excuse.line()));
      }
    }
  }

  private void check(Row row, String problem) {
    List<Problem> about =
        problems.stream().filter(it -> problem.isEmpty() || it.name().equals(problem)).toList();
    BigDecimal most = Problem.pointsOf(about);
    if (row.decision().score().filter(it -> it.compareTo(most) > 0).isPresent()) {
      String text =
          "the score is above the maximum of %s; if that is meant, give the rest under \"add\"";
      notices.add(row.warning(text.formatted(PlainText.brief(most))));
    }
    Optional<ZonedDateTime> due = row.decision().due();
    if (due.isPresent()
        && about.stream().noneMatch(it -> assignment.scheduleOf(it).isDueBefore(due.get()))) {
      boolean none = about.stream().allMatch(it -> assignment.scheduleOf(it).due().isEmpty());
      String cause = none ? "no assignment.yaml gives a deadline" : "the deadline is no earlier";
      notices.add(row.warning(Times.inWords(due.get()) + " extends nothing, as " + cause));
    }
  }
}
