package judge.compare;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the values in a text.
 *
 * @param words in folded case: a word in the wrong case is a wrong value, not a label
 * @param gluedDigits whether the digits in "is7" and "3rd" are values; in "cm2" they are not
 * @param thousands whether "1,000" is one number
 */
record ValueReader(Set<String> words, boolean gluedDigits, boolean thousands) {
  static final int MOST_VALUES = 100_000;

  /** These scripts put no blanks between words, so each of their characters is taken as one. */
  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}";

  private static final String LETTERS = "[\\p{L}\\p{M}&&[^" + UNSPACED + "]]";
  private static final String WORD =
      "[" + UNSPACED + "]|" + LETTERS + "++(?:['’-]" + LETTERS + "++){0,8}+";

  private static final Pattern PLAIN = Pattern.compile("(" + Numbers.PLAIN + ")|" + WORD);
  private static final Pattern GROUPED = Pattern.compile("(" + Numbers.GROUPED + ")|" + WORD);
  private static final Pattern LINE_OF_TEXT = Pattern.compile("[^\\r\\n]++");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|]*+");
  private static final Pattern ORDINAL = Pattern.compile("(?:st|nd|rd|th)\\b");
  private static final Pattern GLUE = Pattern.compile("(?<=" + LETTERS + "[\\^_]?)\\d++(?!\\.\\d)");

  private static final Pattern PILED_MARKS = Pattern.compile("\\p{M}{30,}+");

  /** What languages print for a number that went wrong, which must not pass for a label. */
  private static final Set<String> NO_NUMBERS =
      Set.of("NaN", "Nan", "nan", "Infinity", "Inf", "inf");

  private static final String NON = "non-";
  private static final Pattern NEGATION =
      Pattern.compile("(?i)(?:\\bnot|n['’]t|\\bnon)\\s++(?:an?\\s++)?$");
  private static final Pattern CONTRACTION = Pattern.compile("cannot|.*n['’]t");
  private static final int LONGEST_NEGATION = 16;

  /** A value with its place on its line. */
  private record Found(Value value, int start, int end) {}

  /** Every word of a text, whether it is a value or not. */
  static Stream<String> wordsIn(String text) {
    return PLAIN
        .matcher(plain(text))
        .results()
        .filter(it -> it.group(1) == null)
        .map(MatchResult::group);
  }

  /** Stops soon after {@link #MOST_VALUES}. */
  List<ValueList> read(String text) {
    List<ValueList> lists = new ArrayList<>();
    Matcher lines = LINE_OF_TEXT.matcher(plain(text));
    String shapeAbove = "";
    int count = 0;
    for (int number = 1; count <= MOST_VALUES && lines.find(); number++) {
      String line = lines.group().strip();
      List<Found> found = valuesOn(line);
      count += found.size();
      String shape = found.size() == 1 ? shape(line, found.get(0)) : "";
      for (int i = 0; i < found.size(); i++) {
        Found next = found.get(i);
        boolean joins =
            i == 0
                ? !shape.isEmpty() && shape.equals(shapeAbove)
                : adjoin(line, found.get(i - 1), next);
        if (!joins) {
          lists.add(new ValueList(new ArrayList<>(), number, mark(line, found, i)));
        }
        lists.get(lists.size() - 1).values().add(next.value());
      }
      shapeAbove = shape;
    }
    return lists;
  }

  private static ValueList.Mark mark(String line, List<Found> found, int index) {
    Found value = found.get(index);
    if (index >= 2 && index == found.size() - 1) {
      int sign = line.indexOf('=');
      int before = found.get(index - 1).end();
      if (sign >= before
          && sign < value.start()
          && line.substring(before, sign).replace(')', ' ').isBlank()) {
        return ValueList.Mark.OUTCOME;
      }
    }
    boolean label = value.end() < line.length() && ":.)]".indexOf(line.charAt(value.end())) >= 0;
    return label ? ValueList.Mark.LABEL : ValueList.Mark.NONE;
  }

  private static String plain(String text) {
    // Normalising takes the square of the length of a run of marks, and no script has a long one.
    String shown = PILED_MARKS.matcher(TerminalText.withoutEscapes(text)).replaceAll("");
    return Normalizer.normalize(shown, Normalizer.Form.NFC);
  }

  private static String shape(String line, Found only) {
    String gap = only.value().number().isPresent() ? "\n" : "\r";
    return line.substring(0, only.start()) + gap + line.substring(only.end());
  }

  private static boolean adjoin(String line, Found left, Found right) {
    return left.value().number().isPresent() == right.value().number().isPresent()
        && SEPARATOR.matcher(line).region(left.end(), right.start()).matches();
  }

  private List<Found> valuesOn(String line) {
    List<Found> found = new ArrayList<>();
    Matcher token = (thousands ? GROUPED : PLAIN).matcher(line);
    while (found.size() <= MOST_VALUES && token.find()) {
      int endOfLast = found.isEmpty() ? -1 : found.get(found.size() - 1).end();
      if (token.group(1) == null) {
        addWord(line, token, Math.max(0, endOfLast), found);
      } else if (gluedDigits || endOfLast == token.start() || !isGlued(line, token)) {
        found.add(new Found(Value.ofNumber(token.group()), token.start(), token.end()));
      }
    }
    return found;
  }

  /** A negated word brings a "not" with it, listed or not, or "not odd" would pass for "odd". */
  private void addWord(String line, MatchResult token, int endOfLast, List<Found> found) {
    String folded = Equality.fold(token.group());
    if (words.contains(Value.NOT.text())
        && !words.contains(folded)
        && CONTRACTION.matcher(folded).matches()) {
      found.add(new Found(Value.NOT, token.start(), token.end()));
      return;
    }
    boolean prefixed = folded.startsWith(NON) && !words.contains(folded);
    if (!words.contains(prefixed ? folded.substring(NON.length()) : folded)
        && !NO_NUMBERS.contains(token.group())) {
      return;
    }
    int start = token.start() + (prefixed ? NON.length() : 0);
    int from = Math.max(endOfLast, start - LONGEST_NEGATION);
    if (prefixed || NEGATION.matcher(line).useTransparentBounds(true).region(from, start).find()) {
      found.add(new Found(Value.NOT, start, start));
    }
    found.add(new Found(Value.ofWord(line.substring(start, token.end())), start, token.end()));
  }

  private static boolean isGlued(String line, MatchResult number) {
    return ORDINAL.matcher(line).region(number.end(), line.length()).lookingAt()
        || GLUE.matcher(line)
            .useTransparentBounds(true)
            .region(number.start(), line.length())
            .lookingAt();
  }
}
