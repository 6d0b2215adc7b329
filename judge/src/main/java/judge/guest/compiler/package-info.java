/**
 * Compiles a teacher's JUnit suite against a student's code, leaving out just those parts of the
 * suite that do not compile, and lists a suite's tests without compiling it.
 *
 * <pre>{@code
 * java -cp junit.jar judge.guest.compiler.SuiteCompilerServer CLASS_PATH
 * }</pre>
 */
package judge.guest.compiler;
