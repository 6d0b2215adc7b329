/**
 * A folder or a zip becomes a problem: one reader for our own format and one for ICPC packages.
 * Nothing is compiled or run here, and nothing is written into a problem.
 *
 * <pre>{@code
 * LoadedProblem loaded = ProblemReader.read(Path.of("problems/cuts"), tempFolder);
 * for (Solution solution : loaded.solutions()) {
 *   Job job = solution.job(loaded.problem());
 * }
 * }</pre>
 */
package judge.problem;
