/**
 * The jars that a problem or project needs: those in its {@code lib/}, and those that its Maven or
 * Gradle build file declares. A build file is only read, never run.
 *
 * <pre>{@code
 * List<Path> classPath = ProjectLibraries.of(folder);
 * }</pre>
 */
package judge.problem.libraries;
