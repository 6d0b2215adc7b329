package judge.model;

import java.util.List;
import java.util.stream.Collectors;

/** A kinder setting under which a failed test would pass. A test may need several together. */
public enum NearMiss {
  CONSOLE("the way that input is read", "console: true"),
  LINES("spaces at the ends of lines", "match: lines"),
  TOKENS("spacing", "match: tokens"),
  VALUES("prompts, labels or punctuation", "match: values"),
  LETTER_CASE("letter case", "ignore_case: true"),
  FINE_ROUNDING("rounding", "tolerance: 0.01"),
  COARSE_ROUNDING("rounding", "tolerance: 0.05"),
  /** The right values are there, among others that may be labels or guesses. No setting helps. */
  FURTHER_VALUES("further numbers or words", "");

  private final String cause;
  private final String line;

  NearMiss(String cause, String line) {
    this.cause = cause;
    this.line = line;
  }

  /** What keeps the output from passing. */
  public String cause() {
    return cause;
  }

  /** The line of problem.yaml that would let it pass. */
  public String line() {
    return line;
  }

  /** Such as "spacing, and letter case". */
  public static String causes(List<NearMiss> all) {
    return all.stream().map(NearMiss::cause).distinct().collect(Collectors.joining(", and "));
  }
}
