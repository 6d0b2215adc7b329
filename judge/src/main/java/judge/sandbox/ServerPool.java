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
  private final Deque<Member> idle = new ArrayDeque<>();

  /** Makes the command of a server that works in {@code folder}. */
  public interface Starter {
    Command commandIn(Path folder) throws IOException;
  }

  /** One exchange with a server, which may pass files through its working folder. */
  public interface Errand<T> {
    T run(Member member) throws IOException;
  }

  /** A server with its working folder. */
  public record Member(String kind, Server server, Path home) {
    public Path folder() {
      return home.resolve("work");
    }

    public Server.Reply ask(List<String> request) throws IOException {
      return server.isAlive()
          ? server.ask(request)
          : new Server.Reply(server.greeting(), List.of());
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

  /** Runs an errand on an idle server of this kind, or on a new one. */
  public <T> T use(String kind, Starter starter, Errand<T> errand) throws IOException {
    Optional<Member> warm = take(kind);
    Member member = warm.isPresent() ? warm.get() : start(kind, starter);
    try {
      return errand.run(member);
    } finally {
      Optional<Member> surplus = member.server().isAlive() ? keep(member) : Optional.of(member);
      if (surplus.isPresent()) {
        surplus.get().server().close();
        Folders.delete(surplus.get().home());
      }
    }
  }

  private Member start(String kind, Starter starter) throws IOException {
    Path home = tempFolder.newFolder("server");
    Path folder = Files.createDirectory(home.resolve("work"));
    Command command = starter.commandIn(folder).withErrors(home.resolve("errors"));
    return new Member(kind, sandbox.serve(command), home);
  }

  private synchronized Optional<Member> take(String kind) {
    Optional<Member> found = idle.stream().filter(it -> it.kind().equals(kind)).findFirst();
    found.ifPresent(idle::remove);
    return found;
  }

  private synchronized Optional<Member> keep(Member member) {
    idle.addFirst(member);
    return idle.size() > MOST_IDLE ? Optional.of(idle.removeLast()) : Optional.empty();
  }
}
