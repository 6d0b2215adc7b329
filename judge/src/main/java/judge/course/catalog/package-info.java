/**
 * The problems and deadlines as the server knows them, read again whenever their files change.
 *
 * <pre>{@code
 * Optional<ServedProblem> cuts = catalog.syllabus().problem("cuts");
 * }</pre>
 */
package judge.course.catalog;
