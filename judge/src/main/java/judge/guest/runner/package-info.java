/**
 * Runs a teacher's tests on the JUnit Platform, in the JVM that holds a student's code. It stops at
 * the start and the end of each test, so that the supervisor measures each on its own.
 *
 * <pre>{@code
 * java -cp junit.jar judge.guest.runner.SuiteRunner CLASSES PLAN
 * }</pre>
 */
package judge.guest.runner;
