package judge.guest.compiler;

/**
 * A part of the suite that was taken out, as it does not compile against a student's code.
 *
 * @param className the class that held it
 * @param method the test that it is; {@link #WHOLE_CLASS}; or "" if it is some other member, which
 *     costs only the tests that reach it
 */
public record SuiteFault(String className, String method, Lack lack) {
  public static final String WHOLE_CLASS = "*";
}
