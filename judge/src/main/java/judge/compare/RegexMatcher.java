package judge.compare;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import judge.api.Tokens;

/** {@code match: regex}, by RE2/J, whose time is at most the pattern's size times the text's. */
final class RegexMatcher {
  /** The library recurses once or more for each part. */
  private static final long LARGEST_PATTERN = 2000;

  /** Some seconds of work. The bound is on sizes, so that no verdict depends on the machine. */
  private static final long MOST_STEPS = 2_000_000_000L;

  /** The library never finishes folding the case of these old Cyrillic letters. */
  private static final int FIRST_UNFOLDABLE = 0x1C80;

  private static final int LAST_UNFOLDABLE = 0x1C88;

  private static final String NOTHING = "\\(\\?[a-zA-Z-]*\\)|\\\\Q\\\\E";
  private static final String ESCAPE = "\\\\Q.*?(?:\\\\E|\\z)|\\\\[xpP]\\{[^}]*\\}|\\\\.";
  private static final String CLASS = "\\[\\^?\\]?(?:\\[:\\^?[a-z]+:\\]|\\\\.|[^\\]])*\\]";
  private static final String REPEAT = "\\{(?:\\d+,)?(?P<most>\\d{1,4}),?\\}";
  private static final Pattern PIECE =
      Pattern.compile(
          String.join("|", "(?s)(?P<nothing>" + NOTHING + ")", ESCAPE, CLASS, REPEAT, "."));

  private static final Pattern RANGE_PIECE =
      Pattern.compile("(?s)\\\\x\\{0*([0-9a-fA-F]{1,6})\\}|\\\\?(.)");

  private RegexMatcher() {}

  /** Why this answer is no regular expression that can be used, if it is not. */
  static Optional<String> fault(String answer, boolean ignoreCase) {
    if (answer.length() > LARGEST_PATTERN || sizeWrittenOut(answer) > LARGEST_PATTERN) {
      return Optional.of(
          "with its repeats written out, the regular expression has more than %s parts"
              .formatted(LARGEST_PATTERN));
    }
    boolean folds = ignoreCase || Pattern.compile("\\(\\?[a-zA-Z]*i").matcher(answer).find();
    if (folds && coversUnfoldable(answer)) {
      return Optional.of(
          "letter case cannot be ignored for a range that covers U+1C80; narrow it, or use \\p{L}");
    }
    try {
      compile(answer, ignoreCase);
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      boolean unsupported =
          Pattern.compile("\\(\\?<?[=!>]|\\\\[1-9]|[*+?]\\+").matcher(answer).find();
      return Optional.of(
          "it is not a regular expression: %s at %s%s"
              .formatted(
                  e.getDescription(),
                  Tokens.quote(e.getPattern()),
                  unsupported
                      ? "; look-arounds, back-references and possessive repeats are not supported"
                      : ""));
    } catch (StackOverflowError tooDeep) {
      return Optional.of("the regular expression is nested too deeply");
    }
  }

  static Optional<Mismatch> compare(String answer, String output, boolean ignoreCase) {
    Pattern pattern = compile(answer, ignoreCase);
    if ((long) pattern.programSize() * output.length() > MOST_STEPS) {
      return Optional.of(new Mismatch(1, "the output is too long to be searched"));
    }
    return pattern.matcher(output.replace("\r\n", "\n")).find()
        ? Optional.empty()
        : Optional.of(
            new Mismatch(1, "nothing in the output matches " + Tokens.quote(answer.strip())));
  }

  private static Pattern compile(String answer, boolean ignoreCase) {
    String regex = answer.endsWith("\n") ? answer.substring(0, answer.length() - 1) : answer;
    return Pattern.compile(regex, Pattern.MULTILINE | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));
  }

  private static boolean coversUnfoldable(String regex) {
    for (var piece = PIECE.matcher(regex); piece.find(); ) {
      if (pieceCoversUnfoldable(piece.group())) {
        return true;
      }
    }
    return false;
  }

  private static boolean pieceCoversUnfoldable(String regex) {
    int before = 0;
    int last = 0;
    for (var piece = RANGE_PIECE.matcher(regex); piece.find(); ) {
      int next =
          piece.group(1) == null
              ? piece.group(2).codePointAt(0)
              : Integer.parseInt(piece.group(1), 16);
      if (next >= FIRST_UNFOLDABLE && (last == '-' ? before : next) <= LAST_UNFOLDABLE) {
        return true;
      }
      before = last;
      last = next;
    }
    return false;
  }

  /** The library writes counted repeats out, and nested ones would fill the memory. */
  private static long sizeWrittenOut(String regex) {
    Deque<Long> outer = new ArrayDeque<>();
    long size = 0;
    long last = 0;
    for (var piece = PIECE.matcher(regex); size <= LARGEST_PATTERN && piece.find(); ) {
      if (piece.group("nothing") != null) {
        continue;
      }
      if (piece.group().equals("(")) {
        outer.push(size);
      } else if (piece.group().equals(")") && !outer.isEmpty()) {
        last = ++size - outer.pop();
      } else if (piece.group("most") != null) {
        long more = last * Math.max(0, Long.parseLong(piece.group("most")) - 1);
        size += more;
        last += more;
      } else {
        size++;
        last = "*+?".contains(piece.group()) ? last + 1 : 1;
      }
    }
    return size;
  }
}
