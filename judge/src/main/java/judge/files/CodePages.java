package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tika.ml.chardetect.NaiveBayesBigramEncodingDetector;

/**
 * Guesses the code page of bytes that are not UTF-8. Apache Tika scores each by its pairs of bytes.
 * Alone it misreads a few accents among much ASCII, so it is shown only the words outside ASCII,
 * and a reading loses points for each character that is out of place.
 */
final class CodePages {
  private static final int SAMPLE_BYTES = 2048;
  private static final double POINTS_AN_ODDITY = 30;

  /** No byte below '@' is the second half of a character, so words part there in any code page. */
  private static final Pattern WORD = Pattern.compile("[@-\\xff]+");

  private static final NaiveBayesBigramEncodingDetector TIKA = load();
  private static final List<Charset> TIKA_CHARSETS = Arrays.asList(TIKA.getCharsets());

  private CodePages() {}

  private record Reading(Charset charset, long brokenStrings, double score) {}

  /** For a file's content. The answer is UTF-8 if it is that but for a few stray bytes. */
  static Charset likeliest(byte[] bytes) {
    List<CodePage> pages = new ArrayList<>(CodePage.OF_TEXT);
    String text = new String(bytes, UTF_8);
    if (outsideAscii(text) > 2 * malformed(text)) {
      pages.add(0, CodePage.DAMAGED_UTF_8);
    }
    return likeliestAmong(pages, bytes, TrailBytes.linesAtRisk(bytes));
  }

  /** For the names in a zip file, one to a line. */
  static Charset likeliestOfNames(byte[] names) {
    return likeliestAmong(CodePage.OF_ZIP_NAMES, names, new byte[0]);
  }

  private static Charset likeliestAmong(List<CodePage> pages, byte[] bytes, byte[] linesAtRisk) {
    byte[] sample = wordsOutsideAscii(bytes);
    return pages.stream()
        .filter(page -> page.equals(pages.get(0)) || canRead(page.charset(), bytes))
        .map(
            page ->
                new Reading(
                    page.charset(),
                    TrailBytes.brokenStrings(new String(linesAtRisk, page.charset())),
                    score(page, sample)))
        .min(Comparator.comparingLong(Reading::brokenStrings).thenComparing(it -> -it.score()))
        .orElseThrow()
        .charset();
  }

  /** A stray byte is forgiven, unless its decoder takes a line end or a quotation mark with it. */
  private static boolean canRead(Charset charset, byte[] bytes) {
    String text = new String(bytes, charset);
    return malformed(text) * 10 <= outsideAscii(text)
        && punctuation(text) == punctuation(new String(bytes, ISO_8859_1));
  }

  private static double score(CodePage page, byte[] sample) {
    String text = new String(sample, page.charset());
    byte[] known =
        TextDecoder.isMultiByte(page.charset()) ? sample : text.getBytes(page.statistics());
    // Tika gives no scores for a text that only repeats itself.
    double[] scores = TIKA.scoreClasses(known);
    double likelihood = scores == null ? 0 : scores[TIKA_CHARSETS.indexOf(page.statistics())];
    return likelihood - POINTS_AN_ODDITY * page.oddities(text) - page.rarity();
  }

  /** Each word once, so that a name on every row does not outvote the rest. */
  private static byte[] wordsOutsideAscii(byte[] bytes) {
    StringBuilder sample = new StringBuilder(" ");
    Set<String> seen = new HashSet<>();
    Matcher word = WORD.matcher(new String(bytes, ISO_8859_1));
    while (sample.length() < SAMPLE_BYTES && word.find()) {
      if (outsideAscii(word.group()) > 0 && seen.add(word.group())) {
        sample.append(word.group(), 0, Math.min(word.end() - word.start(), SAMPLE_BYTES));
        sample.append(' ');
      }
    }
    return sample.toString().getBytes(ISO_8859_1);
  }

  private static long outsideAscii(String text) {
    return text.chars().filter(c -> c > 0x7F).count();
  }

  private static long malformed(String text) {
    return text.chars().filter(c -> c == '\uFFFD').count();
  }

  private static long punctuation(String text) {
    return text.chars().filter(c -> c < '@').count();
  }

  private static NaiveBayesBigramEncodingDetector load() {
    try (InputStream model =
        NaiveBayesBigramEncodingDetector.class.getResourceAsStream("nb-bigram.bin")) {
      return new NaiveBayesBigramEncodingDetector(model);
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }
}
