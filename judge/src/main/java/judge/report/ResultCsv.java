package judge.report;

import java.nio.file.Path;
import java.util.List;
import judge.model.Result;
import judge.model.Usage;

/** The file of {@code run --csv}: a row for each submission. */
public final class ResultCsv {
  static final List<String> COLUMNS =
      List.of(
          "submission",
          "problem",
          "verdict",
          "score",
          "max_score",
          "passed",
          "tests",
          "cpu_ms",
          "memory_kib",
          "message");

  private ResultCsv() {}

  public static void write(List<Result> results, Path file) {
    CsvWriter.write(
        file,
        COLUMNS,
        csv -> {
          for (Result result : results) {
            csv.row(cells(result));
          }
        });
  }

  static List<Object> cells(Result result) {
    Usage peak = result.peakUsage();
    return List.of(
        result.submission().name(),
        result.problem().name(),
        result.verdict(),
        result.score(),
        result.problem().points(),
        result.passed(),
        result.problem().tests().cases().size(),
        peak.cpuMillis(),
        peak.memoryKib(),
        result.message());
  }
}
