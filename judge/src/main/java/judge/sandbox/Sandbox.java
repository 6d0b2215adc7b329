package judge.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import judge.concurrent.Shutdown;
import judge.files.TempFolder;
import judge.guest.GuestClasses;
import judge.guest.PortableSupervisor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts supervised commands. Closing it, or interrupting the judge, ends them all. */
public final class Sandbox implements AutoCloseable {
  /** The JVM that runs the judge also runs Java submissions. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Made before any judging thread starts: SLF4J complains if two threads start it at once. */
  private static final Logger LOG = LoggerFactory.getLogger(Sandbox.class);

  private static final int PROBE_ATTEMPTS = 200;

  private final TempFolder tempFolder;
  private final Support support;
  private final boolean confined;
  private final Set<SupervisorProcess> running = ConcurrentHashMap.newKeySet();
  private final Runnable cleanUp = Shutdown.guard(this::stopAll);
  private @Nullable Path guestClasses;
  private boolean closed;

  /**
   * What this build and this machine can do.
   *
   * @param supervisor absent if it was not built or does not run here
   * @param obstacle why commands cannot be confined, if they cannot
   */
  public record Support(Optional<Path> supervisor, Optional<String> obstacle, int landlockAbi) {}

  /** How two commands that talked to each other ended. */
  public record Pair(Exit first, Exit second) {}

  private Sandbox(TempFolder tempFolder, Support support, boolean confined) {
    this.tempFolder = tempFolder;
    this.support = support;
    this.confined = confined;
  }

  /** Confines commands if that is wanted and possible; {@link #isConfined} tells which. */
  public static Sandbox open(TempFolder tempFolder, boolean wanted) throws IOException {
    Support support = probe(tempFolder);
    return new Sandbox(tempFolder, support, wanted && support.obstacle().isEmpty());
  }

  private static Support probe(TempFolder tempFolder) throws IOException {
    Path file = tempFolder.newPath("supervisor");
    try (InputStream binary = Sandbox.class.getResourceAsStream("supervisor")) {
      if (binary == null) {
        return unsupported(
            "this judge was built without its supervisor, which needs Linux and a C compiler (cc)");
      }
      Files.copy(binary, file);
    }
    if (!file.toFile().setExecutable(true)) {
      return unsupported("cannot make " + file + " executable");
    }
    try {
      String[] report = askProbe(file).split(" ", 2);
      return report[0].equals("landlock")
          ? new Support(Optional.of(file), Optional.empty(), Integer.parseInt(report[1]))
          : new Support(Optional.of(file), Optional.of(report[1]), 0);
    } catch (IOException e) {
      return unsupported(
          "the supervisor does not run here; it may have been built for another system, or TMPDIR"
              + " may forbid programs ("
              + e.getMessage()
              + ")");
    }
  }

  private static String askProbe(Path supervisor) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try (SupervisorProcess probe =
          SupervisorProcess.start(List.of(supervisor.toString(), "probe"))) {
        return probe.read();
      } catch (IOException e) {
        // A process that another thread is spawning can briefly hold the new file open.
        if (attempt == PROBE_ATTEMPTS || !e.toString().contains("Text file busy")) {
          throw e;
        }
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  private static Support unsupported(String obstacle) {
    return new Support(Optional.empty(), Optional.of(obstacle), 0);
  }

  public Support support() {
    return support;
  }

  public boolean isConfined() {
    return confined;
  }

  /** The class path that holds the guest main classes and the api package. */
  public synchronized Path guestClasses() throws IOException {
    if (guestClasses == null) {
      Path folder = tempFolder.newFolder("guest");
      GuestClasses.copyTo(folder);
      guestClasses = folder;
    }
    return guestClasses;
  }

  public Exit run(Command command) throws IOException {
    SupervisorProcess supervisor = start(command.arguments(confined));
    try {
      return new Exit(supervisor.read(), command);
    } finally {
      end(supervisor);
    }
  }

  /** Runs two commands at once, each one's standard output being the other's standard input. */
  public Pair runPair(Command first, Command second) throws IOException {
    List<String> arguments = new ArrayList<>(first.arguments(confined));
    arguments.add("peer");
    arguments.addAll(second.arguments(confined));
    SupervisorProcess supervisor = start(arguments);
    try {
      String one = supervisor.read();
      String other = supervisor.read();
      return Exit.isOfPeer(one)
          ? new Pair(new Exit(other, first), new Exit(one, second))
          : new Pair(new Exit(one, first), new Exit(other, second));
    } finally {
      end(supervisor);
    }
  }

  /** Starts a JVM with a guest main class that answers requests, and waits until it is ready. */
  public JvmServer serve(Command command) throws IOException {
    SupervisorProcess supervisor = start(command.with("serve", List.of(1)).arguments(confined));
    try {
      return new JvmServer(command, supervisor, () -> end(supervisor));
    } catch (IOException | RuntimeException e) {
      end(supervisor);
      throw e;
    }
  }

  private SupervisorProcess start(List<String> arguments) throws IOException {
    List<String> argv = new ArrayList<>();
    if (support.supervisor().isPresent()) {
      argv.add(support.supervisor().get().toString());
    } else {
      argv.addAll(List.of(JAVA.toString(), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
      argv.addAll(List.of("-cp", guestClasses().toString(), PortableSupervisor.class.getName()));
    }
    argv.addAll(arguments);
    LOG.debug("starting {}", argv);
    synchronized (this) {
      if (closed) {
        throw new CancellationException("the judge is stopping");
      }
      SupervisorProcess supervisor = SupervisorProcess.start(argv);
      running.add(supervisor);
      return supervisor;
    }
  }

  private void end(SupervisorProcess supervisor) {
    supervisor.close();
    running.remove(supervisor);
  }

  private synchronized void stopAll() {
    closed = true;
    running.forEach(this::end);
  }

  @Override
  public void close() {
    cleanUp.run();
  }
}
