package judge.model;

import java.util.List;

/** What decides whether an output is right. */
public sealed interface CheckerSpec {
  /** The same tokens as the answer, whatever the spacing. */
  record SameTokens() implements CheckerSpec {}

  /** The ICPC default output validator, steered by each test's checker arguments. */
  record IcpcDefault() implements CheckerSpec {}

  /** A class that implements {@code judge.api.OutputChecker}. */
  record Api(Submission program) implements CheckerSpec {}

  /** A program with testlib's command line and exit codes. */
  record Testlib(Submission program) implements CheckerSpec {}

  /**
   * A package's output validators, all of which must accept.
   *
   * @param interactive whether the one validator talks with the submission as it runs
   * @param passes how often the submission may be run on one test; 1 unless it is multi-pass
   */
  record Icpc(List<Submission> programs, boolean interactive, int passes) implements CheckerSpec {
    public Icpc {
      programs = List.copyOf(programs);
    }
  }
}
