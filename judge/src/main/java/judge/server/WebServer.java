package judge.server;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import judge.course.Course;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.server.http.Dispatcher;
import judge.server.http.RequestGuard;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Listens for a course. */
public final class WebServer implements AutoCloseable {
  /** Enough for a class that logs in at once, and for the event feeds, with some left for pages. */
  private static final int MOST_THREADS = 500;

  private final Javalin javalin;
  private final TempFolder uploads;
  private final InetAddress host;

  private WebServer(Javalin javalin, TempFolder uploads, InetAddress host) {
    this.javalin = javalin;
    this.uploads = uploads;
    this.host = host;
  }

  /** Throws {@link BadInputException} if it cannot listen there. */
  public static WebServer start(Course course, String host, int port) throws IOException {
    TempFolder uploads = TempFolder.create();
    try {
      InetAddress address = InetAddress.getByName(host);
      Javalin javalin = Javalin.create(config -> configure(config, course, uploads.root()));
      return new WebServer(javalin.start(address.getHostAddress(), port), uploads, address);
    } catch (UnknownHostException | JavalinException refused) {
      uploads.close();
      Throwable cause = refused;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new BadInputException(
          "cannot listen on %s, port %d: %s; give another --host or --port"
              .formatted(host, port, cause.getMessage()));
    }
  }

  private static void configure(JavalinConfig config, Course course, Path uploads) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = RequestGuard.LARGEST_FORM_BYTES;
    config.jetty.threadPool = new QueuedThreadPool(MOST_THREADS, 4);
    config.jetty.multipartConfig.cacheDirectory(uploads.toString());
    config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
    config.jetty.modifyServletContextHandler(
        it -> it.setMaxFormContentSize(RequestGuard.LARGEST_FORM_BYTES));
    config.jetty.modifyHttpConfiguration(it -> it.setSendServerVersion(false));
    new Dispatcher(course).register(RouteTable.create(), config.routes);
  }

  /** For a browser on this machine. */
  public String address() {
    String number = host.isAnyLocalAddress() ? "127.0.0.1" : host.getHostAddress();
    return "http://"
        + (number.contains(":") ? "[" + number + "]" : number)
        + ":"
        + javalin.port()
        + "/";
  }

  /** Whether other machines can connect without a proxy. */
  public boolean isOnTheNetwork() {
    return !host.isLoopbackAddress();
  }

  @Override
  public void close() {
    javalin.stop();
    uploads.close();
  }
}
