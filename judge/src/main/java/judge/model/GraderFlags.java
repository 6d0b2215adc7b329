package judge.model;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * What the flags of a legacy package's default grader ask for. Of two that clash, the last wins.
 */
public record GraderFlags(List<String> words) {
  private static final Set<String> VERDICT_MODES =
      Set.of("worst_error", "no_errors", "first_error", "always_accept");
  private static final Set<String> SCORE_MODES = Set.of("sum", "avg", "min", "max");
  private static final String ANY_ACCEPTED = "accept_if_any_accepted";
  private static final String IGNORE_SAMPLE = "ignore_sample";
  private static final List<Verdict> WORST_FIRST =
      List.of(Verdict.RTE, Verdict.MLE, Verdict.TLE, Verdict.OLE, Verdict.WA);

  public GraderFlags {
    words = List.copyOf(words);
  }

  /** The words that mean nothing to the default grader. */
  public List<String> unknown() {
    return words.stream()
        .filter(word -> !VERDICT_MODES.contains(word) && !SCORE_MODES.contains(word))
        .filter(word -> !word.equals(ANY_ACCEPTED) && !word.equals(IGNORE_SAMPLE))
        .toList();
  }

  public boolean ignoresSample() {
    return words.contains(IGNORE_SAMPLE);
  }

  /** A group's verdict, from those of its children. */
  public Verdict verdict(List<Verdict> children) {
    if (words.contains(ANY_ACCEPTED) && children.contains(Verdict.AC)) {
      return Verdict.AC;
    }
    List<Verdict> candidates =
        switch (last(VERDICT_MODES, "worst_error")) {
          case "always_accept" -> List.of();
          case "first_error" -> children;
          default -> WORST_FIRST; // Also "no_errors", the older name of "worst_error".
        };
    return candidates.stream()
        .filter(verdict -> verdict != Verdict.AC && children.contains(verdict))
        .findFirst()
        .orElse(Verdict.AC);
  }

  /** A group's score, from those of its children. */
  public double score(DoubleStream children) {
    return switch (last(SCORE_MODES, "sum")) {
      case "avg" -> children.average().orElse(0);
      case "min" -> children.min().orElse(0);
      case "max" -> children.max().orElse(0);
      default -> children.sum();
    };
  }

  private String last(Set<String> modes, String otherwise) {
    return words.stream().filter(modes::contains).reduce(otherwise, (earlier, later) -> later);
  }
}
