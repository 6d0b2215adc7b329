/**
 * An output becomes a verdict, by the built-in comparisons or by a problem's own programs, which
 * are compiled once and run confined. A failure of the checker is a {@code JudgeException}.
 *
 * <pre>{@code
 * TestVerdict verdict = CheckerRunner.of(problem.checker(), tools).check(files, output);
 * }</pre>
 */
package judge.checking;
