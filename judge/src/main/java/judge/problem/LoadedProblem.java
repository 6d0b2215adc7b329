package judge.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.model.Notice;
import judge.model.Problem;
import judge.model.Solution;
import judge.problem.junit.SuiteDraft;

/**
 * A problem with all that comes with it.
 *
 * @param folder holds problem.yaml; for a zip, it is the unpacked copy
 * @param notices what was read leniently or ignored, each once; one needs attention only if a grade
 *     may depend on it
 * @param solutions sorted by name
 * @param authoringFiles absent for a package and for a JUnit problem
 * @param suiteDraft for a JUnit problem, which has no tests until it is prepared
 */
public record LoadedProblem(
    Problem problem,
    Path folder,
    List<Notice> notices,
    List<Solution> solutions,
    TimeLimitRules timeLimitRules,
    List<ValidatorSpec> inputValidators,
    Optional<AuthoringFiles> authoringFiles,
    Optional<SuiteDraft> suiteDraft) {
  public LoadedProblem {
    notices = List.copyOf(notices);
    solutions = List.copyOf(solutions);
    inputValidators = List.copyOf(inputValidators);
  }

  /** The notices as lines for the console. */
  public List<String> warnings() {
    return notices.stream().map(notice -> notice.file() + ": " + notice.text()).toList();
  }

  /** The folders that it was read from, in which nothing else should be written. */
  public List<Path> inputs() {
    return authoringFiles
        .map(it -> List.of(folder, it.testcases(), it.solutions()))
        .or(() -> suiteDraft.map(SuiteDraft::inputs))
        .orElse(List.of(folder));
  }

  /** The solutions that are meant to be right. */
  public List<Solution> accepted() {
    return solutions.stream().filter(solution -> solution.expectation().isAccepted()).toList();
  }

  public LoadedProblem withProblem(Problem other) {
    return new LoadedProblem(
        other,
        folder,
        notices,
        solutions,
        timeLimitRules,
        inputValidators,
        authoringFiles,
        suiteDraft);
  }

  public LoadedProblem withSolutions(List<Solution> other) {
    return new LoadedProblem(
        problem,
        folder,
        notices,
        other,
        timeLimitRules,
        inputValidators,
        authoringFiles,
        suiteDraft);
  }

  /** The same, for a command that works on inputs and outputs. */
  public LoadedProblem requireInputs() {
    if (suiteDraft.isPresent()) {
      throw suiteDraft
          .get()
          .error(
              "it is tested with JUnit, so it has no inputs or outputs for this command to work on");
    }
    return this;
  }

  public LoadedProblem withNotice(Notice more) {
    List<Notice> all = Stream.concat(notices.stream(), Stream.of(more)).toList();
    return new LoadedProblem(
        problem,
        folder,
        all,
        solutions,
        timeLimitRules,
        inputValidators,
        authoringFiles,
        suiteDraft);
  }

  /** The same problem with its time limit settled. */
  public LoadedProblem withTimeLimit(long millis) {
    Problem timed = problem.withLimits(problem.limits().withTimeMillis(millis));
    return new LoadedProblem(
        timed,
        folder,
        notices,
        solutions,
        timeLimitRules.settled(),
        inputValidators,
        authoringFiles,
        suiteDraft);
  }
}
