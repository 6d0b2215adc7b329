package judge.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes a repetition of the input out of an output's values. What is taken never depends on the
 * answer's values, so a program cannot have the right one of its guesses picked out for it.
 */
final class InputRepetition {
  private static final BigDecimal FLOAT_ERROR = new BigDecimal("1e-6");

  private final List<Value> input;
  private final NavigableSet<BigDecimal> numbers = new TreeSet<>();
  private final Set<String> words = new HashSet<>();

  InputRepetition(List<Value> input) {
    this.input = input;
    for (Value value : input) {
      value.number().ifPresentOrElse(numbers::add, () -> words.add(Equality.fold(value.text())));
    }
  }

  /**
   * Without any of the input's values, wherever they stand. This cannot give an answer that is
   * itself one of them. A list of results stays whole, or "2 3 5 7" would pass for the primes below
   * 7.
   */
  List<Value> withoutAny(List<ValueList> output) {
    List<Value> rest = new ArrayList<>();
    for (ValueList list : output) {
      List<Value> others =
          list.values().stream()
              .filter(it -> list.mark() == ValueList.Mark.OUTCOME || !isInInput(it))
              .toList();
      rest.addAll(others.isEmpty() || eachFollowsItsInput(list.values()) ? others : list.values());
    }
    return rest;
  }

  /** As in a table with no labels: "1 3.14 2 12.57". */
  private boolean eachFollowsItsInput(List<Value> list) {
    for (int i = 0; i < list.size(); i++) {
      if (!isInInput(list.get(i)) && (i == 0 || !isInInput(list.get(i - 1)))) {
        return false;
      }
    }
    return !isInInput(list.get(list.size() - 1));
  }

  /** The ways in which whole repetitions, in order, leave just {@code wanted} values. */
  List<List<Value>> withoutWholeCopies(List<ValueList> output, int wanted) {
    int surplus = ValueList.valuesOf(output).size() - wanted;
    List<List<Value>> parts = repeatableParts();
    return parts.stream()
        .limit(wanted == 0 ? 1 : parts.size()) // Else some of the input could pass for none of it.
        .filter(part -> !remove(output, part, part.size(), true).isEmpty())
        .findFirst()
        .filter(part -> surplus > 0 && surplus % part.size() == 0)
        .map(part -> remove(output, part, surplus, true))
        .orElse(List.of());
  }

  /**
   * A solution's output without one repetition, and without one on each line. A value that only
   * happens to equal the input may be taken for one, so a reading must leave some value.
   */
  List<List<Value>> readingsOfPrinted(List<ValueList> printed) {
    for (List<Value> part : repeatableParts()) {
      List<List<Value>> once = remove(printed, part, part.size(), true);
      if (!once.isEmpty()) {
        return Stream.of(withoutOneOnEachLine(printed, part), once.get(0))
            .filter(it -> !it.isEmpty())
            .toList();
      }
    }
    return List.of();
  }

  private static List<Value> withoutOneOnEachLine(List<ValueList> printed, List<Value> part) {
    List<Value> rest = new ArrayList<>();
    for (List<ValueList> line :
        printed.stream()
            .collect(Collectors.groupingBy(ValueList::line, TreeMap::new, Collectors.toList()))
            .values()) {
      List<Value> all = ValueList.valuesOf(line);
      List<List<Value>> left =
          all.size() > part.size() ? remove(line, part, part.size(), false) : List.of();
      rest.addAll(left.isEmpty() ? all : left.get(0));
    }
    return rest;
  }

  /** What programs repeat of an input, longest first. */
  private List<List<Value>> repeatableParts() {
    if (input.isEmpty()) {
      return List.of();
    }
    List<List<Value>> parts = new ArrayList<>(List.of(input));
    boolean counted = input.size() > 1 && input.get(0).is(input.size() - 1);
    // A count, a choice from a menu, or the mark that ends a list, is seldom repeated.
    if (counted || input.size() > 2) {
      parts.add(input.subList(1, input.size()));
    }
    if (input.size() > 2) {
      parts.add(input.subList(0, input.size() - 1));
    }
    if (counted) {
      parts.add(input.subList(0, 1));
    }
    return parts;
  }

  /** What is left if the earliest, or else the latest, {@code count} repeated values go. */
  private static List<List<Value>> remove(
      List<ValueList> output, List<Value> part, int count, boolean beforeAResult) {
    List<ValueList> backwards = new ArrayList<>();
    for (ValueList list : reversed(output)) {
      backwards.add(new ValueList(reversed(list.values()), list.line(), list.mark()));
    }
    int left = ValueList.valuesOf(output).size() - count;
    return Stream.of(
            fromTheLeft(output, part, count, beforeAResult),
            reversed(fromTheLeft(backwards, reversed(part), count, false)))
        .filter(rest -> rest.size() == left)
        .toList();
  }

  /**
   * Takes lists that go on with {@code part}, over and over, until {@code count} values are taken.
   *
   * @param beforeAResult whether all but the last value of a list may be taken, as in "2 12.57"
   */
  private static List<Value> fromTheLeft(
      List<ValueList> output, List<Value> part, int count, boolean beforeAResult) {
    List<Value> rest = new ArrayList<>();
    int taken = 0;
    for (ValueList list : output) {
      int same = 0;
      while (list.mark() != ValueList.Mark.OUTCOME
          && same < Math.min(list.size(), count - taken)
          && repeats(list.values().get(same), part.get((taken + same) % part.size()))) {
        same++;
      }
      same = same >= list.size() - (beforeAResult ? 1 : 0) ? same : 0;
      taken += same;
      rest.addAll(list.values().subList(same, list.size()));
    }
    return rest;
  }

  private boolean isInInput(Value printed) {
    return printed
        .number()
        .map(
            it ->
                Stream.of(numbers.floor(it), numbers.ceiling(it))
                    .anyMatch(near -> near != null && shows(it, near)))
        .orElseGet(() -> words.contains(Equality.fold(printed.text())));
  }

  private static boolean repeats(Value printed, Value given) {
    return (printed.number().isPresent() && given.number().isPresent())
        ? shows(printed.number().get(), given.number().get())
        : Equality.fold(printed.text()).equals(Equality.fold(given.text()));
  }

  /** A program may print a decimal that it read with fewer digits, or from a float. */
  private static boolean shows(BigDecimal printed, BigDecimal given) {
    BigDecimal error = printed.subtract(given).abs();
    if (error.signum() == 0 || printed.scale() <= 0 || Numbers.isWhole(given)) {
      return error.signum() == 0;
    }
    BigDecimal halfADigit = BigDecimal.valueOf(5, printed.scale() + 1);
    return error.compareTo(halfADigit.max(FLOAT_ERROR.multiply(given.abs()))) <= 0;
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
