package judge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import judge.model.Problem;
import judge.model.Solution;

/**
 * A problem with all that comes with it.
 *
 * @param folder holds problem.yaml; for a zip, it is the unpacked copy
 * @param warnings what was read leniently or ignored; each names its file
 * @param solutions sorted by name
 * @param authoringFiles absent for a package
 */
public record LoadedProblem(
    Problem problem,
    Path folder,
    List<String> warnings,
    List<Solution> solutions,
    TimeLimitRules timeLimitRules,
    List<ValidatorSpec> inputValidators,
    Optional<AuthoringFiles> authoringFiles) {
  public LoadedProblem {
    warnings = List.copyOf(warnings);
    solutions = List.copyOf(solutions);
    inputValidators = List.copyOf(inputValidators);
  }

  /** The solutions that are meant to be right. */
  public List<Solution> accepted() {
    return solutions.stream().filter(solution -> solution.expectation().isAccepted()).toList();
  }

  /** The same problem with its time limit settled. */
  public LoadedProblem withTimeLimit(long millis) {
    Problem timed = problem.withLimits(problem.limits().withTimeMillis(millis));
    return new LoadedProblem(
        timed,
        folder,
        warnings,
        solutions,
        timeLimitRules.settled(),
        inputValidators,
        authoringFiles);
  }
}
