package judge.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * One record of a CSV file. It knows where each cell lies, which Commons CSV does not tell, so that
 * one cell can be replaced and every other byte kept.
 *
 * @param line that of its first character, from 1
 */
record CsvRow(int line, List<Cell> cells) {
  /**
   * A cell's value, and its place in the text with any quotes.
   *
   * @param unclosed whether it opens a quotation that has no proper end
   */
  record Cell(String value, int start, int end, boolean unclosed) {}

  /** Trimmed; "" for a column that the row lacks. */
  String get(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column).value() : "";
  }

  List<String> values() {
    return cells.stream().map(Cell::value).toList();
  }

  /** The number of cells up to the last that holds something. */
  int width() {
    int width = cells.size();
    while (width > 0 && get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The rows that hold something. */
  static List<CsvRow> parse(String text, char separator) {
    List<CsvRow> rows = new ArrayList<>();
    int at = 0;
    int line = 1;
    while (at < text.length()) {
      int start = at;
      List<Cell> cells = new ArrayList<>();
      do {
        cells.add(cellAt(text, cells.isEmpty() ? at : at + 1, separator));
        at = cells.get(cells.size() - 1).end();
      } while (at < text.length() && text.charAt(at) == separator);
      at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
      CsvRow row = new CsvRow(line, cells);
      if (row.width() > 0) {
        rows.add(row);
      }
      line += (int) text.substring(start, at).lines().count();
    }
    return rows;
  }

  private static Cell cellAt(String text, int start, char separator) {
    StringBuilder quoted = new StringBuilder();
    int at = start;
    while (text.startsWith(" ", at)) {
      at++;
    }
    for (int pieces = 0; text.startsWith("\"", at) && text.indexOf('"', at + 1) >= 0; pieces++) {
      int close = text.indexOf('"', at + 1);
      quoted.append(pieces > 0 ? "\"" : "").append(text, at + 1, close);
      at = close + 1;
    }
    int end = at;
    while (end < text.length()
        && text.charAt(end) != separator
        && "\r\n".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String bare = text.substring(at, end);
    // A stray quote pairs up with the next one, rows later, and would swallow the students between.
    boolean runaway = quoted.toString().lines().count() > 1 || quoted.toString().endsWith("\n");
    boolean unclosed = bare.startsWith("\"") || (runaway && !tidy(bare).isEmpty());
    return new Cell(tidy(quoted + bare), start, end, unclosed);
  }

  /** Spreadsheets keep leading zeros with ="007", and pasted text brings invisible characters. */
  private static String tidy(String value) {
    String text = value.replace('\u00a0', ' ').replace("\u200b", "").replace("\ufeff", "");
    text = text.replace("\u001a", "").strip();
    boolean formula = text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"");
    return Normalizer.normalize(
        formula ? text.substring(2, text.length() - 1) : text, Normalizer.Form.NFC);
  }
}
