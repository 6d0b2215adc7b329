package judge.course.standing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import judge.model.Assignment;

/** A row with its place. Equals share a rank, and the next ranks are skipped. */
public record RankedRow(int rank, BoardRow row) {
  /** Best first, and equals by name. By points, time breaks no tie. */
  public static List<RankedRow> of(List<BoardRow> rows, Assignment.Scoreboard kind) {
    Comparator<BoardRow> better =
        Comparator.comparing(BoardRow::score)
            .reversed()
            .thenComparing(BoardRow::penaltyMinutes)
            .thenComparing(
                it ->
                    it.lastGain()
                        .filter(time -> kind == Assignment.Scoreboard.ICPC)
                        .orElse(Duration.ZERO));
    List<RankedRow> ranked = new ArrayList<>();
    for (BoardRow row : rows.stream().sorted(better).toList()) {
      boolean tied =
          !ranked.isEmpty() && better.compare(ranked.get(ranked.size() - 1).row(), row) == 0;
      ranked.add(
          new RankedRow(tied ? ranked.get(ranked.size() - 1).rank() : ranked.size() + 1, row));
    }
    return ranked;
  }
}
