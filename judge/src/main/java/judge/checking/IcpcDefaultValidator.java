package judge.checking;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import judge.api.Tokens;
import judge.model.PublicPhrase;
import judge.model.PublicReason;
import judge.model.TestVerdict;
import judge.model.Verdict;

/** The default output validator of the ICPC package format. It holds one token at a time. */
public final class IcpcDefaultValidator {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+");

  private boolean caseSensitive;
  private boolean spaceSensitive;
  private Optional<String> absolute = Optional.empty();
  private Optional<String> relative = Optional.empty();

  private IcpcDefaultValidator() {}

  /** Compares an output with the answer. A flag that it does not know is a judge error. */
  public static TestVerdict check(InputStream answer, InputStream output, List<String> flags)
      throws IOException {
    IcpcDefaultValidator validator = new IcpcDefaultValidator();
    Optional<String> fault = validator.applyFlags(flags);
    return fault.isPresent()
        ? TestVerdict.of(Verdict.JE, "the default output validator " + fault.get())
        : validator.compare(new ByteTokens(answer), new ByteTokens(output));
  }

  private Optional<String> applyFlags(List<String> flags) {
    for (var words = flags.iterator(); words.hasNext(); ) {
      String flag = words.next();
      switch (flag) {
        case "case_sensitive" -> caseSensitive = true;
        case "space_change_sensitive" -> spaceSensitive = true;
        case "float_tolerance", "float_absolute_tolerance", "float_relative_tolerance" -> {
          String value = words.hasNext() ? words.next() : "";
          if (!(number(value) >= 0)) {
            return Optional.of("needs a number, 0 or more, after " + flag);
          }
          absolute = flag.contains("relative") ? absolute : Optional.of(value);
          relative = flag.contains("absolute") ? relative : Optional.of(value);
        }
        default -> {
          return Optional.of("has no flag " + Tokens.quote(flag));
        }
      }
    }
    return Optional.empty();
  }

  private TestVerdict compare(ByteTokens answer, ByteTokens output) throws IOException {
    while (true) {
      if (spaceSensitive) {
        while (answer.atBlank() && answer.peek() == output.peek()) {
          answer.skip();
          output.skip();
        }
        if (answer.atBlank() || output.atBlank()) {
          return wrong(
              output,
              "expected %s, found %s".formatted(answer.describeNext(), output.describeNext()),
              PublicPhrase.SPACING_DIFFERS);
        }
      }
      boolean expectsMore = answer.readToken();
      boolean hasMore = output.readToken();
      if (!expectsMore) {
        return hasMore
            ? wrong(
                output,
                "expected nothing more, found " + output.quoted(),
                PublicPhrase.OUTPUT_TOO_LONG)
            : TestVerdict.ACCEPTED;
      }
      if (!hasMore) {
        String end = output.tokenLine == 0 ? "is empty" : "ends after line " + output.tokenLine;
        return TestVerdict.of(
            Verdict.WA,
            "expected %s, but the output %s".formatted(answer.quoted(), end),
            PublicReason.of(
                output.tokenLine == 0
                    ? PublicPhrase.OUTPUT_EMPTY
                    : PublicPhrase.OUTPUT_ENDS_EARLY));
      }
      if (!matches(answer, output)) {
        return wrong(
            output,
            "expected %s, found %s%s"
                .formatted(answer.quoted(), output.quoted(), remark(answer, output)),
            PublicPhrase.OUTPUT_DIFFERS);
      }
    }
  }

  /**
   * The line is for the teacher alone: by printing empty lines, a program can make it any number.
   */
  private static TestVerdict wrong(ByteTokens output, String message, PublicPhrase phrase) {
    return TestVerdict.of(
        Verdict.WA, "line " + output.line + ": " + message, PublicReason.of(phrase));
  }

  private boolean matches(ByteTokens answer, ByteTokens output) {
    if (answer.cut != output.cut) {
      return false;
    }
    if (answer.sameBytes(output)) {
      return true;
    }
    if (!isNumeric(answer)) {
      return !caseSensitive && answer.sameIgnoringCase(output);
    }
    double expected = number(answer.text());
    double found = number(output.text());
    double allowed =
        Math.max(
            absolute.map(Double::parseDouble).orElse(0.0),
            relative.map(Double::parseDouble).orElse(0.0) * Math.abs(expected));
    double error = Math.abs(found - expected);
    double doubt = 4 * (Math.ulp(expected) + Math.ulp(found) + Math.ulp(allowed));
    return error <= allowed
        || (error <= allowed + doubt && isExactlyWithin(answer.text(), output.text()));
  }

  /** Doubles put 1.1 further than 0.1 from 1.0; an output right on the edge gets exact sums. */
  private boolean isExactlyWithin(String answer, String output) {
    List<String> numbers = List.of(answer, output, absolute.orElse("0"), relative.orElse("0"));
    if (numbers.stream().anyMatch(it -> it.length() > 400 || it.matches(".*[eE].?\\d{4,}"))) {
      return false;
    }
    List<BigDecimal> exact = numbers.stream().map(BigDecimal::new).toList();
    BigDecimal allowed = exact.get(2).max(exact.get(3).multiply(exact.get(0).abs()));
    return exact.get(1).subtract(exact.get(0)).abs().compareTo(allowed) <= 0;
  }

  private String remark(ByteTokens answer, ByteTokens output) {
    if (isNumeric(answer)) {
      return Double.isNaN(number(output.text()))
          ? ", which is not a number"
          : ", which is outside the tolerance";
    }
    return answer.sameIgnoringCase(output) ? "; letter case matters" : "";
  }

  private boolean isNumeric(ByteTokens answer) {
    return (absolute.isPresent() || relative.isPresent())
        && answer.whole
        && !Double.isNaN(number(answer.text()));
  }

  /** The token's finite value, or NaN. */
  private static double number(String token) {
    double value = NUMBER.matcher(token).matches() ? Double.parseDouble(token) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Bytes as runs of blanks and tokens. Unlike {@link Tokens}, it keeps every byte as it is. */
  private static final class ByteTokens {
    private static final int QUOTED_BYTES = 200;
    private static final int PIECE_BYTES = 1 << 20;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private int position;
    private int filled;
    private byte[] token = new byte[64];
    private int length;
    private boolean cut;
    private boolean whole;
    private long line = 1;
    private long tokenLine;

    ByteTokens(InputStream in) {
      this.in = in;
    }

    int peek() throws IOException {
      if (position == filled) {
        filled = in.readNBytes(buffer, 0, buffer.length);
        position = 0;
      }
      return position < filled ? buffer[position] & 0xFF : -1;
    }

    boolean atBlank() throws IOException {
      int next = peek();
      return next == ' ' || (next >= '\t' && next <= '\r');
    }

    void skip() {
      if (buffer[position++] == '\n') {
        line++;
      }
    }

    /** Reads the next token, or the next piece of a huge one; false if there is none. */
    boolean readToken() throws IOException {
      while (atBlank()) {
        skip();
      }
      length = 0;
      while (length < PIECE_BYTES && peek() >= 0 && !atBlank()) {
        if (length == token.length) {
          token = Arrays.copyOf(token, length + length / 2);
        }
        token[length++] = buffer[position++];
      }
      boolean continued = cut;
      cut = length == PIECE_BYTES && peek() >= 0 && !atBlank();
      whole = !cut && !continued;
      tokenLine = length > 0 ? line : tokenLine;
      return length > 0;
    }

    boolean sameBytes(ByteTokens other) {
      return Arrays.equals(token, 0, length, other.token, 0, other.length);
    }

    boolean sameIgnoringCase(ByteTokens other) {
      boolean same = length == other.length;
      for (int i = 0; same && i < length; i++) {
        same = lower(token[i]) == lower(other.token[i]);
      }
      return same;
    }

    private static int lower(byte letter) {
      return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }

    String text() {
      return new String(token, 0, length, ISO_8859_1);
    }

    String quoted() {
      return Tokens.quote(new String(token, 0, Math.min(length, QUOTED_BYTES), UTF_8));
    }

    String describeNext() throws IOException {
      return switch (peek()) {
        case -1 -> "the end of the output";
        case ' ' -> "a space";
        case '\n' -> "a line break";
        case '\t' -> "a tab";
        case '\r' -> "a carriage return";
        case 0x0B, '\f' -> "a page or vertical tab character";
        default -> {
          readToken();
          yield quoted();
        }
      };
    }
  }
}
