package judge.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a group's score follows from its tests. All groups of a problem use the same kind. */
public sealed interface Scoring {
  /** The problem's points times the share of the scored tests' weight that was passed. */
  record ShareOfSecretTests() implements Scoring {}

  /**
   * A group of a legacy scoring package: a grader folds the results of its children into one.
   *
   * @param breakOnReject whether the children after a rejected one are left out
   * @param customGrader the package's program, in place of the default grader
   * @param acceptScore what an accepted test earns; absent if the validator must say
   * @param leastLegal the low end of {@code range}, if it is finite
   * @param mostLegal its high end, if it is finite
   * @param maxScore what a perfect submission gets, where that is known and more is better
   */
  record Graded(
      boolean breakOnReject,
      Optional<Submission> customGrader,
      List<String> graderFlags,
      OptionalDouble acceptScore,
      double rejectScore,
      OptionalDouble leastLegal,
      OptionalDouble mostLegal,
      OptionalDouble maxScore)
      implements Scoring {
    /** What results call the root group, whose own name is empty. */
    public static final String ROOT = "data";

    public Graded {
      graderFlags = List.copyOf(graderFlags);
    }
  }

  /**
   * A group of a 2025-09 scoring package.
   *
   * @param maxScore absent if it is unbounded
   * @param requirePass earlier groups that must be accepted for this one to be run
   */
  record Aggregated(Aggregation aggregation, OptionalDouble maxScore, List<String> requirePass)
      implements Scoring {
    public Aggregated {
      requirePass = List.copyOf(requirePass);
    }
  }

  /** The values of {@code score_aggregation}. */
  enum Aggregation {
    SUM,
    MIN,
    PASS_FAIL
  }
}
