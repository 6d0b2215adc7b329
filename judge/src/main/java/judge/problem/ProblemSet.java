package judge.problem;

import java.util.List;

/**
 * The problems that one path names.
 *
 * @param problems sorted by name
 */
public record ProblemSet(List<LoadedProblem> problems, ProblemListing listing) {
  public ProblemSet {
    problems = List.copyOf(problems);
  }

  public List<String> names() {
    return problems.stream().map(it -> it.problem().name()).toList();
  }
}
