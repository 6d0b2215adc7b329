package judge.problem.libraries;

import java.util.List;

/**
 * A statement of a Groovy or Kotlin script.
 *
 * @param tokens words with their dots, strings with their quotes, and single signs; never empty
 * @param block the statements between its braces
 */
record GradleStatement(int line, List<String> tokens, List<GradleStatement> block) {
  /** The first word, which Kotlin may put in quotes. */
  String name() {
    return tokens.get(0).replace("\"", "");
  }

  List<String> rest() {
    return tokens.subList(1, tokens.size());
  }
}
