/**
 * A course over HTTP. {@link judge.server.RouteTable} lists every address, and who may use it.
 *
 * <pre>{@code
 * try (WebServer server = WebServer.start(course, "127.0.0.1", 8080)) {
 *   System.out.println(server.address());
 * }
 * }</pre>
 */
package judge.server;
