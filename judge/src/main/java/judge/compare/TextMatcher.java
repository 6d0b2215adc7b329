package judge.compare;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import judge.api.Rejection;
import judge.api.Tokens;
import judge.model.JudgeException;

/** {@code match: tokens}, {@code lines}, {@code exact} and {@code contains}. */
final class TextMatcher {
  private final Equality equality;

  TextMatcher(Equality equality) {
    this.equality = equality;
  }

  Optional<Mismatch> tokens(Tokens answer, Tokens output) {
    try {
      while (answer.hasNext()) {
        String expected = answer.next("");
        String found = output.next(output.hasNext() ? "" : Tokens.quote(expected));
        if (!equality.sameText(expected, found)) {
          return Optional.of(Mismatch.onLine(output.line(), "a token", expected, found));
        }
      }
      output.end();
      return Optional.empty();
    } catch (Rejection rejection) {
      if (rejection.blames(answer)) {
        throw new JudgeException("the jury's answer is wrong: " + rejection.getMessage());
      }
      return Optional.of(new Mismatch(output.line(), String.valueOf(rejection.getMessage())));
    }
  }

  Optional<Mismatch> lines(String answer, String output) {
    return sameLines(
        answer.stripTrailing().lines().map(String::stripTrailing).iterator(),
        output.stripTrailing().lines().map(String::stripTrailing).iterator());
  }

  Optional<Mismatch> exact(String answer, String output) {
    return sameLines(answer.lines().iterator(), output.lines().iterator());
  }

  private Optional<Mismatch> sameLines(Iterator<String> answer, Iterator<String> output) {
    int line = 1;
    for (; answer.hasNext() && output.hasNext(); line++) {
      String expected = answer.next();
      String found = output.next();
      if (!equality.sameText(expected, found)) {
        return Optional.of(Mismatch.onLine(line, "the line", expected, found));
      }
    }
    if (answer.hasNext() == output.hasNext()) {
      return Optional.empty();
    }
    String message =
        answer.hasNext()
            ? "expected " + Tokens.quote(answer.next()) + ", but the output has ended"
            : "expected nothing more, found " + Tokens.quote(output.next());
    return Optional.of(new Mismatch(line, "line " + line + ": " + message));
  }

  Optional<Mismatch> contains(String answer, String output) {
    boolean folds = equality.comparison().ignoreCase();
    String text = folds ? Equality.fold(output) : output;
    int from = 0;
    for (String line : answer.lines().map(String::strip).filter(it -> !it.isEmpty()).toList()) {
      int end = endOfNext(folds ? Equality.fold(line) : line, text, from);
      if (end < 0) {
        String where = from == 0 ? "" : " after the answer's earlier lines";
        return Optional.of(
            new Mismatch(1, "the output does not hold " + Tokens.quote(line) + where));
      }
      from = end;
    }
    return Optional.empty();
  }

  private int endOfNext(String line, String text, int from) {
    Matcher first = Numbers.PLAIN.matcher(line);
    if (equality.comparison().tolerance().isEmpty() || !first.find()) {
      int start = text.indexOf(line, from);
      return start < 0 ? -1 : start + line.length();
    }
    Matcher number =
        Numbers.PLAIN.matcher(text).useTransparentBounds(true).region(from, text.length());
    while (number.find()) {
      int start = number.start() - first.start();
      boolean mayFit = start >= from && text.regionMatches(start, line, 0, first.start());
      int end = mayFit ? equality.endOfMatch(line, text, start) : -1;
      if (end >= 0) {
        return end;
      }
    }
    return -1;
  }
}
