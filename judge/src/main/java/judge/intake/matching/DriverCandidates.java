package judge.intake.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.intake.matching.ProblemMatch.Kind;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceDependencies;
import judge.intake.source.SourceDependencies.Closure;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadedFile;
import judge.language.supported.Languages;
import judge.model.NamedFile;
import judge.model.Problem;

/**
 * Finds a student's programs for a problem that brings its own main, the driver. Such a program is
 * what the driver needs of the student's sources.
 */
record DriverCandidates(
    Problem problem,
    Map<SourceFile, Integer> ages,
    List<UploadedFile> attachments,
    ProblemNameMatcher problems) {
  private static final int MOST_ROOTS = 20;

  /**
   * The programs, with these in place of any that are only their parts or the student's own driver.
   */
  List<CandidateProgram> addTo(List<CandidateProgram> programs) throws IOException {
    List<CandidateProgram> all = new ArrayList<>(programs);
    for (List<NamedFile> included : new TreeMap<>(problem.includes()).values()) {
      List<SourceFile> given = placedIn("", included);
      Optional<SourceFile> driver = given.stream().filter(DriverCandidates::isDriver).findFirst();
      if (driver.isPresent()) {
        List<CandidateProgram> driven = drivenBy(driver.get(), given, included);
        all.removeIf(
            program -> driven.stream().anyMatch(it -> isReplacedBy(program, it, driver.get())));
        all.addAll(driven);
      }
    }
    return all;
  }

  private static boolean isDriver(SourceFile source) {
    return source.mains() > 0
        && (!source.mayBeModule() || source.upload().stem().matches("(?i)main|__main__"));
  }

  private static List<SourceFile> placedIn(String folder, List<NamedFile> included)
      throws IOException {
    List<SourceFile> given = new ArrayList<>();
    for (NamedFile file : included) {
      if (Languages.reading(file).isPresent()) {
        given.add(
            SourceFile.read(
                new UploadedFile(
                    file.name(), folder + file.name(), Optional.of(file.content()), "")));
      }
    }
    return given;
  }

  private List<CandidateProgram> drivenBy(
      SourceFile driver, List<SourceFile> given, List<NamedFile> included) throws IOException {
    Set<String> givenNames =
        given.stream().map(it -> it.upload().baseName()).collect(Collectors.toSet());
    Map<SourceFile, Integer> own = new LinkedHashMap<>(ages);
    own.keySet().removeIf(it -> it.isSetAside() || givenNames.contains(it.upload().baseName()));
    SourceDependencies dependencies = new SourceDependencies(own, problems);
    Map<Set<SourceFile>, CandidateProgram> byFiles = new LinkedHashMap<>();
    List<SourceFile> roots =
        given.stream()
            .flatMap(it -> dependencies.namedBy(it).stream())
            .distinct()
            .filter(root -> root.syntax().equals(driver.syntax()) && !isHandedInAgain(root))
            .limit(MOST_ROOTS)
            .toList();
    for (SourceFile root : roots) {
      List<SourceFile> beside = placedIn(root.upload().folder(), included);
      Closure closure =
          dependencies.closure(Stream.concat(Stream.of(root), beside.stream()).toList());
      List<SourceFile> used = closure.sources().stream().filter(own::containsKey).toList();
      ProblemMatch match =
          ProblemMatch.of(used, problems).stream()
              .findFirst()
              .orElse(new ProblemMatch(problem, Kind.LAST_RESORT, true));
      if (match.isFor(problem)) {
        int age = used.stream().mapToInt(it -> own.getOrDefault(it, 0)).min().orElse(0);
        byFiles.merge(
            Set.copyOf(used),
            CandidateProgram.of(closure, beside, age, true, List.of(match), attachments),
            DriverCandidates::betterNamed);
      }
    }
    return List.copyOf(byFiles.values());
  }

  private boolean isHandedInAgain(SourceFile source) {
    return ages.entrySet().stream()
        .anyMatch(
            it ->
                it.getValue() < ages.getOrDefault(source, 0)
                    && it.getKey().upload().name().equals(source.upload().name()));
  }

  private static CandidateProgram betterNamed(CandidateProgram one, CandidateProgram other) {
    return other.matches().get(0).kind().compareTo(one.matches().get(0).kind()) < 0 ? other : one;
  }

  private boolean isReplacedBy(
      CandidateProgram program, CandidateProgram driven, SourceFile driver) {
    boolean ownDriver =
        program.main().baseName().equals(driver.upload().baseName()) && program.uses(driven.main());
    return (ownDriver || driven.uses(program.main()))
        && program.matches().stream().allMatch(it -> it.isFor(problem));
  }
}
