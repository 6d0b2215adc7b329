package judge.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What should become of one of a problem's own solutions: all of its requirements hold.
 *
 * @param stopAt the verdicts after which further tests need not be run
 */
public record Expectation(List<Requirement> requirements, Set<Verdict> stopAt) {
  public Expectation {
    requirements = List.copyOf(requirements);
    stopAt = Set.copyOf(stopAt);
  }

  /** How a result compares with an expectation. */
  public enum Status {
    MET,
    UNMET,
    /** The solution was not judged, so it neither passes nor fails. */
    SKIPPED
  }

  /** A status with its reason, which is empty if the expectation is met. */
  public record Finding(Status status, String reason) {}

  /** The submission's verdict is this one. */
  public static Expectation of(Verdict verdict) {
    return new Expectation(
        List.of(new Requirement.Overall(verdict)),
        verdict == Verdict.TLE ? Set.of(Verdict.TLE) : Set.of());
  }

  /** Such as "TLE", or "some WA, only AC or WA". */
  public String inWords() {
    return requirements.isEmpty()
        ? "any verdict"
        : requirements.stream().map(Requirement::inWords).collect(joining("; "));
  }

  /** Whether the solution is meant to be right, so that it can supply answers. */
  public boolean isAccepted() {
    return requirements.stream().anyMatch(Requirement::meansAccepted);
  }

  /** Whether the solution is meant to exceed the time limit. */
  public boolean isSlow() {
    return requirements.stream().anyMatch(Requirement::meansSlow);
  }

  public Finding check(Result result) {
    if (result.verdict() == Verdict.SKIPPED) {
      return new Finding(Status.SKIPPED, result.message());
    }
    boolean untested =
        result.verdict() == Verdict.JE
            || (result.verdict() == Verdict.CE && !equals(of(Verdict.CE)));
    Optional<String> breach =
        untested
            ? Optional.of("expected " + inWords() + ", got " + result.verdict())
            : requirements.stream().flatMap(each -> each.breach(result).stream()).findFirst();
    if (breach.isEmpty()) {
      return new Finding(Status.MET, "");
    } else if (result
        .firstFailure()
        .filter(it -> PythonAdvice.lacksNumPy(it.outcome().testVerdict()))
        .isPresent()) {
      return new Finding(Status.SKIPPED, PythonAdvice.NO_NUMPY);
    }
    boolean timedOut = result.tests().stream().anyMatch(test -> test.verdict() == Verdict.TLE);
    boolean tryPypy = timedOut && !isSlow() && PythonAdvice.ranOnCPython(result);
    return new Finding(Status.UNMET, breach.get() + (tryPypy ? "; " + PythonAdvice.TRY_PYPY : ""));
  }
}
