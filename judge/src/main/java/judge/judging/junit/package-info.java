/**
 * Judges submissions by a teacher's JUnit suite: one JVM runs the tests in JUnit's own order, and a
 * new one takes over after a test that ends it.
 *
 * <pre>{@code
 * LoadedProblem listed = SuitePreparation.of(loaded, runner, OptionalLong.empty());
 * List<Result> results = runner.judgeAll(List.of(Job.of(listed.problem(), submission)));
 * }</pre>
 */
package judge.judging.junit;
