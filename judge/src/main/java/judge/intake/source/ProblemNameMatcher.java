package judge.intake.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.files.PlainText;
import judge.model.Problem;

/** Finds a problem's name or title in the name of a file, folder or class. */
public final class ProblemNameMatcher {

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"
              + "|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

  /** What stands between a student and a problem in one name. */
  public static final Pattern SEPARATOR = Pattern.compile(" - |[-_.]");

  private static final Pattern PROBLEM_WORD =
      Pattern.compile("problem|prob|task|exercise|ex|question|q|p|solution|sol");
  private static final int SHORT = 2;

  private final List<Problem> problems;
  private final Map<String, List<Problem>> bySpelling = new HashMap<>();

  private final Map<String, Set<String>> namesInSuites = new HashMap<>();

  public ProblemNameMatcher(List<Problem> problems) {
    this.problems = problems;
    for (Problem problem : problems) {
      bySpelling.computeIfAbsent(spelling(problem.name()), it -> new ArrayList<>()).add(problem);
    }
    var names = List.copyOf(bySpelling.keySet());
    for (Problem problem : problems) {
      if (!names.contains(spelling(problem.title()))) {
        bySpelling.computeIfAbsent(spelling(problem.title()), it -> new ArrayList<>()).add(problem);
      }
    }
    bySpelling.remove("");
  }

  public List<Problem> all() {
    return problems;
  }

  /** In lower case, the names by which a JUnit problem's tests may ask for a student's classes. */
  public Set<String> namesInSuiteOf(Problem problem) throws IOException {
    Set<String> names = namesInSuites.get(problem.name());
    if (names == null) {
      names = SuiteNames.of(problem.suite().orElseThrow());
      namesInSuites.put(problem.name(), names);
    }
    return names;
  }

  /** The problem so named or titled, whatever the letter case, accents and punctuation. */
  public Optional<Problem> exactly(String name) {
    return sole(bySpelling.getOrDefault(spelling(name), List.of()));
  }

  /** The one problem named by whole words of {@code name}, as in hw3_CutsSolver. */
  public Optional<Problem> within(String name) {
    List<String> words = words(name);
    List<Problem> found = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      // The longest match wins, so that cuts2 is not also taken for cuts.
      int to = words.size();
      while (to > from && !bySpelling.containsKey(String.join("", words.subList(from, to)))) {
        to--;
      }
      String spelling = String.join("", words.subList(from, to));
      // A lone letter or digit names a problem in TaskA, but not in a_first_try.
      if (spelling.length() > SHORT
          || (from > 0 && PROBLEM_WORD.matcher(words.get(from - 1)).matches())) {
        found.addAll(bySpelling.getOrDefault(spelling, List.of()));
      }
      from = Math.max(to, from + 1);
    }
    return exactly(name).or(() -> sole(found));
  }

  /** The student's part of ana_cuts or cuts-ana; any other label as it is. */
  public String withoutProblem(String label, Pattern separators) {
    for (Matcher separator = separators.matcher(label); separator.find(); ) {
      String before = label.substring(0, separator.start());
      String after = label.substring(separator.end());
      if (!before.isBlank() && exactly(after).isPresent()) {
        return before;
      } else if (!after.isBlank() && exactly(before).isPresent()) {
        return after;
      }
    }
    return label;
  }

  /** The one problem that all of these are. */
  public static Optional<Problem> sole(List<Problem> found) {
    return found.stream().map(Problem::name).distinct().count() == 1
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  private static String spelling(String name) {
    return String.join("", words(name));
  }

  private static List<String> words(String name) {
    String plain = PlainText.withoutAccents(name);
    return Arrays.stream(BETWEEN_WORDS.split(plain))
        .filter(word -> !word.isEmpty())
        .limit(40)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
