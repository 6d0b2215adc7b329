package judge.model;

import java.util.List;

/** What decides whether an output is right. */
public sealed interface CheckerSpec {
  /** The problem's own programs that it runs; none if it is built in. */
  default List<Submission> programs() {
    return List.of();
  }

  /** Whether a test's last line stays unended, as a package's validator may care about that. */
  default boolean takesLastLineAsItIs() {
    return false;
  }

  /** Whether an answer file may be a mere note to the checker, and nothing like a right output. */
  default boolean answerMayBeAStub() {
    return false;
  }

  /** Whether an empty answer file means that the checker needs none. */
  default boolean mayNeedNoAnswer() {
    return false;
  }

  /** The same tokens as the answer, whatever the spacing. */
  record SameTokens() implements CheckerSpec {}

  /** The ICPC default output validator, steered by each test's checker arguments. */
  record IcpcDefault() implements CheckerSpec {
    @Override
    public boolean takesLastLineAsItIs() {
      return true;
    }
  }

  /** A class that implements {@code judge.api.OutputChecker}. */
  record Api(Submission program) implements CheckerSpec {
    @Override
    public List<Submission> programs() {
      return List.of(program);
    }
  }

  /** A program with testlib's command line and exit codes. */
  record Testlib(Submission program) implements CheckerSpec {
    @Override
    public List<Submission> programs() {
      return List.of(program);
    }

    @Override
    public boolean answerMayBeAStub() {
      return true;
    }
  }

  /** A package's output validators, all of which must accept. Only a batch run can have several. */
  record Icpc(List<Submission> programs) implements CheckerSpec {
    public Icpc {
      programs = List.copyOf(programs);
    }

    @Override
    public boolean takesLastLineAsItIs() {
      return true;
    }

    @Override
    public boolean answerMayBeAStub() {
      return true;
    }

    @Override
    public boolean mayNeedNoAnswer() {
      return true;
    }
  }
}
