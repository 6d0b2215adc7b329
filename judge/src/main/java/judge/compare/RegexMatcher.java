package judge.compare;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import judge.api.Tokens;

/** {@code match: regex}, by RE2/J, whose time is at most the pattern's size times the text's. */
final class RegexMatcher {
  private static final long LARGEST_PATTERN = 10_000;

  /** Some seconds of work. The bound is on sizes, so that no verdict depends on the machine. */
  private static final long MOST_STEPS = 2_000_000_000L;

  private static final Pattern PIECE =
      Pattern.compile("(?s)\\\\.|\\[\\^?\\]?(?:\\\\.|[^\\]])*\\]|\\{(?:\\d+,)?(\\d{1,4}),?\\}|.");

  private RegexMatcher() {}

  /** Why this answer is no regular expression that can be used, if it is not. */
  static Optional<String> fault(String answer) {
    if (answer.length() > LARGEST_PATTERN || sizeWrittenOut(answer) > LARGEST_PATTERN) {
      return Optional.of(
          "with its repeats written out, the regular expression has more than %s parts"
              .formatted(LARGEST_PATTERN));
    }
    try {
      compile(answer, false);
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

  /** The library writes counted repeats out, and nested ones would fill the memory. */
  private static long sizeWrittenOut(String regex) {
    Deque<Long> outer = new ArrayDeque<>();
    long size = 0;
    long last = 0;
    for (var piece = PIECE.matcher(regex); size <= LARGEST_PATTERN && piece.find(); ) {
      if (piece.group().equals("(")) {
        outer.push(size);
      } else if (piece.group().equals(")") && !outer.isEmpty()) {
        last = ++size - outer.pop();
      } else if (piece.group(1) != null) {
        long more = last * Math.max(0, Long.parseLong(piece.group(1)) - 1);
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
