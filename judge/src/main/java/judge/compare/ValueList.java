package judge.compare;

import java.util.List;

/**
 * Values of one kind that stand together: on one line with only blanks and commas between them, or
 * one below the other on lines that are otherwise alike. Most lists hold one value.
 *
 * @param line that of its first value
 * @param markedAsLabel whether it is followed as the 1 is in "1: ", "1. " or "a[1]"
 */
record ValueList(List<Value> values, int line, boolean markedAsLabel) {
  int size() {
    return values.size();
  }

  static List<Value> valuesOf(List<ValueList> lists) {
    return lists.stream().flatMap(list -> list.values().stream()).toList();
  }
}
