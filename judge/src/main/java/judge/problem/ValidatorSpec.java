package judge.problem;

import java.util.List;
import java.util.Map;
import judge.model.Submission;
import judge.model.TestCase;

/** One of a problem's input validators. */
public sealed interface ValidatorSpec {
  /** A class that implements {@code judge.api.InputValidator}. */
  record Api(Submission program) implements ValidatorSpec {}

  /** A program that reads an input on standard input, and exits with 42 if it is valid. */
  record Icpc(Submission program, Map<String, List<String>> argsByTest) implements ValidatorSpec {
    public Icpc {
      argsByTest = Map.copyOf(argsByTest);
    }

    public List<String> args(TestCase test) {
      return argsByTest.getOrDefault(test.name(), List.of());
    }
  }

  /** One that the judge cannot run, to be reported as skipped. */
  record Unsupported(String name, String reason) implements ValidatorSpec {}
}
