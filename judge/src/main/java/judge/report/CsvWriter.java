package judge.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import judge.files.PlainText;
import org.apache.commons.csv.CSVFormat;

/** A CSV file that a spreadsheet opens with its accents intact and its text as text. */
public final class CsvWriter {
  private static final int LONGEST_CELL = 4000;

  /** Where the list separator is a semicolon, a spreadsheet starts a new cell after each one. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(^(?=\\p{Z}*[=+@＝＋－＠-])|;(?=\"?[=+@-]))");

  private final Writer out;

  private CsvWriter(Writer out) {
    this.out = out;
  }

  interface Rows {
    void addTo(CsvWriter csv) throws IOException;
  }

  static void write(Path file, List<String> header, Rows rows) {
    ReportFile.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          // Without a byte-order mark, Excel reads UTF-8 in the local code page.
          out.write('\uFEFF');
          CsvWriter csv = new CsvWriter(out);
          csv.row(header);
          rows.addTo(csv);
          out.flush();
        });
  }

  /** A cell is text, a whole number, a score, or an optional one of those. */
  void row(List<?> cells) throws IOException {
    CSVFormat.RFC4180.printRecord(out, cells.stream().map(CsvWriter::cell).toArray());
  }

  /** One line for people to copy into a file that has this separator. Numbers keep their sign. */
  public static String line(List<String> cells, char separator) {
    return cells.stream()
        .map(it -> it.matches("-([\\d.]+|POINTS)") ? it : cell(it))
        .map(
            it ->
                it.indexOf(separator) < 0 && it.indexOf('"') < 0
                    ? it
                    : '"' + it.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(String.valueOf(separator)));
  }

  private static String cell(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(CsvWriter::cell).orElse("");
    }
    if (value instanceof BigDecimal score) {
      return Formats.score(score);
    }
    if (value instanceof Number) {
      return value.toString();
    }
    String text = PlainText.clip(SafeText.line(value.toString()), LONGEST_CELL);
    return FORMULA_START.matcher(text).replaceAll("$1'");
  }
}
