/**
 * What a problem setter does before a problem is set: start it, generate or import its tests and
 * verify it. Also the search for the smallest input on which a program fails.
 *
 * <pre>{@code
 * Optional<Counterexample> smallest = Stress.explain(judge, loaded, submission, Duration.ofSeconds(5));
 * }</pre>
 */
package judge.authoring;
