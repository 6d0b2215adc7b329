package judge.language.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.model.FileName;

/**
 * A language's comments, entry points and imports. The defaults suit one in which each file is a
 * whole program. Sources can need each other only if they share one syntax, as C and C++ do.
 */
public interface SourceSyntax {
  /** A name in a source. */
  Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");

  /** Where two open alike, the longer comes first. */
  List<Span> commentsAndLiterals();

  /** {@code code} has no comments or literals. */
  default Outline outline(FileName file, String code) {
    return Outline.of(!code.isBlank());
  }

  /** The names by which other sources can ask for this one. */
  default List<String> offeredNames(ParsedSource source) {
    return List.of();
  }

  /**
   * The names by which this source may be asking for others. Those that none offers do no harm.
   *
   * @param all the student's sources, this one included
   */
  default Stream<String> mentionedNames(ParsedSource source, List<ParsedSource> all) {
    return Stream.empty();
  }

  /** Whether {@code user} could mean {@code other} by a name that it offers. */
  default boolean canSee(ParsedSource user, ParsedSource other, String name, boolean sameAttempt) {
    return true;
  }

  /**
   * Whether the compiler would look for its content under its file's name, so that it wins a tie.
   */
  default boolean isNamedForItsContent(ParsedSource source) {
    return false;
  }

  /** Whether a source that can be started is no program of its own, if another imports it. */
  default boolean mayBeModule(ParsedSource source) {
    return false;
  }

  /** Whether it is one of the student's own unit tests. */
  default boolean isUnitTest(ParsedSource source) {
    return false;
  }

  /** Whether a text that was saved with no extension is beyond doubt a program in this language. */
  default boolean recognises(String text) {
    return false;
  }

  static Stream<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }
}
