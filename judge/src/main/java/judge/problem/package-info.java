/**
 * A folder or a zip becomes a problem: one reader for our own format and one for ICPC packages.
 * Nothing is compiled or run here, and nothing is written into a problem.
 *
 * <pre>{@code
 * ProblemKit kit = Problems.read(Path.of("problems/cuts"), tempFolder);
 * for (Solution solution : kit.solutions()) {
 *   Job job = solution.job(kit.problem());
 * }
 * }</pre>
 */
package judge.problem;
