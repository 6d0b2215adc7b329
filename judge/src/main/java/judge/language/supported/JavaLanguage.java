package judge.language.supported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;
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
import judge.language.syntax.ParsedSource;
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
                  "module-info.java",
                  "package-info.java")
              .withToolFolders("nbproject"),
          new JavaSyntax(),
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
    // IDEs add module-info.java, which would turn the program into a module.
    List<ParsedSource> sources =
        spec.parsed(it -> isSource(it) && !it.baseName().equals("module-info.java"));
    Optional<ParsedSource> entry = spec.soleEntry(sources);
    try {
      compileAllOrWhatIsNeeded(spec, sources, entry, out);
      for (ParsedSource source : sources) {
        if (!className(source).isEmpty()) {
          MainClassFinder.renameSource(out, className(source) + ".java", source.baseName());
        }
      }
      return MainClassFinder.find(spec, out, entry);
    } catch (CompileError error) {
      throw NewerJava.explain(error, sources);
    }
  }

  /** First as {@code javac *.java}, which keeps the classes that are loaded by name. */
  private void compileAllOrWhatIsNeeded(
      BuildSpec spec, List<ParsedSource> sources, Optional<ParsedSource> entry, Path out)
      throws IOException, CompileError {
    try {
      javac.compile(spec, sources.stream().map(it -> unit(it, false)).toList(), out);
    } catch (CompileError together) {
      if (entry.isEmpty() || sources.size() == 1) {
        throw together;
      }
      compileWhatIsNeeded(spec, sources, entry.get(), out);
    }
  }

  private void compileWhatIsNeeded(
      BuildSpec spec, List<ParsedSource> sources, ParsedSource entry, Path out)
      throws IOException, CompileError {
    // Of two files that declare one type, javac takes the first.
    List<JavacClient.Unit> units =
        sources.stream()
            .sorted(Comparator.comparing(it -> !DESCRIPTION.syntax().isNamedForItsContent(it)))
            .map(it -> unit(it, !it.equals(entry)))
            .toList();
    try {
      javac.compile(spec, units, out);
    } catch (CompileError error) {
      List<ParsedSource> rest =
          sources.stream().filter(it -> !hidesTheJdk(it, entry, sources)).toList();
      if (rest.size() == sources.size()) {
        throw error;
      }
      try {
        compileWhatIsNeeded(spec, rest, entry, out);
      } catch (CompileError withoutThem) {
        throw error;
      }
    }
  }

  /** Whether it is another program, whose own Stack or Scanner this one may never have met. */
  private static boolean hidesTheJdk(
      ParsedSource other, ParsedSource entry, List<ParsedSource> all) {
    return !other.equals(entry)
        && other.outline().mains() > 0
        && other.outline().topLevelNames().stream()
            .anyMatch(
                name ->
                    all.stream()
                        .anyMatch(
                            it ->
                                !it.equals(other)
                                    && it.words().contains(name)
                                    && JavaSyntax.importsFromJdk(it, name)));
  }

  private static JavacClient.Unit unit(ParsedSource source, boolean onDemand) {
    String prefix =
        source.outline().packageName().isEmpty() ? "" : source.outline().packageName() + ".";
    List<String> names = source.outline().topLevelNames();
    List<String> types =
        (names.isEmpty() ? List.of(source.stem().replace(' ', '_')) : names)
            .stream().map(prefix::concat).toList();
    return new JavacClient.Unit(source.name(), className(source), onDemand ? types : List.of());
  }

  /** Whether its main method stands outside any class, so that its file names the class. */
  public static boolean isCompact(ParsedSource source) {
    return JavaSyntax.isCompact(source);
  }

  /** A compact source's class is named after its file, which a browser may call "Main (1).java". */
  private static String className(ParsedSource source) {
    boolean fit =
        SourceVersion.isIdentifier(source.stem())
            && !SourceVersion.isKeyword(source.stem())
            && source.extension().equals(".java");
    return fit || !JavaSyntax.isCompact(source) ? "" : "_" + source.stem().replaceAll("\\W", "_");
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
}
