package judge.guest.compiler;

import com.sun.source.tree.CompilationUnitTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import judge.guest.compiler.SourceUnit.Edit;
import judge.guest.compiler.SourceUnit.Part;

/**
 * Compiles a student's code with the given files, and then the tests against both. The student's
 * code never sees the tests, so all that javac says of it may be shown.
 */
final class SuiteBuilder {
  /** A class so named would come before the package in a name such as org.junit.Assert. */
  private static final Set<String> PACKAGE_NAMES =
      Set.of("java", "javax", "org", "com", "junit", "judge");

  /** A class in one of these packages could reach what is private to it. */
  private static final Pattern CLOSED_PACKAGES =
      Pattern.compile(
          "(judge\\.guest|junit\\.(framework|runner|extensions|textui)|org\\.(junit|opentest4j|hamcrest|assertj|mockito|objenesis)"
              + "|net\\.bytebuddy|com\\.google\\.common)\\..*");

  /** No task has a student write one of these, unless the teacher's own code has it. */
  private static final Pattern NEVER_THE_STUDENTS =
      Pattern.compile(
          "Test|TestCase|Assert(ions?)?|AssertionError|MatcherAssert|(Core)?Matchers|Truth"
              + "|(Before|After)(Each|All|Class)?|Objects?|String|System|Math"
              + "|Arrays|Collections|Collectors|Integer|Long|Double|Boolean|Character");

  private static final int MOST_ERRORS_SHOWN = 5;

  /** The student's types that were left out for the teacher's or a library's, with their files. */
  final Map<String, String> replacedTypes = new TreeMap<>();

  /** The libraries' types for which the tests get one of the student's, which nobody expected. */
  final Set<String> hiddenTypes = new TreeSet<>();

  /** The first errors in the student's own files. */
  final List<String> ownErrors = new ArrayList<>();

  private final List<SourceUnit> sources;
  private final ClassFiles classes;
  private final Set<String> expectedTypes;
  private final boolean allTypesKnown;
  private final Map<SourceUnit, Set<String>> declared = new HashMap<>();
  private final Map<String, String> brokenTypes = new TreeMap<>();
  private final SuitePruner pruner = new SuitePruner(this::lackOfType);

  /**
   * Compiles nothing yet.
   *
   * @param expectedTypes the top-level types of the teacher's solution or starter code
   * @param allTypesKnown whether they are a solution's, and so all that the tests can need
   */
  SuiteBuilder(
      List<SourceUnit> sources,
      ClassFiles classes,
      Set<String> expectedTypes,
      boolean allTypesKnown) {
    this.sources = new ArrayList<>(sources);
    this.classes = classes;
    this.expectedTypes = expectedTypes;
    this.allTypesKnown = allTypesKnown;
  }

  /** Returns what was taken out of the suite. */
  List<SuiteFault> build() throws IOException {
    Compilation parsed = new Compilation(sources, classes);
    parsed.files.forEach(
        (source, file) -> declared.put(source, new HashSet<>(TypeNames.declaredIn(file).keySet())));
    Set<String> teachers = typesOf(Set.of(Part.GIVEN, Part.TESTS));
    parsed.files.forEach(
        (source, file) -> {
          if (source.part == Part.OWN) {
            leaveOutCopies(source, file, parsed, teachers);
          }
        });
    compile(Set.of(Part.OWN, Part.GIVEN));
    parsed.files.forEach(
        (source, file) -> {
          if (source.part == Part.TESTS) {
            keepMeaningOfNames(source, file, parsed);
          }
        });
    compile(Set.of(Part.TESTS));
    return pruner.faults;
  }

  private Set<String> typesOf(Set<Part> parts) {
    return sources.stream()
        .filter(it -> parts.contains(it.part))
        .flatMap(it -> typesIn(it).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<String> typesIn(SourceUnit source) {
    return Objects.requireNonNull(declared.get(source));
  }

  private void leaveOutCopies(
      SourceUnit source, CompilationUnitTree file, Compilation parsed, Set<String> teachers) {
    List<Edit> edits = new ArrayList<>();
    TypeNames.declaredIn(file)
        .forEach(
            (name, type) -> {
              if (teachers.contains(name)
                  || classes.isInALibrary(name)
                  || (CLOSED_PACKAGES.matcher(name).matches() && !expectedTypes.contains(name))
                  || PACKAGE_NAMES.contains(TypeNames.simple(name))) {
                replacedTypes.put(name, source.getName());
                typesIn(source).remove(name);
                int start = parsed.start(file, type);
                edits.add(new Edit(start, Math.max(start, parsed.end(file, type)), ""));
              }
            });
    source.apply(edits);
    if (!edits.isEmpty() && typesIn(source).isEmpty()) {
      sources.remove(source);
    }
  }

  /**
   * A class in a test's package hides one that the test imports with a star. So a student's own
   * Assertions must not replace JUnit's, nor java.util.Stack stand in for a missing one.
   */
  private void keepMeaningOfNames(SourceUnit source, CompilationUnitTree file, Compilation parsed) {
    String home = TypeNames.packageOf(file);
    List<String> imported = TypeNames.importedPackages(file);
    StringBuilder imports = new StringBuilder();
    for (String type : typesOf(Set.of(Part.OWN))) {
      String name = TypeNames.simple(type);
      if (TypeNames.packageOf(type).equals(home)
          && !expectedTypes.contains(type)
          && !TypeNames.settles(file, name)) {
        Optional<String> hidden =
            imported.stream()
                .map(it -> it + "." + name)
                .filter(it -> classes.isInALibrary(it) || expectedTypes.contains(it))
                .findFirst();
        if (allTypesKnown || NEVER_THE_STUDENTS.matcher(name).matches()) {
          hidden.ifPresent(it -> imports.append("import ").append(it).append(';'));
        } else {
          hidden.filter(it -> TypeNames.uses(file, name)).ifPresent(hiddenTypes::add);
        }
      }
    }
    int afterPackage = file.getPackage() == null ? 0 : parsed.end(file, file.getPackage());
    source.apply(List.of(new Edit(afterPackage, afterPackage, imports.toString())));

    Set<String> ofTests = typesOf(Set.of(Part.TESTS));
    Stream.concat(expectedTypes.stream(), brokenTypes.keySet().stream())
        .filter(it -> !classes.has(it) && !ofTests.contains(it) && !classes.isInALibrary(it))
        .filter(
            it ->
                TypeNames.packageOf(it).equals(home) || imported.contains(TypeNames.packageOf(it)))
        .filter(it -> !TypeNames.settles(file, TypeNames.simple(it)))
        .forEach(it -> source.absentTypes.put(TypeNames.simple(it), lackOfType(it)));
  }

  private Lack lackOfType(String type) {
    String name = TypeNames.simple(type);
    for (Map.Entry<String, String> broken : brokenTypes.entrySet()) {
      if (TypeNames.simple(broken.getKey()).equals(name)) {
        return new Lack(
            "the class " + type + ", which does not compile: " + broken.getValue(), "", "");
      }
    }
    String remark =
        typesOf(Set.of(Part.OWN)).stream()
            .filter(it -> !it.equals(type) && TypeNames.simple(it).equalsIgnoreCase(name))
            .findFirst()
            .map(
                it ->
                    inPackage(type)
                        + "; what was handed in is "
                        + TypeNames.simple(it)
                        + inPackage(it))
            .orElse("");
    return Lack.ofType(type, remark);
  }

  private static String inPackage(String type) {
    String name = TypeNames.packageOf(type);
    return name.isEmpty() ? " (in no package)" : " (in the package " + name + ")";
  }

  /** Each round takes something out, so the rounds end. */
  private void compile(Set<Part> parts) throws IOException {
    while (true) {
      List<SourceUnit> chosen = sources.stream().filter(it -> parts.contains(it.part)).toList();
      if (chosen.isEmpty()) {
        return;
      }
      Compilation compilation = new Compilation(chosen, classes);
      if (compilation.errors.isEmpty()) {
        compilation.task.analyze();
      }
      if (!takeOutErrors(compilation)) {
        compilation.task.generate();
        if (compilation.errors.isEmpty()) {
          return;
        }
        classes.forget(parts);
        if (!dropBrokenFiles(compilation)) {
          throw new IOException(Compilation.describe(compilation.errors.get(0)));
        }
      }
    }
  }

  private boolean takeOutErrors(Compilation compilation) {
    if (dropBrokenFiles(compilation)) {
      return true;
    }
    LackFinder finder =
        new LackFinder(
            compilation, typesOf(Set.of(Part.OWN, Part.GIVEN)), typesOf(Set.of(Part.TESTS)));
    boolean pruned = false;
    for (Map.Entry<SourceUnit, CompilationUnitTree> file : compilation.files.entrySet()) {
      pruned |= pruner.prune(file.getKey(), file.getValue(), finder);
    }
    return pruned;
  }

  /** A student's file goes whole, and costs the tests that need it. */
  private boolean dropBrokenFiles(Compilation compilation) {
    boolean first = ownErrors.isEmpty();
    boolean dropped = false;
    for (SourceUnit source : compilation.files.keySet()) {
      List<Diagnostic<? extends JavaFileObject>> errors = compilation.errorsIn(source);
      if (source.part == Part.OWN && !errors.isEmpty()) {
        String cause = causeOf(errors.get(0));
        typesIn(source).forEach(type -> brokenTypes.put(type, cause));
        errors.stream()
            .limit(first ? Math.max(0, MOST_ERRORS_SHOWN - ownErrors.size()) : 0)
            .forEach(it -> ownErrors.add(it.toString()));
        sources.remove(source);
        dropped = true;
      }
    }
    return dropped;
  }

  /** A file may fail only because one that it uses has. */
  private String causeOf(Diagnostic<? extends JavaFileObject> error) {
    String message = Compilation.describe(error).replaceAll("\\s+", " ");
    return brokenTypes.entrySet().stream()
        .filter(
            it ->
                message.matches(
                    ".*symbol: (class|variable) "
                        + Pattern.quote(TypeNames.simple(it.getKey()))
                        + "\\b.*"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(message);
  }
}
