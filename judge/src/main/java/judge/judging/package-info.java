/**
 * Compile, run, check and score, in parallel. {@link judge.judging.Judge} is the entry point.
 *
 * <pre>{@code
 * try (Judge judge = Judge.open(JudgeOptions.defaults())) {
 *   Result result = judge.judge(Path.of("problems/cuts"), Path.of("Cuts.java"));
 * }
 * }</pre>
 */
package judge.judging;
