package judge.sandbox;

import java.io.IOException;
import java.util.List;
import judge.guest.RequestChannel;

/** A confined JVM that stays up and answers requests. Its limits apply to each request afresh. */
public final class JvmServer implements AutoCloseable {
  private final Command command;
  private final SupervisorProcess supervisor;
  private final Runnable onClose;
  private final Reply startReport;
  private boolean alive = true;

  /**
   * What a request used and gave.
   *
   * @param fields empty if the server ended, or was stopped, without an answer
   */
  public record Reply(Exit exit, List<String> fields) {
    public boolean is(String word) {
      return !fields.isEmpty() && fields.get(0).equals(word);
    }

    /** What follows the first word. */
    public String message() {
      return fields.size() > 1 ? fields.get(1) : "";
    }
  }

  JvmServer(Command command, SupervisorProcess supervisor, Runnable onClose) throws IOException {
    this.command = command;
    this.supervisor = supervisor;
    this.onClose = onClose;
    this.startReport = read();
  }

  /** What it used by the time it was ready, or how it failed to start. */
  public Exit startReport() {
    return startReport.exit();
  }

  /** Whether it answered its last request, and so can take another. */
  public boolean isAlive() {
    return alive;
  }

  public Reply ask(List<String> request) throws IOException {
    supervisor.write(RequestChannel.encode(request));
    return read();
  }

  private Reply read() throws IOException {
    alive = false;
    String line = supervisor.read();
    int tab = line.indexOf('\t');
    if (tab < 0) {
      return new Reply(new Exit(line, command), List.of());
    }
    alive = true;
    return new Reply(
        new Exit(line.substring(0, tab), command), RequestChannel.decode(line.substring(tab + 1)));
  }

  @Override
  public void close() {
    alive = false;
    onClose.run();
  }
}
