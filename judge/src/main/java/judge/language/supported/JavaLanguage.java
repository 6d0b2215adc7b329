package judge.language.supported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.Diagnosis;
import judge.language.Language;
import judge.language.LanguageContext;
import judge.language.LanguageDescription;
import judge.language.LanguageDescription.Sample;
import judge.language.Program;
import judge.language.RelatedFiles;
import judge.language.Toolchain;
import judge.language.jvm.JavacClient;
import judge.language.jvm.JvmCommands;
import judge.language.jvm.JvmDiagnostics;
import judge.language.jvm.MainClassFinder;
import judge.language.syntax.Outline;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.language.syntax.Span;
import judge.model.FileName;
import judge.model.Limits;
import judge.sandbox.Command;
import judge.sandbox.Exit;

/** Java, by the JDK that runs the judge. */
public final class JavaLanguage implements Language {
  public static final LanguageDescription DESCRIPTION =
      new LanguageDescription(
          "java",
          "Java",
          List.of(".java"),
          RelatedFiles.NONE
              .withCompiled(".class")
              .withProject(
                  ".gradle",
                  ".kts",
                  ".properties",
                  ".mf",
                  ".ctxt",
                  ".bluej",
                  "gradlew",
                  "mvnw",
                  "gradle-wrapper",
                  "module-info",
                  "package-info")
              .withToolFolders("nbproject"),
          new Syntax(),
          new Sample(
              "Main.java",
              "class Main { public static void main(String[] args) { System.out.println(42); } }\n"),
          JavaLanguage::new);

  private final JvmCommands jvmCommands;
  private final JavacClient javac;

  private JavaLanguage(LanguageContext context) {
    this.jvmCommands = context.jvmCommands();
    this.javac = context.javac();
  }

  @Override
  public LanguageDescription description() {
    return DESCRIPTION;
  }

  @Override
  public Toolchain toolchain() {
    return jvmCommands.toolchain();
  }

  @Override
  public String compile(BuildSpec spec, Path out) throws IOException, CompileError {
    javac.compile(spec, out);
    return MainClassFinder.find(spec, out);
  }

  @Override
  public Command command(Program program, Limits limits, Path folder, List<String> args)
      throws IOException {
    return jvmCommands.fresh(program, limits, folder).withArguments(args);
  }

  @Override
  public Optional<Diagnosis> diagnose(Program program, Limits limits, Exit exit, String errors) {
    return JvmDiagnostics.diagnose(program, limits, exit, errors);
  }

  private static final class Syntax implements SourceSyntax {
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s++main\\s*+\\(");
    private static final Pattern USUAL_MAIN =
        Pattern.compile(
            "\\bstatic\\s++(?:public\\s++)?void\\s++main\\s*+\\(\\s*+(?:final\\s++)?String");
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*+package\\s++([^;\\s]++)");
    private static final Pattern TYPE_OR_BRACE =
        Pattern.compile("[{}]|\\b(?:class|interface|enum|record)\\s++(" + WORD.pattern() + ")");
    private static final Pattern TEST_LIBRARY =
        Pattern.compile(
            "(?m)^[ \\t]*+import\\s++(?:static\\s++)?(?:org\\.junit|junit\\.|org\\.testng)");
    private static final List<String> JDK_PACKAGES =
        List.of("java.lang.", "java.util.", "java.io.", "java.math.");

    @Override
    public List<Span> commentsAndLiterals() {
      return Span.LIKE_C;
    }

    @Override
    public Outline outline(FileName file, String code) {
      List<String> topLevel = new ArrayList<>();
      List<String> nested = new ArrayList<>();
      int depth = 0;
      for (Matcher found = TYPE_OR_BRACE.matcher(code); found.find(); ) {
        if (found.group(1) != null) {
          (depth <= 0 ? topLevel : nested).add(found.group(1));
        } else {
          depth += found.group().equals("{") ? 1 : -1;
        }
      }
      Matcher declaration = PACKAGE.matcher(code);
      int mains = (int) MAIN.matcher(code).results().count();
      return new Outline(mains, declaration.find() ? declaration.group(1) : "", topLevel, nested);
    }

    @Override
    public List<String> offeredNames(ParsedSource source) {
      List<String> types = source.outline().topLevelNames();
      return types.isEmpty() ? List.of(source.stem()) : types;
    }

    @Override
    public Stream<String> mentionedNames(ParsedSource source, List<ParsedSource> all) {
      Set<String> own = new HashSet<>(source.outline().topLevelNames());
      own.addAll(source.outline().nestedNames());
      return SourceSyntax.words(source.code()).filter(word -> !own.contains(word));
    }

    @Override
    public boolean canSee(ParsedSource user, ParsedSource other, String name, boolean sameAttempt) {
      String from = other.outline().packageName();
      if (!from.equals(user.outline().packageName())) {
        return !from.isEmpty() && user.code().contains(from + ".");
      }
      // A class of the student's hides the JDK's, but not from another project or attempt.
      return (other.folder().equals(user.folder()) && sameAttempt) || !isInJdk(name);
    }

    private static boolean isInJdk(String name) {
      return JDK_PACKAGES.stream()
          .anyMatch(it -> Class.forName(Object.class.getModule(), it + name) != null);
    }

    @Override
    public boolean isNamedForItsContent(ParsedSource source) {
      return source.outline().topLevelNames().contains(source.stem());
    }

    /** A stray import in a program that can be started does not make it a test. */
    @Override
    public boolean isUnitTest(ParsedSource source) {
      return TEST_LIBRARY.matcher(source.code()).find()
          && (source.outline().mains() == 0 || source.code().contains("@Test"));
    }

    @Override
    public boolean recognises(String text) {
      return USUAL_MAIN.matcher(text).find();
    }
  }
}
