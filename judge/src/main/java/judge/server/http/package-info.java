/**
 * What all routes share: who is asking, whether they may, and how an answer or a refusal is sent.
 *
 * <pre>{@code
 * Route.get("/account", Access.MEMBER, visit -> visit.render("account", Map.of()));
 * }</pre>
 */
package judge.server.http;
