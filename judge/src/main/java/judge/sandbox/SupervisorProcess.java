package judge.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import judge.concurrent.Interrupts;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteStreamHandler;

/** One running supervisor: lines in, lines out. Closing it kills whatever it supervises. */
final class SupervisorProcess implements AutoCloseable {
  private static final String ERROR = "error ";

  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
  private final CompletableFuture<OutputStream> requests = new CompletableFuture<>();
  private final CompletableFuture<Boolean> gone = new CompletableFuture<>();

  private SupervisorProcess() {}

  static SupervisorProcess start(List<String> argv) {
    SupervisorProcess supervisor = new SupervisorProcess();
    Thread thread = new Thread(() -> supervisor.execute(argv), "supervisor");
    thread.setDaemon(true);
    thread.start();
    return supervisor;
  }

  private void execute(List<String> argv) {
    CommandLine line = new CommandLine(argv.get(0));
    argv.stream().skip(1).forEach(word -> line.addArgument(word, false));
    DefaultExecutor executor = DefaultExecutor.builder().setExecuteStreamHandler(new Pipes()).get();
    executor.setExitValues(null);
    try {
      int status = executor.execute(line, Map.of());
      reports.add(ERROR + "the supervisor ended with status " + status + " and no report");
    } catch (IOException | RuntimeException e) {
      reports.add(ERROR + e.getMessage());
    } finally {
      requests.complete(OutputStream.nullOutputStream());
      gone.complete(true);
    }
  }

  /** Waits for the next report. */
  String read() throws IOException {
    try {
      String line = reports.take();
      if (line.startsWith(ERROR)) {
        throw new IOException(line.substring(ERROR.length()));
      }
      return line;
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }

  void write(String line) {
    try {
      OutputStream out = requests.join();
      out.write((line + "\n").getBytes(UTF_8));
      out.flush();
    } catch (IOException ended) {
      // The report that is read next says why it ended.
    }
  }

  /** Returns once the command and all that it started are gone. */
  @Override
  public void close() {
    try {
      requests.join().close();
    } catch (IOException ended) {
      // Then there is nothing to stop.
    }
    gone.join();
  }

  private final class Pipes implements ExecuteStreamHandler {
    private InputStream output = InputStream.nullInputStream();

    @Override
    public void setProcessInputStream(OutputStream in) {
      requests.complete(in);
    }

    @Override
    public void setProcessOutputStream(InputStream out) {
      output = out;
    }

    @Override
    public void setProcessErrorStream(InputStream errors) {}

    @Override
    public void start() throws IOException {
      BufferedReader lines = new BufferedReader(new InputStreamReader(output, UTF_8));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reports.add(line);
      }
    }

    @Override
    public void stop() {}
  }
}
