package judge.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.model.Comparison;
import judge.model.TestRules;

/** {@code match: values}: the output's numbers and words must be the answer's, in order. */
public final class ValueMatcher {
  private static final int MOST_QUOTED = 8;

  private final Equality equality;
  private final Expected expected;
  private final Set<String> words;
  private final InputRepetition repetition;

  ValueMatcher(Equality equality, Expected expected) {
    this.equality = equality;
    this.expected = expected;
    words = equality.comparison().words().stream().map(Equality::fold).collect(Collectors.toSet());
    repetition =
        new InputRepetition(
            ValueList.valuesOf(new ValueReader(words, false, false).read(expected.input())));
  }

  /** The different words of these texts, as {@code words} holds them. */
  public static List<String> wordsIn(Stream<String> texts, int most) {
    return texts
        .flatMap(ValueReader::wordsIn)
        .map(Equality::fold)
        .distinct()
        .limit(most)
        .sorted()
        .toList();
  }

  /** The values that an output must have, written as a teacher would. */
  public static String bareAnswer(Comparison comparison, Expected expected) {
    List<Value> values = new ValueMatcher(new Equality(comparison, false), expected).barestAnswer();
    return values.stream().map(Value::text).collect(Collectors.joining(" ", "", "\n"));
  }

  /**
   * Whether a solution repeats its input. If only some of its answers seem to, those are results
   * that happen to equal the input, and must count.
   */
  public static boolean repeatsInput(Comparison comparison, List<Expected> printed) {
    int balance = 0;
    for (Expected test : printed) {
      ValueMatcher matcher = new ValueMatcher(new Equality(comparison, false), test);
      List<ValueList> lists = matcher.readers().get(0).read(test.answer());
      if (!matcher.repetition.readingsOfPrinted(lists).isEmpty()) {
        balance++;
      } else if (!ValueList.valuesOf(lists).stream().allMatch(Value::isWord)) {
        balance--;
      }
    }
    return balance > 0;
  }

  /** Why no output could be held to this answer, if none could. */
  Optional<String> fault() {
    if (allValues(expected.answer()).size() > ValueReader.MOST_VALUES) {
      return Optional.of(
          "it has more than " + ValueReader.MOST_VALUES + " values; use match: tokens");
    } else if (barestAnswer().isEmpty() && !expected.answer().isBlank()) {
      return Optional.of(
          Tokens.quote(expected.answer().strip())
              + " has no number and none of the words, so under match: values it asks for nothing."
              + " List the words that count under compare, as in \"words: [yes, no]\", or use another match");
    }
    return Optional.empty();
  }

  Optional<Mismatch> compare(String output) {
    List<List<ValueList>> readings =
        readers().stream()
            .flatMap(it -> withAndWithoutCounters(it.read(output)).stream())
            .distinct()
            .toList();
    boolean passes =
        readers().stream()
            .flatMap(reader -> answers(reader).stream())
            .distinct()
            .anyMatch(
                answer ->
                    valuesOf(readings, answer.size()).stream().anyMatch(it -> same(answer, it)));
    return passes ? Optional.empty() : Optional.of(new Mismatch(1, describe(readings)));
  }

  /** Whether the answer's values are all there, in order, with others but no further negation. */
  boolean isAmong(String output) {
    List<Value> answer = barestAnswer();
    // Some schools write ":-" for a colon.
    return Stream.of(output, output.replace(":-", ": "))
        .map(this::allValues)
        .anyMatch(
            found ->
                !answer.isEmpty()
                    && isPartOf(answer, found)
                    && negations(found) == negations(answer));
  }

  /** Whether nothing in the results is wrong, and what they lack is in the prompts. */
  boolean isPartlyInPrompts(String output, String results) {
    List<Value> found = repetition.withoutAny(readers().get(0).read(results));
    return found.size() < barestAnswer().size()
        && isPartOf(found, barestAnswer())
        && isAmong(output);
  }

  /** Whether the output has the answer's numbers, and in place of its words only unknown ones. */
  boolean hasOtherWords(String output) {
    List<Value> numbers = barestAnswer().stream().filter(it -> !it.isWord()).toList();
    List<ValueList> lists = readers().get(0).read(output);
    return numbers.size() < barestAnswer().size()
        && ValueReader.wordsIn(output).findAny().isPresent()
        && ValueList.valuesOf(lists).stream().noneMatch(Value::isWord)
        && valuesOf(List.of(lists), numbers.size()).stream().anyMatch(it -> same(numbers, it));
  }

  private List<Value> allValues(String text) {
    return ValueList.valuesOf(new ValueReader(words, true, false).read(text));
  }

  private boolean isPartOf(List<Value> part, List<Value> whole) {
    int found = 0;
    for (Value value : whole) {
      found += (found < part.size() && equality.sameValue(part.get(found), value)) ? 1 : 0;
    }
    return found == part.size();
  }

  private static long negations(List<Value> values) {
    return values.stream().filter(it -> it.text().equalsIgnoreCase(Value.NOT.text())).count();
  }

  private List<ValueReader> readers() {
    return List.of(
        new ValueReader(words, false, false),
        new ValueReader(words, true, false),
        new ValueReader(words, false, true));
  }

  /**
   * The output's values, by the first way of reading it that leaves as many as are wanted. Later
   * ways are not tried, so an output is one guess however it can be read.
   */
  private List<List<Value>> valuesOf(List<List<ValueList>> readings, int wanted) {
    for (List<ValueList> output : readings) {
      List<Value> all = ValueList.valuesOf(output);
      if (all.size() == wanted || all.size() > ValueReader.MOST_VALUES) {
        return List.of(all);
      }
      List<List<Value>> rests = repetition.withoutWholeCopies(output, wanted);
      if (!rests.isEmpty()) {
        return rests;
      }
      List<Value> rest = repetition.withoutAny(output);
      if (wanted > 0 && rest.size() == wanted) {
        return List.of(rest);
      }
    }
    return List.of();
  }

  /** What the teacher wrote is all meant. What a solution printed is read as an output is. */
  private List<List<Value>> answers(ValueReader reader) {
    if (!expected.printed()) {
      ValueReader whole = new ValueReader(words, true, reader.thousands());
      return List.of(ValueList.valuesOf(whole.read(expected.answer())));
    }
    List<List<Value>> readings = new ArrayList<>();
    for (List<ValueList> printed : withAndWithoutCounters(reader.read(expected.answer()))) {
      readings.add(ValueList.valuesOf(printed));
      if (expected.source() == TestRules.AnswerSource.PRINTED) {
        readings.addAll(repetition.readingsOfPrinted(printed));
      }
    }
    return readings.stream()
        .filter(it -> !it.isEmpty() || expected.answer().isBlank())
        .distinct()
        .toList();
  }

  private List<Value> barestAnswer() {
    return readers().stream()
        .flatMap(
            reader -> answers(reader).stream().min(Comparator.comparingInt(List::size)).stream())
        .findFirst()
        .orElse(List.of());
  }

  /** The 1, 2 and 3 that count lines such as "Circle 1: 3.14" are labels. */
  private static List<List<ValueList>> withAndWithoutCounters(List<ValueList> lists) {
    List<ValueList> rest = new ArrayList<>();
    List<ValueList> counters = new ArrayList<>();
    int next = 1;
    for (int i = 0; i < lists.size(); i++) {
      ValueList list = lists.get(i);
      Value first = list.values().get(0);
      boolean labelsAValue =
          list.size() == 1
              && i + 1 < lists.size()
              && lists.get(i + 1).line() == list.line()
              && (counters.isEmpty() || counters.get(counters.size() - 1).line() < list.line());
      if (labelsAValue && (first.is(next) || (counters.isEmpty() && first.is(0)))) {
        next = first.is(0) ? 1 : next + 1;
        counters.add(list);
      } else {
        rest.add(list);
      }
    }
    boolean counts =
        counters.size() > 1 || counters.stream().anyMatch(it -> it.mark() == ValueList.Mark.LABEL);
    return counts ? List.of(lists, rest) : List.of(lists);
  }

  private boolean same(List<Value> answer, List<Value> found) {
    return answer.size() == found.size() && agreeing(answer, found) == answer.size();
  }

  private int agreeing(List<Value> answer, List<Value> found) {
    int count = 0;
    while (count < Math.min(answer.size(), found.size())
        && equality.sameValue(answer.get(count), found.get(count))) {
      count++;
    }
    return count;
  }

  private String describe(List<List<ValueList>> readings) {
    List<Value> answer = barestAnswer();
    List<Value> found =
        valuesOf(readings, answer.size()).stream()
            .findFirst()
            .orElse(ValueList.valuesOf(readings.get(0)));
    int skip = Math.max(0, agreeing(answer, found) - MOST_QUOTED / 2);
    return "expected %s, found %s%s"
        .formatted(
            quote(answer, skip), quote(found, skip), skip > 0 ? ", from value " + (skip + 1) : "");
  }

  private static String quote(List<Value> values, int skip) {
    if (values.isEmpty()) {
      return "no value";
    }
    String end = values.size() > skip + MOST_QUOTED ? " ..." : "";
    return values.stream()
        .skip(skip)
        .limit(MOST_QUOTED)
        .map(value -> Tokens.quote(value.text()))
        .collect(Collectors.joining(" ", values.size() == 1 ? "the value " : "the values ", end));
  }
}
