/**
 * Reads an ICPC/Kattis problem package, legacy or 2025-09, as docs/packages.md describes.
 *
 * <pre>{@code
 * LoadedProblem loaded = PackageReader.read(folder, "hello", "contest/hello.zip", tempFolder);
 * }</pre>
 */
package judge.problem.icpc;
