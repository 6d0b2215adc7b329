package judge.compare;

import java.util.List;

/**
 * Values of one kind that stand together: on one line with only blanks, commas or bars between
 * them, or one below the other on lines that are otherwise alike. Most lists hold one value.
 *
 * @param line that of its first value
 */
record ValueList(List<Value> values, int line, Mark mark) {
  /** What the punctuation round its first value says of it. */
  enum Mark {
    NONE,
    /** As the 1 in "1: ", "1. " or "a[1]". */
    LABEL,
    /** As the 4 in "8 / 2 = 4", which is no repetition even if the input has a 4. */
    OUTCOME
  }

  int size() {
    return values.size();
  }

  static List<Value> valuesOf(List<ValueList> lists) {
    return lists.stream().flatMap(list -> list.values().stream()).toList();
  }
}
