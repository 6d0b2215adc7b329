/**
 * A server's submissions become the results that {@code grade} reports on.
 *
 * <pre>{@code
 * ClassResult graded = new ClassExport(database, grading, tempFolder, true).write();
 * }</pre>
 */
package judge.course.export;
