package judge.language.supported;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.language.CompileError;
import judge.language.syntax.ParsedSource;

/** Tells when a compile error may come from the judge's JDK being older than the student's. */
public final class NewerJava {
  static final String ADVICE = "set JAVA_HOME to a newer JDK to judge it";

  private static final int RUNNING = Runtime.version().feature();

  /** How an older compiler's message shows something that a release added. */
  private record Feature(int release, String name, Pattern sign) {
    Feature(int release, String name, String sign) {
      this(release, name, Pattern.compile(sign));
    }
  }

  private static final List<Feature> FEATURES =
      List.of(
          new Feature(25, "the class IO", "symbol: +(?:variable|class) IO\\b"),
          new Feature(25, "a module import", "import module \\w"),
          new Feature(
              25,
              "a main method that is not public static void main(String[])",
              "main method is not public static"),
          new Feature(25, "a statement before super() or this()", "must be first statement"),
          new Feature(22, "an unnamed variable", "'_' is a keyword|unnamed variables"),
          new Feature(21, "a pattern in a switch", "(?:patterns|null) in switch"),
          new Feature(21, "an enum's name in a case label", "must be the unqualified name"),
          new Feature(21, "a record pattern", "(?:instanceof|case) [\\w.]++\\(\\w++ \\w"),
          new Feature(
              21,
              "a newer method of the library",
              "symbol: +method (?:(?:get|add|remove|put)(?:First|Last)|(?:first|last|pollFirst|pollLast)Entry|reversed|repeat|clamp|ceil(?:Div|Mod)|ofVirtual|newHash(?:Map|Set))\\(.*\\s+location: .*\\b(?:\\w*List|\\w*Deque|Stack|Vector|(?:Linked|Tree|Sorted|Navigable)\\w*|Math|Thread|StringBuilder|class Hash\\w+)\\b"));

  private NewerJava() {}

  /** The same error, headed by the Java version if that may be its cause. */
  public static CompileError explain(CompileError error, List<ParsedSource> sources) {
    Stream<Feature> compact =
        sources.stream()
            .filter(
                source ->
                    JavaSyntax.isCompact(source)
                        && JavaSyntax.hasPairedBraces(source)
                        && error.reason().contains(source.name()))
            .map(source -> new Feature(25, "a main method outside any class", ""));
    return Stream.concat(compact, FEATURES.stream())
        .filter(it -> it.release() > RUNNING && it.sign().matcher(error.reason()).find())
        .findFirst()
        .map(
            it ->
                new CompileError(
                    "%s needs Java %s, and the judge runs on Java %s; %s\n%s"
                        .formatted(it.name(), it.release(), RUNNING, ADVICE, error.reason())))
        .orElse(error);
  }
}
