package judge.report;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;

/** Lines up rows of cells for a terminal. */
public final class Columns {
  /** A longer cell pushes its own row out rather than every row. */
  private static final int WIDEST = 60;

  private Columns() {}

  /** Its column is at least {@code leastWidth} wide. */
  public record Cell(String text, AnsiStyle style, boolean flushRight, int leastWidth) {
    static Cell left(String text, AnsiStyle style) {
      return new Cell(SafeText.line(text), style, false, 0);
    }

    static Cell right(String text, AnsiStyle style) {
      return new Cell(SafeText.line(text), style, true, 0);
    }

    public static Cell left(String text, int leastWidth) {
      return new Cell(SafeText.line(text), AnsiStyle.PLAIN, false, leastWidth);
    }

    public static Cell right(String text, int leastWidth) {
      return new Cell(SafeText.line(text), AnsiStyle.PLAIN, true, leastWidth);
    }
  }

  /** One row by itself, which lines up with others by the least widths of its cells. */
  public static String row(Cell... cells) {
    return align(List.of(List.of(cells)), false).get(0);
  }

  /** A line for each row, padded to the full width. All rows have the same number of cells. */
  public static List<String> align(List<List<Cell>> rows, boolean colour) {
    int[] widths = new int[rows.get(0).size()];
    for (List<Cell> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        Cell cell = row.get(i);
        int wanted = Math.max(cell.leastWidth(), Math.min(WIDEST, width(cell.text())));
        widths[i] = Math.max(widths[i], wanted);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<Cell> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        Cell cell = row.get(i);
        String padding = " ".repeat(Math.max(0, widths[i] - width(cell.text())));
        String text = cell.style().on(cell.text(), colour);
        cells.add(cell.flushRight() ? padding + text : text + padding);
      }
      lines.add(String.join("  ", cells));
    }
    return lines;
  }

  private static int width(String text) {
    return text.codePoints().map(c -> c < 0x300 ? 1 : width(c)).sum();
  }

  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
