package judge.language.syntax;

import java.util.List;

/**
 * What a source declares.
 *
 * @param mains how many places it has where a program could start
 * @param packageName or ""
 * @param topLevelNames of its types or its program, which may tell the problem that it answers
 * @param nestedNames of the types inside those
 */
public record Outline(
    int mains, String packageName, List<String> topLevelNames, List<String> nestedNames) {
  public Outline {
    topLevelNames = List.copyOf(topLevelNames);
    nestedNames = List.copyOf(nestedNames);
  }

  /** A source that declares no names. */
  public static Outline of(boolean startable) {
    return new Outline(startable ? 1 : 0, "", List.of(), List.of());
  }
}
