/**
 * Finds the smallest input on which a program fails, for {@code stress} and {@code grade
 * --explain}.
 *
 * <pre>{@code
 * Optional<Counterexample> smallest = StressTester.explain(judge, loaded, submission, budget);
 * }</pre>
 */
package judge.authoring.stress;
