package judge.model;

import java.util.List;
import java.util.Optional;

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

  /** How this test's output is compared with its answer, unless a program decides. */
  default Optional<Comparison> comparisonFor(TestCase test) {
    return Optional.empty();
  }

  /** Whether it sees a console run's output without the prompts. */
  default boolean ignoresPrompts(TestCase test) {
    return comparisonFor(test).stream().allMatch(it -> it.match() == Comparison.Match.VALUES);
  }

  /** A comparison with the answer: this one, unless a test has its own. */
  record Compared(Comparison comparison) implements CheckerSpec {
    @Override
    public Optional<Comparison> comparisonFor(TestCase test) {
      return test.rules().comparison().or(() -> Optional.of(comparison));
    }
  }

  /**
   * Accepts any output, and gives it as the verdict's message, as {@code inPlaceOf} would have seen
   * it. So a solution's answers pass through the cache and the workers like any other result.
   */
  record KeepsOutput(CheckerSpec inPlaceOf) implements CheckerSpec {
    @Override
    public boolean ignoresPrompts(TestCase test) {
      return inPlaceOf.ignoresPrompts(test);
    }
  }

  /** A JUnit suite, whose tests are the problem's. */
  record JUnit(Suite suite, Task task) implements CheckerSpec {
    /** The first two settle the problem's tests, and give what they find as tests' messages. */
    public enum Task {
      LIST_METHODS,
      LIST_CASES,
      JUDGE
    }

    @Override
    public boolean answerMayBeAStub() {
      return true;
    }
  }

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
