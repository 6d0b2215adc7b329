package judge.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.files.TextDecoder;
import judge.model.BadInputException;
import judge.model.Limits;
import judge.model.Notice;

/** A CSV file as a spreadsheet or a course site saved it, in any usual encoding and separator. */
final class CsvFile {
  private static final int LARGEST_MIB = 16;
  private static final List<Character> OTHER_SEPARATORS = List.of(';', '\t', '|', ':');
  private static final Comparator<Reading> LIKELIHOOD =
      Comparator.comparingLong(Reading::knownHeadings).thenComparingLong(Reading::evenRows);
  private static final int DEEPEST_HEADER = 20;

  private final Path file;
  private final byte[] bytes;
  private final TextDecoder.Encoding encoding;
  private final String text;
  private final Reading reading;

  /**
   * The file, split at one separator.
   *
   * @param headerIndex that of the row with the most known headings, or -1 if none has any
   */
  private record Reading(char separator, List<CsvRow> rows, int headerIndex) {
    static Reading of(char separator, List<CsvRow> rows) {
      int header = -1;
      long most = 0;
      for (int i = 0; i < Math.min(rows.size(), DEEPEST_HEADER); i++) {
        if (ColumnKind.countKnown(rows.get(i)) > most) {
          most = ColumnKind.countKnown(rows.get(i));
          header = i;
        }
      }
      return new Reading(separator, rows, header);
    }

    long knownHeadings() {
      return headerIndex < 0 ? 0 : ColumnKind.countKnown(rows.get(headerIndex));
    }

    /** How many rows are as long as the first; a lone column counts only under a known heading. */
    long evenRows() {
      int length = rows.get(Math.max(headerIndex, 0)).cells().size();
      return length == 1 && headerIndex < 0
          ? 0
          : rows.stream().filter(row -> row.cells().size() == length).count();
    }
  }

  private CsvFile(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    this.encoding = TextDecoder.encodingOf(bytes);
    this.text = encoding.decode(bytes);
    if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file, "this is not a CSV file; save it as CSV in the spreadsheet");
    }
    this.reading = likeliestReading();
  }

  static CsvFile read(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            file, Files.exists(file) ? "this is not a file" : "no such file");
      } else if (Files.size(file) > LARGEST_MIB * Limits.MIB) {
        throw new BadInputException(file, "it is larger than " + LARGEST_MIB + " MiB");
      }
      return new CsvFile(file, Files.readAllBytes(file));
    } catch (IOException unreadable) {
      throw new BadInputException(file, "it cannot be read");
    }
  }

  private Reading likeliestReading() {
    Reading best = Reading.of(',', CsvRow.parse(text, ','));
    for (char separator : OTHER_SEPARATORS) {
      // With semicolons, a list of one column may hold "Velt, Ana" unquoted.
      if (separator == ';' || text.indexOf(separator) >= 0) {
        Reading next = Reading.of(separator, CsvRow.parse(text, separator));
        if (next.rows().isEmpty() || best.rows().isEmpty()) {
          throw new BadInputException(file, "it is empty");
        }
        best = LIKELIHOOD.compare(next, best) > 0 ? next : best;
      }
    }
    for (CsvRow row : best.rows()) {
      if (row.cells().stream().anyMatch(CsvRow.Cell::unclosed)) {
        throw error(row, "a quotation mark is never closed");
      }
    }
    return best;
  }

  Path file() {
    return file;
  }

  char separator() {
    return reading.separator();
  }

  /** Absent if no row has a known heading. Rows above it are a title. */
  Optional<CsvRow> header() {
    return reading.headerIndex() < 0
        ? Optional.empty()
        : Optional.of(reading.rows().get(reading.headerIndex()));
  }

  /** The rows below the header, or all of them. */
  List<CsvRow> body() {
    return reading.rows().subList(reading.headerIndex() + 1, reading.rows().size());
  }

  BadInputException error(CsvRow row, String cause) {
    return new BadInputException(file + ":" + row.line() + ": " + cause);
  }

  Notice notice(String text, boolean needsAttention) {
    return new Notice(String.valueOf(file.getFileName()), text, needsAttention);
  }

  /** What the teacher should know about how the file was read. */
  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (encoding.guessed()) {
      String guess = "its encoding is uncertain, and it was read as " + encoding.charset();
      notices.add(notice(guess + "; if names look wrong, save it as \"CSV UTF-8\"", true));
    }
    return notices;
  }

  /** The file's bytes with one column's cells replaced. The values must be ASCII, with no quote. */
  byte[] with(int column, Map<Integer, String> byLine) {
    // Unless it is UTF-16 or -32, ISO 8859-1 carries every byte through, even a malformed one.
    boolean narrow = encoding.guessed() || encoding.charset().equals(UTF_8);
    Charset charset = narrow ? ISO_8859_1 : encoding.charset();
    String original = new TextDecoder.Encoding(charset, encoding.markLength(), false).decode(bytes);
    StringBuilder copy = new StringBuilder();
    int copied = 0;
    for (CsvRow row : CsvRow.parse(original, separator())) {
      String value = byLine.get(row.line());
      if (value == null) {
        continue;
      }
      int missing = Math.max(0, column + 1 - row.cells().size());
      CsvRow.Cell cell = row.cells().get(column - missing);
      copy.append(original, copied, missing > 0 ? cell.end() : cell.start());
      copy.append(String.valueOf(separator()).repeat(missing));
      boolean quoted =
          isQuoted(cell, original)
              || value.indexOf(separator()) >= 0
              || quotesAllItHolds(row, original);
      copy.append(quoted ? '"' + value + '"' : value);
      copied = cell.end();
    }
    copy.append(original, copied, original.length());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, encoding.markLength());
    out.writeBytes(copy.toString().getBytes(charset));
    return out.toByteArray();
  }

  private static boolean quotesAllItHolds(CsvRow row, String text) {
    return row.cells().stream().allMatch(cell -> cell.value().isEmpty() || isQuoted(cell, text));
  }

  private static boolean isQuoted(CsvRow.Cell cell, String text) {
    return text.startsWith("\"", cell.start());
  }
}
