package judge.intake.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceDependencies.Closure;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadedFile;
import judge.language.junit.SuiteToolchain;
import judge.language.syntax.SourceSyntax;
import judge.model.Problem;
import judge.model.Suite;

/**
 * Finds a student's answer to a JUnit problem, which has no main: the classes that the suite names,
 * with all that those name.
 */
final class SuiteCandidates {
  /** A larger project is likelier a whole term's work, of which the tests need a small part. */
  private static final int MOST_FILES_TAKEN_WHOLE = 100;

  private static final int MOST_ROOTS = 20;

  private final Problem problem;
  private final ProblemNameMatcher problems;
  private final Map<SourceFile, Integer> ages = new LinkedHashMap<>();
  private final Set<String> wanted;

  SuiteCandidates(Problem problem, Map<SourceFile, Integer> all, ProblemNameMatcher problems)
      throws IOException {
    this.problem = problem;
    this.problems = problems;
    wanted = problems.namesInSuiteOf(problem);
    all.forEach(
        (source, age) -> {
          if (SuiteToolchain.isSource(source.upload())) {
            ages.put(source, age);
          }
        });
  }

  private boolean isWanted(SourceFile source) {
    return namesOf(source).stream().anyMatch(wanted::contains);
  }

  /** In lower case, so that a class that is misnamed only so is found, and its author told. */
  private static List<String> namesOf(SourceFile source) {
    List<String> names =
        source.topLevelNames().isEmpty() ? List.of(source.upload().stem()) : source.topLevelNames();
    return names.stream().map(it -> it.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * The best for each attempt; several only if the student has as many equal copies of a project.
   */
  List<CandidateProgram> programs(List<UploadedFile> attachments) {
    List<CandidateProgram> programs = new ArrayList<>();
    for (int age : new TreeSet<>(ages.values())) {
      Map<String, List<SourceFile>> byRoot =
          ages.keySet().stream()
              .filter(it -> ageOf(it) == age)
              .filter(it -> isWanted(it) || (!it.isSetAside() && problems.all().size() == 1))
              .collect(
                  Collectors.groupingBy(
                      SuiteCandidates::rootOf, TreeMap::new, Collectors.toList()));
      Comparator<List<SourceFile>> bestFirst = bestRootFirst();
      List<List<SourceFile>> roots =
          byRoot.values().stream().sorted(bestFirst).limit(MOST_ROOTS).toList();
      Set<List<SourceFile>> seen = new HashSet<>();
      for (List<SourceFile> root : roots) {
        Closure closure = closure(root, age);
        if (bestFirst.compare(root, roots.get(0)) == 0 && seen.add(closure.sources())) {
          ProblemMatch match = new ProblemMatch(problem, ProblemMatch.Kind.CLASS_NAME, false);
          programs.add(
              CandidateProgram.of(closure, List.of(), age, true, List.of(match), attachments));
        }
      }
    }
    return programs;
  }

  /** The folder from which its package's folders start, or else its own. */
  private static String rootOf(SourceFile source) {
    String folder = source.upload().folder();
    String ofPackage =
        source.packageName().isEmpty() ? "" : source.packageName().replace('.', '/') + "/";
    return ("/" + folder).endsWith("/" + ofPackage)
        ? folder.substring(0, folder.length() - ofPackage.length())
        : folder;
  }

  private Comparator<List<SourceFile>> bestRootFirst() {
    return Comparator.<List<SourceFile>, Boolean>comparing(
            root -> root.stream().noneMatch(it -> isWanted(it) && !it.isSetAside()))
        .thenComparing(root -> root.stream().noneMatch(this::isWanted))
        .thenComparing(root -> !liesInItsFolder(root.get(0)))
        .thenComparingLong(
            root ->
                -root.stream()
                    .flatMap(it -> namesOf(it).stream())
                    .filter(wanted::contains)
                    .distinct()
                    .count())
        .thenComparing(root -> !("/" + rootOf(root.get(0))).matches(".*/src/(main/java/)?"));
  }

  private boolean liesInItsFolder(SourceFile source) {
    return problemsOfFolders(source).contains(problem.name());
  }

  private boolean liesInAnothersFolder(SourceFile source) {
    return !problemsOfFolders(source).isEmpty() && !liesInItsFolder(source);
  }

  private List<String> problemsOfFolders(SourceFile source) {
    return source.upload().folders().stream()
        .flatMap(folder -> problems.within(folder).stream())
        .map(Problem::name)
        .toList();
  }

  /** Of each class, the copy that is nearest to the root. */
  private Closure closure(List<SourceFile> root, int age) {
    Comparator<SourceFile> nearest =
        Comparator.comparing(SourceFile::isSetAside)
            .thenComparingInt(this::ageOf)
            .thenComparing(it -> !root.contains(it))
            .thenComparingInt(it -> -it.upload().sharedFolders(root.get(0).upload()))
            .thenComparing(it -> !isWanted(it))
            .thenComparing(it -> !it.syntax().isNamedForItsContent(it.parsed()));
    List<SourceFile> pool =
        new ArrayList<>(
            ages.keySet().stream().filter(it -> ageOf(it) >= age).sorted(nearest).toList());
    boolean whole = problems.all().size() == 1 && root.size() <= MOST_FILES_TAKEN_WHOLE;
    Set<String> names = new HashSet<>(wanted);
    // A test, a tool's file or another problem's is taken only if the code cannot do without it.
    // Within the root, a folder of another problem's name is only a package.
    Set<SourceFile> remote =
        pool.stream()
            .filter(
                it ->
                    (it.isSetAside() && !isWanted(it))
                        || (!root.contains(it)
                            && liesInAnothersFolder(it)
                            && liesInItsFolder(root.get(0))))
            .collect(Collectors.toSet());
    Set<String> exactNames =
        new HashSet<>(
            problem.suite().map(Suite::expectedTypes).orElse(List.of()).stream()
                .map(it -> it.substring(it.lastIndexOf('.') + 1))
                .toList());
    Map<String, SourceFile> byType = new HashMap<>();
    Closure closure = new Closure(new ArrayList<>(), new ArrayList<>());
    for (boolean grown = true; grown; ) {
      List<SourceFile> named =
          pool.stream()
              .filter(
                  it ->
                      remote.contains(it)
                          ? it.topLevelNames().stream().anyMatch(exactNames::contains)
                          : (namesOf(it).stream().anyMatch(names::contains)
                              || (whole && root.contains(it))))
              .toList();
      pool.removeAll(new HashSet<>(named));
      for (SourceFile source : named) {
        if (take(source, byType, closure)) {
          source.parsed().words().forEach(exactNames::add);
          SourceSyntax.words(source.parsed().text())
              .forEach(it -> names.add(it.toLowerCase(Locale.ROOT)));
        }
      }
      grown = !named.isEmpty();
    }
    if (closure.sources().isEmpty()) {
      closure.sources().add(root.get(0));
    }
    closure
        .sources()
        .sort(
            Comparator.<SourceFile, Boolean>comparing(it -> !isWanted(it))
                .thenComparing(it -> it.upload().baseName()));
    return closure;
  }

  /** Returns false if a nearer file has one of its classes. */
  private boolean take(SourceFile source, Map<String, SourceFile> byType, Closure closure) {
    List<String> types =
        source.topLevelNames().stream().map(it -> source.packageName() + "." + it).toList();
    Optional<SourceFile> nearer =
        types.stream().map(byType::get).filter(Objects::nonNull).findFirst();
    if (nearer.isEmpty()) {
      types.forEach(type -> byType.put(type, source));
      closure.sources().add(source);
    } else if (ageOf(source) == ageOf(nearer.get())
        && !source.isSetAside()
        && !(liesInAnothersFolder(source) && liesInItsFolder(nearer.get()))
        && !source.parsed().text().equals(nearer.get().parsed().text())) {
      closure.rivals().add(source);
    }
    return nearer.isEmpty();
  }

  private int ageOf(SourceFile source) {
    return ages.getOrDefault(source, 0);
  }
}
