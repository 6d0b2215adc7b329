package judge.model;

/**
 * How a submission is run on one test.
 *
 * @param interactive whether it talks with the validator as it runs
 * @param passes how often it may be run on the test; more than once in a multi-pass problem
 * @param console whether its input is typed a line at a time, when it waits for one
 */
public record RunKind(boolean interactive, int passes, boolean console) {
  /** Once, from an input to an output that is checked afterwards. */
  public static final RunKind BATCH = new RunKind(false, 1, false);

  public static final RunKind CONSOLE = new RunKind(false, 1, true);

  /** Whether one output file is all that there is to check: neither interactive nor multi-pass. */
  public boolean isBatch() {
    return !interactive && passes == 1;
  }
}
