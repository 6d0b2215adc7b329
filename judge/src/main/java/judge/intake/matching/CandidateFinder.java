package judge.intake.matching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import judge.intake.matching.ProblemMatch.Kind;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceDependencies;
import judge.intake.source.SourceDependencies.Closure;
import judge.intake.source.SourceFile;
import judge.intake.source.UploadedFile;
import judge.model.Problem;

/** Finds the programs among one student's sources. */
public final class CandidateFinder {
  private final Map<SourceFile, Integer> ages;
  private final List<UploadedFile> attachments;
  private final ProblemNameMatcher problems;
  private final SourceDependencies dependencies;

  private CandidateFinder(
      Map<SourceFile, Integer> ages, List<UploadedFile> attachments, ProblemNameMatcher problems) {
    this.ages = ages;
    this.attachments = attachments;
    this.problems = problems;
    this.dependencies = new SourceDependencies(ages, problems);
  }

  /**
   * One for each source that has a main, for each that no other source needs, and for each that is
   * named for a problem.
   *
   * @param ages every source, with the number of attempts that came after its own
   * @param attachments the student's other files, such as libraries and data
   */
  public static List<CandidateProgram> among(
      Map<SourceFile, Integer> ages, List<UploadedFile> attachments, ProblemNameMatcher problems)
      throws IOException {
    boolean onlySuites = problems.all().stream().allMatch(it -> it.suite().isPresent());
    List<CandidateProgram> programs =
        onlySuites ? List.of() : new CandidateFinder(ages, attachments, problems).programs();
    for (Problem problem : problems.all()) {
      programs = new DriverCandidates(problem, ages, attachments, problems).addTo(programs);
    }
    List<CandidateProgram> tested = new ArrayList<>();
    for (Problem problem : problems.all()) {
      if (problem.suite().isPresent()) {
        tested.addAll(new SuiteCandidates(problem, ages, problems).programs(attachments));
      }
    }
    return Stream.concat(
            programs.stream().filter(it -> !belongsToASuite(it, tested)), tested.stream())
        .toList();
  }

  /** A class that JUnit tests may have a main for trying it out, which answers no other problem. */
  private static boolean belongsToASuite(CandidateProgram program, List<CandidateProgram> tested) {
    return program.matches().isEmpty()
        ? !program.startable() && tested.stream().anyMatch(it -> it.uses(program.main()))
        : program.matches().stream().anyMatch(it -> it.problem().suite().isPresent());
  }

  private List<CandidateProgram> programs() {
    Map<SourceFile, Closure> startable = new LinkedHashMap<>();
    Map<SourceFile, Set<SourceFile>> users = new HashMap<>();
    for (SourceFile source : ages.keySet()) {
      if (source.mains() > 0) {
        startable.put(source, dependencies.closure(List.of(source)));
      }
    }
    startable.forEach(
        (root, closure) ->
            closure.sources().stream()
                .skip(1)
                .filter(it -> !root.isSetAside())
                .forEach(it -> users.computeIfAbsent(it, key -> new HashSet<>()).add(root)));
    List<CandidateProgram> programs = new ArrayList<>();
    for (SourceFile source :
        ages.keySet().stream().sorted(Comparator.comparing(it -> it.mains() == 0)).toList()) {
      Set<SourceFile> usedBy = users.getOrDefault(source, Set.of());
      // Of two files that import each other, either may be the one to start.
      boolean part =
          source.mayBeModule()
              && usedBy.stream()
                  .anyMatch(
                      user ->
                          source.mains() == 0
                              || !users.getOrDefault(user, Set.of()).contains(source));
      if (!part && !source.isSetAside()) {
        programs.add(program(closureOf(source, startable)));
      } else {
        asFallback(source, part)
            .ifPresent(
                match ->
                    programs.add(
                        candidate(
                            closureOf(source, startable), source.mains() > 0, List.of(match))));
      }
    }
    return programs;
  }

  private Closure closureOf(SourceFile source, Map<SourceFile, Closure> known) {
    return known.computeIfAbsent(source, it -> dependencies.closure(List.of(it)));
  }

  private CandidateProgram program(Closure closure) {
    SourceFile main = closure.root();
    List<ProblemMatch> matches = ProblemMatch.of(closure.sources(), problems);
    // Beside other sources, a script is likelier a part of some documentation than an answer.
    boolean aside =
        SourceFile.isUnsupported(main.upload())
            && !ages.keySet().stream().allMatch(it -> SourceFile.isUnsupported(it.upload()))
            && matches.stream().noneMatch(match -> match.kind() == Kind.FILE_NAME);
    return candidate(closure, main.mains() > 0 && !aside, aside ? List.of() : matches);
  }

  /**
   * What seems to be a module, a test or a tool's file is still not dropped if its name claims a
   * problem.
   */
  private Optional<ProblemMatch> asFallback(SourceFile source, boolean part) {
    if (SourceFile.isUnsupported(source.upload()) || (source.mains() == 0 && !part)) {
      return Optional.empty();
    }
    Kind weakest =
        switch (source.origin()) {
          case ODD_PLACE, TOOL -> Kind.FOLDER;
          case STUDENT, UNIT_TEST -> Kind.CLASS_NAME;
        };
    return ProblemMatch.of(List.of(source), problems).stream()
        .filter(match -> match.kind().compareTo(weakest) <= 0)
        .findFirst()
        .map(
            match -> new ProblemMatch(match.problem(), part ? Kind.MODULE : Kind.SET_ASIDE, false));
  }

  private CandidateProgram candidate(
      Closure closure, boolean startable, List<ProblemMatch> matches) {
    return CandidateProgram.of(
        closure, List.of(), ages.getOrDefault(closure.root(), 0), startable, matches, attachments);
  }
}
