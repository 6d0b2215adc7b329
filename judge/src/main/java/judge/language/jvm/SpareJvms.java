package judge.language.jvm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import judge.files.Folders;
import judge.model.Limits;
import judge.sandbox.JvmServer;
import org.slf4j.LoggerFactory;

/**
 * Warm JVMs that are started before their submission has come, so that a server's next verdict need
 * not wait for one. A spare has run nothing, and goes to one submission alone.
 */
public final class SpareJvms {
  private static final int MOST = 4;

  /** Oldest first. */
  private final Map<Limits, Spare> ready = new LinkedHashMap<>();

  /** A JVM, and the folder that it was given. */
  public record Spare(JvmServer server, Path home) {}

  public synchronized Optional<Spare> take(Limits limits) {
    return Optional.ofNullable(ready.remove(limits));
  }

  /** Starts a JVM that can run any program under the limits. */
  public interface Starter {
    Spare start() throws IOException;
  }

  /** Returns at once. */
  public void startOne(Limits limits, Starter starter) {
    Thread thread = new Thread(() -> start(limits, starter), "spare-jvm");
    thread.setDaemon(true);
    thread.start();
  }

  private void start(Limits limits, Starter starter) {
    try {
      Optional<Spare> surplus = has(limits) ? Optional.empty() : keep(limits, starter.start());
      if (surplus.isPresent()) {
        surplus.get().server().close();
        Folders.delete(surplus.get().home());
      }
    } catch (IOException | RuntimeException failure) {
      // The next submission starts its own, and reports the failure if it lasts.
      LoggerFactory.getLogger(SpareJvms.class).debug("no spare JVM", failure);
    }
  }

  private synchronized boolean has(Limits limits) {
    return ready.containsKey(limits);
  }

  /** Returns one for which there is no room. */
  private synchronized Optional<Spare> keep(Limits limits, Spare spare) {
    if (!spare.server().isAlive() || ready.putIfAbsent(limits, spare) != null) {
      return Optional.of(spare);
    }
    return ready.size() > MOST ? take(ready.keySet().iterator().next()) : Optional.empty();
  }
}
