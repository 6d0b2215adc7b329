package judge.model;

/**
 * How a submission is run on one test.
 *
 * @param interactive whether it talks with the validator as it runs
 * @param passes how often it may be run on the test; more than once in a multi-pass problem
 */
public record RunKind(boolean interactive, int passes) {
  /** Once, from an input to an output that is checked afterwards. */
  public static final RunKind BATCH = new RunKind(false, 1);

  /** Whether one output file is all that there is to check: neither interactive nor multi-pass. */
  public boolean isBatch() {
    return equals(BATCH);
  }
}
