package judge.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.model.ClassResult;
import judge.model.Result;
import judge.model.StudentResult;
import judge.model.TestResult;

/** A class's three CSV files: by student, by submission and by test. */
final class ClassCsv {
  private static final List<String> TEST_COLUMNS =
      List.of(
          "student",
          "id",
          "problem",
          "test",
          "verdict",
          "cpu_ms",
          "wall_ms",
          "memory_kib",
          "message");

  private ClassCsv() {}

  static void scores(ClassResult graded, Path file) {
    List<String> header = new ArrayList<>(List.of("student", "id"));
    graded.problems().forEach(problem -> header.add(heading(problem.name())));
    header.add("total");
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (StudentResult student : graded.students()) {
            List<Object> row = new ArrayList<>();
            row.add(student.student().name());
            row.add(student.student().id());
            graded.problems().forEach(problem -> row.add(student.score(problem)));
            row.add(student.total());
            csv.row(row);
          }
        });
  }

  /** scores.csv is read by its headings, so a problem may not take one of the fixed ones. */
  private static String heading(String problem) {
    return List.of("student", "id", "total").contains(problem) ? problem + " (problem)" : problem;
  }

  static void submissions(ClassResult graded, Path file) {
    List<String> header = new ArrayList<>(List.of("student"));
    header.addAll(ResultCsv.COLUMNS);
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (StudentResult student : graded.students()) {
            for (Result result : student.results()) {
              List<Object> row = new ArrayList<>(List.of(student.student().name()));
              row.addAll(ResultCsv.cells(result));
              csv.row(row);
            }
          }
        });
  }

  static void tests(ClassResult graded, Path file) {
    CsvWriter.write(
        file,
        TEST_COLUMNS,
        csv -> {
          for (StudentResult student : graded.students()) {
            for (Result result : student.results()) {
              for (TestResult test : result.tests()) {
                csv.row(
                    List.of(
                        student.student().name(),
                        student.student().id(),
                        result.problem().name(),
                        test.name(),
                        test.verdict(),
                        test.usage().cpuMillis(),
                        test.usage().wallMillis(),
                        test.usage().memoryKib(),
                        test.message()));
              }
            }
          }
        });
  }
}
