package judge.language.syntax;

import java.util.List;
import java.util.Set;

/**
 * What a source declares.
 *
 * @param mains how many places it has where a program could start
 * @param packageName or ""
 * @param topLevelNames of its types or its program, which may tell the problem that it answers
 * @param functions those that it defines for the linker, where the language has one
 */
public record Outline(
    int mains, String packageName, List<String> topLevelNames, Set<String> functions) {
  public Outline {
    topLevelNames = List.copyOf(topLevelNames);
    functions = Set.copyOf(functions);
  }

  /** A source that declares no names. */
  public static Outline of(boolean startable) {
    return new Outline(startable ? 1 : 0, "", List.of(), Set.of());
  }
}
