package judge.intake.matching;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import judge.intake.matching.ProblemMatch.Kind;
import judge.intake.source.ProblemNameMatcher;
import judge.intake.source.SourceFile;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Verdict;

/** Settles which problem a program answers by its results on the samples, where names do not. */
public final class SampleMatcher {
  static final int MOST_PER_STUDENT = 20;

  /**
   * What a program was found to answer.
   *
   * @param doubt why there is no match, if there is none
   * @param earnsNothing whether it scores 0 whichever problem it answers
   */
  public record Finding(
      CandidateProgram program, List<ProblemMatch> matches, String doubt, boolean earnsNothing) {
    Finding(CandidateProgram program, List<ProblemMatch> matches, String doubt) {
      this(program, matches, doubt, false);
    }

    /** Whether it is a program, and nobody knows for which problem. */
    boolean isUnplaced() {
      return matches.isEmpty() && program.startable();
    }
  }

  private SampleMatcher() {}

  /** The student's programs that must be run on every problem's sample. */
  public static List<CandidateProgram> programsToTry(
      StudentUploads uploads, List<Problem> problems) {
    List<CandidateProgram> startable =
        uploads.programs().stream()
            .filter(
                it -> it.startable() && it.matches().stream().noneMatch(ProblemMatch::isFallback))
            .filter(
                it -> it.matches().stream().allMatch(match -> match.problem().suite().isEmpty()))
            .toList();
    return startable.stream()
        .filter(program -> isInDoubt(program, startable, problems))
        .sorted(Comparator.comparing(program -> !program.main().stem().equalsIgnoreCase("main")))
        .limit(MOST_PER_STUDENT)
        .toList();
  }

  private static boolean isInDoubt(
      CandidateProgram program, List<CandidateProgram> all, List<Problem> problems) {
    if (program.matches().isEmpty()) {
      return true;
    }
    ProblemMatch match = program.matches().get(0);
    List<CandidateProgram> others =
        all.stream().filter(it -> it.age() == program.age() && !it.equals(program)).toList();
    boolean rivalled =
        others.stream()
            .flatMap(it -> it.matches().stream())
            .anyMatch(it -> it.isFor(match.problem()));
    return (match.doubtful() && (rivalled || problems.size() > 1))
        // A project is often named after the first problem that it held.
        || (match.kind() == Kind.FOLDER && rivalled)
        // Beside a Main, CutsDemo may not be the answer.
        || (match.kind() == Kind.PART_OF_NAME
            && others.stream().anyMatch(SampleMatcher::isNameless))
        // The main of a class that Main uses may be only a trial of it.
        || others.stream().anyMatch(it -> isNameless(it) && it.uses(program.main()));
  }

  private static boolean isNameless(CandidateProgram program) {
    return program.matches().stream().allMatch(match -> match.kind() == Kind.LAST_RESORT);
  }

  /** For a program that was not run. */
  public static Finding untried(CandidateProgram program) {
    if (program.startable()) {
      String doubt =
          "its name matches no problem, and only " + MOST_PER_STUDENT + " such programs are tried";
      return new Finding(program, program.matches(), doubt);
    }
    String doubt =
        SourceFile.isUnsupported(program.main())
            ? "the judge does not run its language"
            : "it has no main, and no program uses it";
    return new Finding(program, program.matches(), doubt);
  }

  /**
   * For a program that was run on the samples of each of the problems, with results in their order.
   */
  public static Finding tried(
      CandidateProgram program,
      StudentUploads uploads,
      List<Problem> problems,
      List<Result> results) {
    Optional<ProblemMatch> byName = program.matches().stream().findFirst();
    List<Problem> passed = new ArrayList<>();
    List<ProblemMatch> unknown = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      if (results.get(i).verdict() == Verdict.AC) {
        passed.add(problems.get(i));
      } else if (!results.get(i).verdict().isJudged()) {
        unknown.add(new ProblemMatch(problems.get(i), Kind.LAST_RESORT, false));
      }
    }
    if (byName.isPresent() && passed.stream().anyMatch(byName.get()::isFor)) {
      Kind kind = byName.get().kind() == Kind.LAST_RESORT ? Kind.SAMPLE : byName.get().kind();
      return new Finding(
          program, List.of(new ProblemMatch(byName.get().problem(), kind, false)), "");
    }
    if (byName.filter(SampleMatcher::namesItBeyondDoubt).isPresent()) {
      return new Finding(
          program,
          List.of(new ProblemMatch(byName.get().problem(), byName.get().kind(), true)),
          "");
    }
    List<Problem> open =
        passed.stream().filter(it -> !isNamedByAnother(it, program, uploads)).toList();
    Optional<Problem> sole =
        ProblemNameMatcher.sole(passed).or(() -> ProblemNameMatcher.sole(open));
    if (sole.isPresent()) {
      return new Finding(program, List.of(new ProblemMatch(sole.get(), Kind.SAMPLE, false)), "");
    } else if (byName.isPresent()) {
      Kind kind = byName.get().kind() == Kind.FILE_NAME ? Kind.FILE_NAME : Kind.LAST_RESORT;
      return new Finding(
          program, List.of(new ProblemMatch(byName.get().problem(), kind, true)), "");
    }
    // Where the judge could not try it, judging it leaves the score empty instead of zero.
    return new Finding(
        program,
        passed.isEmpty() ? unknown : List.of(),
        doubt(passed, results),
        neverCompiles(results));
  }

  private static boolean namesItBeyondDoubt(ProblemMatch match) {
    return !match.doubtful() && match.kind().compareTo(Kind.CLASS_NAME) <= 0;
  }

  private static boolean isNamedByAnother(
      Problem problem, CandidateProgram program, StudentUploads uploads) {
    return uploads.programs().stream()
        .filter(other -> other.startable() && other.age() == program.age())
        .flatMap(other -> other.matches().stream())
        .anyMatch(match -> match.isFor(problem) && !match.doubtful() && !match.isFallback());
  }

  private static boolean neverCompiles(List<Result> results) {
    return results.stream().allMatch(result -> result.verdict() == Verdict.CE);
  }

  private static String doubt(List<Problem> passed, List<Result> results) {
    String unnamed = "its name matches no problem, and it ";
    if (!passed.isEmpty()) {
      return unnamed
          + "passes the samples of "
          + passed.stream().map(Problem::name).collect(joining(" and "));
    }
    return neverCompiles(results)
        ? unnamed + "does not compile: " + results.get(0).message().lines().findFirst().orElse("")
        : unnamed + "passes no problem's sample";
  }
}
