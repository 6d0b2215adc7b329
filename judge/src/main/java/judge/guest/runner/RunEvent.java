package judge.guest.runner;

import java.util.List;

/**
 * The start or end of a test, or of a class or method that holds tests.
 *
 * @param node which of those it is; its method is "" for a class, and its class is "" too for the
 *     whole of its root
 * @param endsMethod whether nothing more of this method will run
 * @param strayThreads at a start, whether threads of earlier tests are alive; at an end, whether
 *     any is still computing
 */
public record RunEvent(
    Kind kind,
    PlannedTest node,
    boolean isTest,
    boolean endsMethod,
    boolean strayThreads,
    Thrown thrown) {

  /** All but the first are ends. */
  public enum Kind {
    STARTED,
    PASSED,
    FAILED_ASSERTION,
    THREW,
    TIMED_OUT,
    ABORTED,
    SKIPPED,
    /** It reached code that did not compile; the message is the number of that fault. */
    NOT_COMPILED,
    /** Nothing more of this root will run. */
    ROOT_ENDED
  }

  /**
   * What ended a test. The student's code can make up all of it.
   *
   * @param places its innermost frames outside the JDK and the libraries, as {@code File.java:12}
   */
  public record Thrown(String type, String message, List<String> places) {
    static final Thrown NOTHING = saying("");

    static Thrown saying(String message) {
      return new Thrown("", message, List.of());
    }
  }

  List<String> fields() {
    return List.of(
        kind.name(),
        node.encode(),
        "" + isTest,
        "" + endsMethod,
        "" + strayThreads,
        thrown.type(),
        thrown.message(),
        String.join("/", thrown.places()));
  }

  static RunEvent of(List<String> fields) {
    return new RunEvent(
        Kind.valueOf(fields.get(0)),
        PlannedTest.decode(fields.get(1)),
        Boolean.parseBoolean(fields.get(2)),
        Boolean.parseBoolean(fields.get(3)),
        Boolean.parseBoolean(fields.get(4)),
        new Thrown(fields.get(5), fields.get(6), List.of(fields.get(7).split("/"))));
  }
}
