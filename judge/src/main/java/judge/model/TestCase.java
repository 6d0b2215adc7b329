package judge.model;

import java.nio.file.Path;
import java.util.List;

/**
 * One input and the jury's answer.
 *
 * @param sample whether it is shown to students and not scored
 * @param checkerArgs flags for a package's output validator
 * @param programArgs arguments for the submission
 * @param files further files for the submission's working folder
 */
public record TestCase(
    String name,
    boolean sample,
    Path input,
    Path answer,
    List<String> checkerArgs,
    List<String> programArgs,
    List<NamedFile> files,
    TestRules rules)
    implements TestNode {
  public TestCase {
    checkerArgs = List.copyOf(checkerArgs);
    programArgs = List.copyOf(programArgs);
    files = List.copyOf(files);
  }

  public static TestCase of(String name, boolean sample, Path input, Path answer) {
    return new TestCase(
        name, sample, input, answer, List.of(), List.of(), List.of(), TestRules.DEFAULT);
  }

  /** A secret test whose answer file a solution is to write. */
  public static TestCase toBeAnswered(String name, Path input, Path answer) {
    return of(name, false, input, answer).withRules(TestRules.DEFAULT.withPrintedAnswer());
  }

  /** Whether students may see all of it. */
  public boolean isOpen() {
    return sample || rules.visible();
  }

  public TestCase withRules(TestRules other) {
    return new TestCase(name, sample, input, answer, checkerArgs, programArgs, files, other);
  }

  public TestCase withAnswer(Path other) {
    return new TestCase(name, sample, input, other, checkerArgs, programArgs, files, rules);
  }

  @Override
  public List<TestCase> cases() {
    return List.of(this);
  }
}
