/**
 * The ways in which {@code compare} matches an output with an answer, and what counts as a prompt.
 * All of it is a function of the texts alone.
 *
 * <pre>{@code
 * String results = Dialogue.of(input, output, reads).results();
 * Optional<Mismatch> wrong = OutputComparer.compare(comparison, expected, results);
 * }</pre>
 */
package judge.compare;
