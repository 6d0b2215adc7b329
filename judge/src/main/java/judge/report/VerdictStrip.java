package judge.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import judge.model.Result;
import judge.model.TestCase;
import judge.model.TestResult;
import judge.model.Verdict;

/**
 * A mark for each test of a result, or for each few where there are too many to take in.
 *
 * @param verdicts one for each mark: that of the first of its tests to fail, or else SKIPPED if any
 *     of them was not run
 */
public record VerdictStrip(List<Verdict> verdicts, int testsPerMark) {
  public VerdictStrip {
    verdicts = List.copyOf(verdicts);
  }

  /** At most {@code most} marks. */
  public static VerdictStrip of(Result result, int most) {
    return of(result, result.problem().tests().cases(), most);
  }

  /** For these tests, which may have changed since a server judged it. */
  public static VerdictStrip of(Result result, List<TestCase> cases, int most) {
    Map<String, Verdict> run = new HashMap<>();
    for (TestResult test : result.tests()) {
      run.put(test.name(), test.verdict());
    }
    List<Verdict> all =
        cases.stream().map(test -> run.getOrDefault(test.name(), Verdict.SKIPPED)).toList();
    int step = testsPerMark(all.size(), most);
    List<Verdict> marks = new ArrayList<>();
    for (int from = 0; from < all.size(); from += step) {
      marks.add(summarise(all.subList(from, Math.min(all.size(), from + step))));
    }
    return new VerdictStrip(marks, step);
  }

  public static int testsPerMark(int tests, int most) {
    return Math.max(1, (tests + most - 1) / most);
  }

  private static Verdict summarise(List<Verdict> some) {
    Optional<Verdict> failure =
        some.stream().filter(it -> it != Verdict.AC && it != Verdict.SKIPPED).findFirst();
    return failure.orElse(some.contains(Verdict.SKIPPED) ? Verdict.SKIPPED : Verdict.AC);
  }

  public static String symbol(Verdict verdict) {
    return switch (verdict) {
      case AC -> ".";
      case SKIPPED -> "-";
      default -> verdict.name().substring(0, 1);
    };
  }

  public static String meaning(Verdict verdict) {
    return verdict == Verdict.SKIPPED ? "not run" : verdict.meaning();
  }

  /** The marks in lines of at most {@code width}. */
  List<String> lines(int width, boolean colour) {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < verdicts.size(); from += width) {
      StringBuilder line = new StringBuilder();
      for (Verdict verdict : verdicts.subList(from, Math.min(verdicts.size(), from + width))) {
        line.append(AnsiStyle.of(verdict).on(symbol(verdict), colour));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** What each of the symbols in use stands for. */
  static String legend(List<VerdictStrip> shown) {
    Set<Verdict> used = EnumSet.noneOf(Verdict.class);
    shown.forEach(strip -> used.addAll(strip.verdicts()));
    List<String> parts = new ArrayList<>();
    used.forEach(verdict -> parts.add(symbol(verdict) + " " + meaning(verdict)));
    int step = shown.get(0).testsPerMark();
    if (step > 1) {
      parts.add("(a mark stands for " + step + " tests)");
    }
    return String.join("   ", parts);
  }
}
