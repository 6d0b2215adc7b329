/**
 * The pages that only the teacher has.
 *
 * <pre>{@code
 * Route.get("/teacher/queue", Access.TEACHER, JudgingPages::showQueue);
 * }</pre>
 */
package judge.server.teacher;
