/**
 * Builds a student's classes together with a teacher's JUnit suite, and gives the command that runs
 * them.
 *
 * <pre>{@code
 * try (SuiteBuild build = toolchain.build(suite, suite.files(), submission.files())) {
 *   Command command = toolchain.runner(build, plan, limits, folder);
 * }
 * }</pre>
 */
package judge.language.junit;
