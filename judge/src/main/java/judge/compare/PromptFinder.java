package judge.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides how much of what a program printed before a read is a prompt. It sees the dialogue in
 * order, and never the answer.
 */
final class PromptFinder {
  /** These keep the work for each read small. */
  private static final int LONGEST_PROMPT = 4096;

  private static final int LONGEST_REPEATED = 200;
  private static final int MOST_MENU_ITEMS = 30;

  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern ASKS = Pattern.compile("(?:[:?>：？؟]|:-)$");
  private static final Pattern STATES_A_NUMBER = Pattern.compile("[=:]\\s*+\\p{Sc}?#[^#)]{0,12}$");
  private static final Pattern ENDS_IN_A_DECIMAL = Pattern.compile("\\s\\d++\\.\\d++[.%]?$");
  private static final Pattern ENDS_IN_A_NUMBER = Pattern.compile("#[.!%]?$");
  private static final Pattern MENU_ITEM =
      Pattern.compile("[(\\[]?\\d{1,2}\\s?[.):\\]-][^\\d\\p{L}]*+\\p{L}\\D*+");
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");

  private final Set<String> openingLines = new HashSet<>();
  private final Set<String> typedLines = new HashSet<>();
  private String lastTyped = "";
  private Optional<Pattern> firstPrompt = Optional.empty();

  private record Line(int start, String text) {
    /** With "#" for each number, so that the E of 1.0E7 is no letter. */
    String shape() {
      return Numbers.PLAIN.matcher(text).replaceAll("#");
    }
  }

  /** All that comes before the first typed line is a prompt. */
  void opening(String printed) {
    List<Line> lines = lastLines(printed);
    lines.forEach(line -> openingLines.add(line.text()));
    Line last = lines.isEmpty() ? new Line(0, "") : lines.get(lines.size() - 1);
    if (last.text().length() <= LONGEST_REPEATED && LETTER.matcher(last.shape()).find()) {
      String regex =
          Stream.of(Numbers.PLAIN.split(last.text(), -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("-?\\d++(?:\\.\\d++)?+", "", "\\s*+$"));
      firstPrompt = Optional.of(Pattern.compile(regex));
    }
  }

  void typed(String line) {
    lastTyped = line.strip();
    if (typedLines.size() < MOST_MENU_ITEMS && LETTER.matcher(line).find()) {
      typedLines.add(line.strip());
    }
  }

  /**
   * Where the prompt starts in what was printed since the read before; at its end if there is none.
   *
   * @param lastWords whether the input has ended and the program prints nothing more
   */
  int startIn(String printed, boolean lastWords) {
    List<Line> lines = lastLines(printed);
    if (lines.isEmpty()) {
      return printed.length();
    }
    int first = lines.size() - 1;
    Line last = lines.get(first);
    boolean unfinished = printed.indexOf('\n', last.start()) < 0;
    OptionalInt repeated = startOfFirstPrompt(printed, last);
    boolean repeats =
        repeated.stream().anyMatch(it -> printed.substring(last.start(), it).isBlank());
    boolean prompts =
        repeats
            || ASKS.matcher(last.text()).find()
            || (unfinished && isUnfinishedPrompt(printed, lines, lastWords && repeated.isEmpty()));
    if (prompts && !repeats && repeated.isPresent()) {
      return repeated.getAsInt(); // A result with no line break after it, and then the prompt.
    }
    first += prompts ? 0 : 1;
    int menu = first;
    while (menu > Math.max(0, first - MOST_MENU_ITEMS) && isMenuItem(lines.get(menu - 1))) {
      menu--;
    }
    first = first - menu > 1 ? menu : first;
    while (prompts && first > 0 && isShownAgain(lines.get(first - 1))) {
      first--;
    }
    return first == lines.size() ? printed.length() : lines.get(first).start();
  }

  /** Where the first prompt starts, if the last line ends with it but for its numbers. */
  private OptionalInt startOfFirstPrompt(String printed, Line last) {
    return firstPrompt.stream()
        .flatMap(it -> it.matcher(printed).region(last.start(), printed.length()).results())
        .mapToInt(MatchResult::start)
        .findFirst();
  }

  /**
   * Many programs end with a read that only keeps their window open, after an unfinished result.
   */
  private boolean isUnfinishedPrompt(String printed, List<Line> lines, boolean lastWords) {
    Line line = lines.get(lines.size() - 1);
    String shape = line.shape();
    // A prompt leaves a blank for what will be typed.
    boolean endsInADecimal =
        !printed.endsWith(" ") && ENDS_IN_A_DECIMAL.matcher(line.text()).find();
    if (!LETTER.matcher(shape).find() || STATES_A_NUMBER.matcher(shape).find() || endsInADecimal) {
      return false;
    }
    boolean onlyResult =
        lines.subList(0, lines.size() - 1).stream().allMatch(this::repeatsLastTyped);
    return !(lastWords && (onlyResult || ENDS_IN_A_NUMBER.matcher(shape).find()));
  }

  private boolean repeatsLastTyped(Line line) {
    return !lastTyped.isEmpty() && line.text().endsWith(" " + lastTyped);
  }

  /** A numbered list of what was typed is a result. */
  private boolean isMenuItem(Line line) {
    return MENU_ITEM.matcher(line.text()).matches()
        && typedLines.stream()
            .noneMatch(typed -> typed.length() > 1 && line.text().contains(typed));
  }

  /** A line of the opening, such as the instructions above a prompt. */
  private boolean isShownAgain(Line line) {
    return openingLines.contains(line.text());
  }

  /**
   * Those that are not blank, and lie wholly within the last {@link #LONGEST_PROMPT} characters.
   */
  private static List<Line> lastLines(String printed) {
    int cut = printed.length() - LONGEST_PROMPT;
    int from = cut <= 0 ? 0 : printed.indexOf('\n', cut);
    return from < 0
        ? List.of()
        : LINE.matcher(printed)
            .region(from, printed.length())
            .results()
            .map(it -> new Line(it.start(), it.group().strip()))
            .filter(line -> !line.text().isEmpty())
            .toList();
  }
}
