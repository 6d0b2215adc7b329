package judge.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.compare.Expected;
import judge.compare.ValueMatcher;
import judge.model.Comparison;
import judge.model.Comparison.Match;
import judge.model.TestCase;
import judge.problem.files.SettingNode;
import judge.problem.files.YamlFile;

/** Reads a {@code compare}, and finds the words that count where it lists none. */
final class CompareSettings {
  static final List<String> KEYS = List.of("match", "tolerance", "ignore_case", "words");
  private static final int MOST_WORDS = 5000;

  /** Unless a test is matched by values, the words serve only to find near misses. */
  private static final int BYTES_FOR_NEAR_MISSES = 1 << 10;

  private CompareSettings() {}

  /** What it leaves out is as in {@code outer}, as far as that makes sense for its match. */
  static Comparison read(SettingNode compare, Comparison outer) {
    if (compare.shape() == SettingNode.Shape.SCALAR) {
      throw compare.mustBe("lines such as \"match: values\", indented below it");
    }
    compare.checkKeys(KEYS, YamlFile.STRICT);
    Match match = compare.get("match").map(CompareSettings::match).orElse(outer.match());
    boolean madeExact = match == Match.EXACT && outer.match() != Match.EXACT;
    Optional<SettingNode> tolerance = compare.get("tolerance");
    if (tolerance.isPresent() && match == Match.REGEX) {
      throw tolerance
          .get()
          .error("a regular expression has no tolerance; use match: values or contains");
    }
    Comparison read =
        outer
            .withMatch(match)
            .withTolerance(
                tolerance
                    .map(it -> it.number("a number such as 0.01,", 0, 1_000_000))
                    .or(() -> outer.tolerance().filter(it -> !madeExact && match != Match.REGEX)))
            .ignoringCase(
                compare
                    .get("ignore_case")
                    .map(SettingNode::isTrue)
                    .orElse(outer.ignoreCase() && !madeExact));
    return compare.get("words").map(it -> read.withWords(words(it), true)).orElse(read);
  }

  private static Match match(SettingNode match) {
    String word = match.oneOf(Stream.of(Match.values()).map(Match::word).toArray(String[]::new));
    return Match.valueOf(word.toUpperCase(Locale.ROOT));
  }

  private static List<String> words(SettingNode listed) {
    List<String> texts = listed.items().stream().map(SettingNode::asTyped).toList();
    for (String text : texts) {
      if (ValueMatcher.wordsIn(Stream.of(text), 1).isEmpty()) {
        throw listed.error(
            Tokens.quote(text) + " has no letter, so it is no word; numbers always count");
      }
    }
    return atMost(ValueMatcher.wordsIn(texts.stream(), MOST_WORDS + 1), listed);
  }

  /**
   * The words of the answers that the teacher wrote. The answer of a test that is matched in some
   * other way holds labels or a pattern, and has a say only if no test is matched by values.
   */
  static List<String> wordsOfAnswers(Map<TestCase, Match> tests, SettingNode place)
      throws IOException {
    boolean needed = tests.containsValue(Match.VALUES);
    Set<Match> counted =
        needed
            ? Set.of(Match.VALUES, Match.TOKENS)
            : Set.of(Match.TOKENS, Match.LINES, Match.EXACT);
    Set<String> words = new TreeSet<>();
    for (Map.Entry<TestCase, Match> entry : tests.entrySet()) {
      TestCase test = entry.getKey();
      if (counted.contains(entry.getValue())
          && !test.rules().answerPrinted()
          && Files.exists(test.answer())
          && words.size() <= MOST_WORDS) {
        String answer =
            Expected.start(test.answer(), needed ? Expected.LARGEST_BYTES : BYTES_FOR_NEAR_MISSES);
        words.addAll(ValueMatcher.wordsIn(Stream.of(answer), MOST_WORDS + 1));
      }
    }
    return needed ? atMost(List.copyOf(words), place) : List.copyOf(words);
  }

  private static List<String> atMost(List<String> words, SettingNode place) {
    if (words.size() > MOST_WORDS) {
      throw place.error(
          "match: values takes up to " + MOST_WORDS + " different words; use match: tokens");
    }
    return words;
  }
}
