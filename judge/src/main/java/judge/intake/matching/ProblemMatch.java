package judge.intake.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceFile;
import judge.model.Problem;

/**
 * A reason to think that a program answers a problem.
 *
 * @param doubtful whether the samples should be tried before it is believed
 */
public record ProblemMatch(Problem problem, Kind kind, boolean doubtful) {
  /** Strongest first. */
  public enum Kind {
    FILE_NAME,
    CLASS_NAME,
    PART_OF_NAME,
    FOLDER,
    SAMPLE,
    /** All that is left once no sample passes: the only problem, or a passing mention of one. */
    LAST_RESORT,
    /** Named for the problem, but used by another program. */
    MODULE,
    /** Named for the problem, but a unit test or a tool's file by its looks. */
    SET_ASIDE
  }

  /**
   * What the names in and around a program say. It has two matches if one file holds two programs.
   */
  static List<ProblemMatch> of(List<SourceFile> program, ProblemNameMatcher problems) {
    SourceFile main = program.get(0);
    List<Problem> classes = each(main.topLevelNames(), problems::exactly);
    if (main.mains() > 1 && classes.size() > 1) {
      return classes.stream().map(it -> new ProblemMatch(it, Kind.CLASS_NAME, false)).toList();
    }
    Optional<Problem> byClass = ProblemNameMatcher.sole(classes);
    Function<Problem, Boolean> contradicted =
        problem -> byClass.filter(it -> !it.name().equals(problem.name())).isPresent();
    String stem = main.upload().stem();
    return problems
        .exactly(stem)
        .map(it -> new ProblemMatch(it, Kind.FILE_NAME, contradicted.apply(it)))
        .or(
            () ->
                problems
                    .within(stem)
                    .filter(contradicted::apply)
                    .map(it -> new ProblemMatch(it, Kind.PART_OF_NAME, true)))
        .or(() -> byClass.map(it -> new ProblemMatch(it, Kind.CLASS_NAME, false)))
        .or(() -> problems.within(stem).map(it -> new ProblemMatch(it, Kind.PART_OF_NAME, false)))
        .or(
            () ->
                ProblemNameMatcher.sole(each(main.topLevelNames(), problems::within))
                    .map(it -> new ProblemMatch(it, Kind.PART_OF_NAME, true)))
        .or(() -> byFolder(main, problems).map(it -> new ProblemMatch(it, Kind.FOLDER, false)))
        .or(
            () ->
                byMention(program, problems)
                    .map(it -> new ProblemMatch(it, Kind.LAST_RESORT, true)))
        .stream()
        .toList();
  }

  /** The innermost package or folder that names a problem. */
  private static Optional<Problem> byFolder(SourceFile main, ProblemNameMatcher problems) {
    List<String> folders = new ArrayList<>(List.of(main.packageName().split("\\.")));
    main.upload()
        .folders()
        .forEach(it -> folders.add(it.replaceFirst("(\\.tar)?\\.\\w{2,3}$", "")));
    Collections.reverse(folders);
    return each(folders, problems::within).stream().findFirst();
  }

  private static Optional<Problem> byMention(
      List<SourceFile> program, ProblemNameMatcher problems) {
    if (problems.all().size() == 1) {
      return Optional.of(problems.all().get(0));
    }
    List<String> used =
        program.stream()
            .skip(1)
            .filter(SourceFile::mayBeModule)
            .map(it -> it.upload().stem())
            .toList();
    String text = program.get(0).parsed().text().toLowerCase(Locale.ROOT);
    List<Problem> mentioned = new ArrayList<>(each(used, problems::within));
    for (Problem problem : problems.all()) {
      if (problem
          .files()
          .filter(it -> text.contains(it.input().toLowerCase(Locale.ROOT)))
          .isPresent()) {
        mentioned.add(problem);
      }
    }
    return ProblemNameMatcher.sole(mentioned);
  }

  private static List<Problem> each(List<String> names, Function<String, Optional<Problem>> find) {
    return names.stream().flatMap(name -> find.apply(name).stream()).toList();
  }

  /** Whether it counts only if no other program answers the problem. */
  public boolean isFallback() {
    return kind.compareTo(Kind.LAST_RESORT) > 0;
  }

  boolean isFor(Problem other) {
    return problem.name().equals(other.name());
  }
}
