package judge.intake;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.MULTILINE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import judge.files.TextDecoder;

/** A source file, read just far enough to tell which program it belongs to. */
final class Source {
  private static final String NAME = "[\\p{L}\\p{N}_$]++";
  private static final Pattern JAVA_MAIN = Pattern.compile("\\bvoid\\s++main\\s*+\\(");
  private static final Pattern C_MAIN = Pattern.compile("\\bmain\\s*+\\(");
  private static final Pattern PASCAL_UNIT = Pattern.compile("\\s*+unit\\s", CASE_INSENSITIVE);
  private static final Pattern PASCAL_PROGRAM =
      Pattern.compile("\\A\\s*+program\\s++(\\w++)", CASE_INSENSITIVE);
  private static final Pattern PACKAGE = Pattern.compile("\\A\\s*+package\\s++([^;\\s]++)");
  private static final Pattern TYPE_OR_BRACE =
      Pattern.compile("[{}]|\\b(?:class|interface|enum|record)\\s++(" + NAME + ")");
  private static final Pattern TEST_LIBRARY =
      Pattern.compile(
          "^[ \\t]*+(?:import|from)\\s++(?:static\\s++)?"
              + "(?:org\\.junit|junit\\.|org\\.testng|unittest\\b|pytest\\b)",
          MULTILINE);

  private final Upload upload;
  private final Dialect dialect;
  private final String text;
  private final String code;
  private final String javaPackage;
  private final int mains;
  private final List<String> topLevelNames = new ArrayList<>();
  private final List<String> nestedNames = new ArrayList<>();

  private Source(Upload upload, Dialect dialect, String text) {
    this.upload = upload;
    this.dialect = dialect;
    this.text = text;
    this.code = dialect.codeOf(text);
    Matcher declaration = PACKAGE.matcher(code);
    this.javaPackage = dialect == Dialect.JAVA && declaration.find() ? declaration.group(1) : "";
    this.mains =
        switch (dialect) {
          case JAVA -> (int) JAVA_MAIN.matcher(code).results().count();
          case C -> !isHeader() && C_MAIN.matcher(code).find() ? 1 : 0;
          case PASCAL ->
              upload.extension().equals("inc") || PASCAL_UNIT.matcher(code).lookingAt() ? 0 : 1;
          case PYTHON, FOREIGN -> code.isBlank() ? 0 : 1;
        };
    findNames();
  }

  static Source read(Upload upload, Dialect dialect) throws IOException {
    return new Source(upload, dialect, TextDecoder.read(upload.content().orElseThrow()));
  }

  private void findNames() {
    if (dialect == Dialect.PASCAL) {
      PASCAL_PROGRAM.matcher(code).results().forEach(it -> topLevelNames.add(it.group(1)));
    } else if (dialect == Dialect.JAVA) {
      int depth = 0;
      for (Matcher found = TYPE_OR_BRACE.matcher(code); found.find(); ) {
        if (found.group(1) != null) {
          (depth <= 0 ? topLevelNames : nestedNames).add(found.group(1));
        } else {
          depth += found.group().equals("{") ? 1 : -1;
        }
      }
    }
  }

  Upload upload() {
    return upload;
  }

  Path content() {
    return upload.content().orElseThrow();
  }

  Dialect dialect() {
    return dialect;
  }

  String text() {
    return text;
  }

  /** Without comments and literals. */
  String code() {
    return code;
  }

  /** Or "". */
  String javaPackage() {
    return javaPackage;
  }

  /** How many places it has where a program could start. */
  int mains() {
    return mains;
  }

  /** Its top-level Java types, or its Pascal program's name. */
  List<String> topLevelNames() {
    return topLevelNames;
  }

  List<String> nestedNames() {
    return nestedNames;
  }

  boolean isHeader() {
    return dialect == Dialect.C && upload.extension().startsWith("h");
  }

  /** A stray import in a program that can be started does not make it a test. */
  boolean usesTestLibrary() {
    return TEST_LIBRARY.matcher(code).find()
        && (dialect == Dialect.PYTHON
            ? code.contains("def test")
            : mains == 0 || code.contains("@Test"));
  }
}
