package judge.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import judge.files.BoundedRead;
import judge.files.Folders;
import judge.files.TempFolder;

/** Servers kept warm between requests. One that dies or hangs is dropped, and the next is new. */
public final class ServerPool {
  private static final int MOST_IDLE = 2 * Runtime.getRuntime().availableProcessors() + 4;
  private static final int ERROR_BYTES = 4096;

  private final Sandbox sandbox;
  private final TempFolder tempFolder;
  private final Deque<PooledServer> idle = new ArrayDeque<>();

  /** Makes the command of a server that works in {@code folder}. */
  public interface CommandFactory {
    Command commandIn(Path folder) throws IOException;
  }

  /** One exchange with a server, which may pass files through its working folder. */
  public interface Exchange<T> {
    T run(PooledServer pooled) throws IOException;
  }

  /** A server with its working folder. */
  public record PooledServer(String kind, JvmServer server, Path home) {
    public Path folder() {
      return home.resolve("work");
    }

    public JvmServer.Reply ask(List<String> request) throws IOException {
      return server.isAlive()
          ? server.ask(request)
          : new JvmServer.Reply(server.startReport(), List.of());
    }

    /** What it printed during the last request. */
    public String errors() throws IOException {
      return BoundedRead.text(home.resolve("errors"), ERROR_BYTES).replace("\0", "");
    }
  }

  public ServerPool(Sandbox sandbox, TempFolder tempFolder) {
    this.sandbox = sandbox;
    this.tempFolder = tempFolder;
  }

  /** Has an exchange with an idle server of this kind, or with a new one. */
  public <T> T use(String kind, CommandFactory factory, Exchange<T> exchange) throws IOException {
    Optional<PooledServer> warm = take(kind);
    PooledServer pooled = warm.isPresent() ? warm.get() : start(kind, factory);
    try {
      return exchange.run(pooled);
    } finally {
      Optional<PooledServer> surplus =
          pooled.server().isAlive() ? keep(pooled) : Optional.of(pooled);
      if (surplus.isPresent()) {
        surplus.get().server().close();
        Folders.delete(surplus.get().home());
      }
    }
  }

  private PooledServer start(String kind, CommandFactory factory) throws IOException {
    Path home = tempFolder.newFolder("server");
    Path folder = Files.createDirectory(home.resolve("work"));
    Command command = factory.commandIn(folder).withErrors(home.resolve("errors"));
    return new PooledServer(kind, sandbox.serve(command), home);
  }

  private synchronized Optional<PooledServer> take(String kind) {
    Optional<PooledServer> found = idle.stream().filter(it -> it.kind().equals(kind)).findFirst();
    found.ifPresent(idle::remove);
    return found;
  }

  private synchronized Optional<PooledServer> keep(PooledServer pooled) {
    idle.addFirst(pooled);
    return idle.size() > MOST_IDLE ? Optional.of(idle.removeLast()) : Optional.empty();
  }
}
