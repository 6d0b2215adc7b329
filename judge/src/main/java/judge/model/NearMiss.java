package judge.model;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Why an output that fails may still be right. For most causes a kinder setting lets it pass, and a
 * test may need several of those together. The rest need a teacher's look.
 */
public enum NearMiss {
  CONSOLE("the way that input is read", "console: true"),
  LINES("spaces at the ends of lines", "match: lines"),
  TOKENS("spacing", "match: tokens"),
  VALUES("prompts, labels or punctuation", "match: values"),
  LETTER_CASE("letter case", "ignore_case: true"),
  FINE_ROUNDING("rounding, or how a number is written", "tolerance: 0.01"),
  COARSE_ROUNDING("rounding", "tolerance: 0.05"),
  FURTHER_VALUES("further numbers or words beside the right ones", ""),
  IN_A_PROMPT(
      "results that stand in a prompt or before the first read, where they do not count", ""),
  OTHER_WORDS("other words than those of the answer", "");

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

  public boolean hasSetting() {
    return !line.isEmpty();
  }

  /** Such as "spacing; and letter case". */
  public static String causes(List<NearMiss> all) {
    return all.stream().map(NearMiss::cause).distinct().collect(Collectors.joining("; and "));
  }
}
