package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import judge.model.NamedFile;

/**
 * Tells a package's Python 2 programs from its Python 3 ones. Old packages give both the extension
 * .py, and often no #! line. It is never asked about a student's program, whose {@code print x} is
 * a mistake.
 */
final class Python2Detector {
  private static final long LARGEST_BYTES = 1 << 20;
  private static final Pattern ASKS_FOR_3 = Pattern.compile("\\A#!.*(python|pypy)3");

  /** A string that is never closed matches too, or each quote in it would be tried anew. */
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "#[^\\n]*+|(\"{3}|'{3})(?:\\\\.|(?!\\1).)*+\\1?|([\"'])(?:\\\\.|(?!\\2)[^\\n])*+\\2?",
          Pattern.DOTALL);

  /** What Python 3 cannot parse, in code whose strings have been emptied. */
  private static final Pattern OLD_SYNTAX =
      Pattern.compile(
          String.join(
              "|",
              "(?:^|[:;])[ \\t]*+(?:print|exec)[ \\t]*+(?:>>|[\"{]|\\b(?!(?:if|else|for|in|is|and|or)\\b)\\w)",
              "^[ \\t]*+(?:except|raise)[ \\t]++(?:[\\w.]++|\\([\\w., ]*+\\))[ \\t]*+,",
              "\\blambda[ \\t]*+\\(",
              "(?<![\\w.]|[\\d.][eE][+-])(?:\\d++[lL]|0++[1-7]\\d*+)(?![\\w.])",
              "<>|`"),
          Pattern.MULTILINE);

  /** What Python 3 parses but no longer has. */
  private static final Pattern OLD_NAME =
      Pattern.compile(
          "(?<![\\w.])(raw_input|xrange|unichr|basestring|cStringIO|long(?=\\())\\b"
              + "|\\.(iteritems|iterkeys|itervalues|has_key|maxint)\\b");

  private static final Pattern SUITS_BOTH =
      Pattern.compile(
          "\\b(NameError|ImportError|AttributeError|version_info|six)\\b|sys\\.version");

  private Python2Detector() {}

  static boolean isPython2(List<NamedFile> files) throws IOException {
    if (files.stream().anyMatch(it -> it.extension().matches("\\.(c|cc|cpp|cxx|java|pas)"))) {
      return false;
    }
    StringBuilder code = new StringBuilder();
    for (NamedFile file : files) {
      if (file.extension().equals(".py") && Files.size(file.content()) <= LARGEST_BYTES) {
        String text = Files.readString(file.content(), ISO_8859_1);
        if (ASKS_FOR_3.matcher(text).find()) {
          return false;
        }
        code.append(withoutCommentsAndStrings(text)).append('\n');
      }
    }
    return OLD_SYNTAX.matcher(code).find() || needsOldName(code);
  }

  private static String withoutCommentsAndStrings(String text) {
    return COMMENT_OR_STRING
        .matcher(text)
        .replaceAll(found -> text.charAt(found.start()) == '#' ? "" : "\"\"");
  }

  /** A program that was ported may define the old name, or use it only where it exists. */
  private static boolean needsOldName(CharSequence code) {
    return !SUITS_BOTH.matcher(code).find()
        && OLD_NAME
            .matcher(code)
            .results()
            .map(found -> found.group().replace(".", ""))
            .distinct()
            .anyMatch(name -> !isDefined(name, code));
  }

  private static boolean isDefined(String name, CharSequence code) {
    String definition =
        "\\b(?:def|as)[ \\t]++NAME\\b|\\bNAME[ \\t]*+=(?!=)|\\btry:\\s*+.{0,200}\\bNAME$";
    return Pattern.compile(definition.replace("NAME", name), Pattern.MULTILINE)
        .matcher(code)
        .find();
  }
}
