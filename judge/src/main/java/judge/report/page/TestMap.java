package judge.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import judge.model.ClassResult;
import judge.model.Problem;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.TestCase;
import judge.model.Verdict;
import judge.report.VerdictStrip;

/** Students by tests for one problem, best first, so that rows with one pattern lie together. */
public record TestMap(List<Column> columns, List<Row> rows, int testsPerColumn) {
  private static final int MOST_COLUMNS = 120;

  /** A test, or a few, and how many students fail there. */
  public record Column(String name, int failing) {}

  /** Equal marks side by side are one element of the page, which keeps a large map quick. */
  public record Stretch(Verdict verdict, int length) {
    public String text() {
      return VerdictStrip.symbol(verdict).repeat(length);
    }
  }

  public record Row(StudentResult student, int passed, List<Stretch> stretches) {
    private String pattern() {
      StringBuilder pattern = new StringBuilder();
      stretches.forEach(stretch -> pattern.append(stretch.text()));
      return pattern.toString();
    }
  }

  static TestMap of(ClassResult graded, Problem problem) {
    List<TestCase> cases = problem.tests().cases();
    int step = VerdictStrip.testsPerMark(cases.size(), MOST_COLUMNS);
    int[] failing = new int[(cases.size() + step - 1) / step];
    List<Row> rows = new ArrayList<>();
    for (StudentResult student : graded.students()) {
      Result result = student.result(problem).orElse(null);
      if (result != null && !result.tests().isEmpty()) {
        List<Verdict> marks = VerdictStrip.of(result, cases, MOST_COLUMNS).verdicts();
        for (int i = 0; i < failing.length; i++) {
          failing[i] += marks.get(i).isJudged() && marks.get(i) != Verdict.AC ? 1 : 0;
        }
        rows.add(new Row(student, result.passed(), stretches(marks)));
      }
    }
    rows.sort(Comparator.comparingInt(Row::passed).reversed().thenComparing(Row::pattern));
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < failing.length; i++) {
      String more =
          step == 1 ? "" : " to " + cases.get(Math.min(cases.size(), (i + 1) * step) - 1).name();
      columns.add(new Column(cases.get(i * step).name() + more, failing[i]));
    }
    return new TestMap(columns, rows, step);
  }

  private static List<Stretch> stretches(List<Verdict> marks) {
    List<Stretch> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= marks.size(); i++) {
      if (i == marks.size() || marks.get(i) != marks.get(start)) {
        stretches.add(new Stretch(marks.get(start), i - start));
        start = i;
      }
    }
    return stretches;
  }
}
