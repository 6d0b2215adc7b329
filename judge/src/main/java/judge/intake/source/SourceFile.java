package judge.intake.source;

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
public final class SourceFile {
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

  private final UploadedFile upload;
  private final SourceSyntax syntax;
  private final String text;
  private final String code;
  private final String javaPackage;
  private final int mains;
  private final List<String> topLevelNames = new ArrayList<>();
  private final List<String> nestedNames = new ArrayList<>();

  private SourceFile(UploadedFile upload, SourceSyntax syntax, String text) {
    this.upload = upload;
    this.syntax = syntax;
    this.text = text;
    this.code = syntax.codeOf(text);
    Matcher declaration = PACKAGE.matcher(code);
    this.javaPackage =
        syntax == SourceSyntax.JAVA && declaration.find() ? declaration.group(1) : "";
    this.mains =
        switch (syntax) {
          case JAVA -> (int) JAVA_MAIN.matcher(code).results().count();
          case C -> !isHeader() && C_MAIN.matcher(code).find() ? 1 : 0;
          case PASCAL ->
              upload.extension().equals("inc") || PASCAL_UNIT.matcher(code).lookingAt() ? 0 : 1;
          case PYTHON, FOREIGN -> code.isBlank() ? 0 : 1;
        };
    findNames();
  }

  public static SourceFile read(UploadedFile upload, SourceSyntax syntax) throws IOException {
    return new SourceFile(upload, syntax, TextDecoder.read(upload.content().orElseThrow()));
  }

  private void findNames() {
    if (syntax == SourceSyntax.PASCAL) {
      PASCAL_PROGRAM.matcher(code).results().forEach(it -> topLevelNames.add(it.group(1)));
    } else if (syntax == SourceSyntax.JAVA) {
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

  public UploadedFile upload() {
    return upload;
  }

  Path content() {
    return upload.content().orElseThrow();
  }

  public SourceSyntax dialect() {
    return syntax;
  }

  public String text() {
    return text;
  }

  /** Without comments and literals. */
  String code() {
    return code;
  }

  /** Or "". */
  public String javaPackage() {
    return javaPackage;
  }

  /** How many places it has where a program could start. */
  public int mains() {
    return mains;
  }

  /** Its top-level Java types, or its Pascal program's name. */
  public List<String> topLevelNames() {
    return topLevelNames;
  }

  List<String> nestedNames() {
    return nestedNames;
  }

  boolean isHeader() {
    return syntax == SourceSyntax.C && upload.extension().startsWith("h");
  }

  /** A stray import in a program that can be started does not make it a test. */
  boolean usesTestLibrary() {
    return TEST_LIBRARY.matcher(code).find()
        && (syntax == SourceSyntax.PYTHON
            ? code.contains("def test")
            : mains == 0 || code.contains("@Test"));
  }
}
