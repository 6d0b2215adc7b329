/**
 * The pages that students have. The teacher has them too, with more on them.
 *
 * <pre>{@code
 * Route.get("/problems/{problem}", Access.MEMBER, ProblemPage::show);
 * }</pre>
 */
package judge.server.student;
