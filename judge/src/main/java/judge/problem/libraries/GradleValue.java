package judge.problem.libraries;

import java.util.List;
import java.util.Map;

/** What an expression in a Gradle script stands for, as far as reading can tell. */
sealed interface GradleValue {
  record Text(String text) implements GradleValue {}

  /** A list, or a call's arguments, among which the named ones are one {@link Fields}. */
  record Several(List<GradleValue> items) implements GradleValue {}

  record Fields(Map<String, GradleValue> byName) implements GradleValue {
    /** Empty if there is no such field. */
    String text(String name) {
      return byName.getOrDefault(name, new Text("")).asText();
    }
  }

  record Call(String name, Several arguments) implements GradleValue {}

  /** Only running the script would tell. The message says what is unclear. */
  final class Unclear extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unclear() {
      this("this dependency is not understood");
    }

    Unclear(String message) {
      super(message);
    }
  }

  /** The values in nested lists, or this one. */
  default List<GradleValue> flat() {
    return this instanceof Several several
        ? several.items().stream().flatMap(item -> item.flat().stream()).toList()
        : List.of(this);
  }

  default String asText() {
    List<GradleValue> values = flat();
    if (values.size() == 1 && values.get(0) instanceof Text only) {
      return only.text();
    }
    throw new Unclear();
  }
}
