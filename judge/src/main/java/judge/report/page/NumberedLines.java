package judge.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import judge.files.PlainText;

/** A few numbered lines of an input, an answer or an output. */
public record NumberedLines(String title, int firstLine, List<Line> lines, String remark) {
  private static final int MOST_LINES = 60;
  private static final int LONGEST_LINE = 1000;

  /** A line, and whether it stands out from the text that it is set beside. */
  public record Line(String text, boolean differs) {}

  public static NumberedLines of(String title, FileListing listing) {
    List<Line> lines = listing.lines().stream().map(text -> new Line(text, false)).toList();
    return new NumberedLines(title, 1, lines, listing.remark());
  }

  public static NumberedLines of(String title, String text) {
    return beside(title, 1, text, text);
  }

  /** Marks the lines whose tokens are not those of the same line of {@code other}. */
  public static NumberedLines beside(String title, int firstLine, String text, String other) {
    List<String> own = text.lines().limit(MOST_LINES + 1).toList();
    List<String> others = other.lines().limit(MOST_LINES).toList();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_LINES, own.size()); i++) {
      boolean differs = !sameTokens(own.get(i), i < others.size() ? others.get(i) : "");
      lines.add(new Line(PlainText.clip(own.get(i), LONGEST_LINE), differs));
    }
    return new NumberedLines(
        title, firstLine, lines, own.size() > MOST_LINES ? "Only the start is shown." : "");
  }

  private static boolean sameTokens(String one, String other) {
    StringTokenizer left = new StringTokenizer(one);
    StringTokenizer right = new StringTokenizer(other);
    while (left.hasMoreTokens() && right.hasMoreTokens()) {
      if (!left.nextToken().equals(right.nextToken())) {
        return false;
      }
    }
    return left.hasMoreTokens() == right.hasMoreTokens();
  }
}
