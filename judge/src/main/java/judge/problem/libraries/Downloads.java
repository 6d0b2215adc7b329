package judge.problem.libraries;

import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLException;
import org.apache.http.client.HttpResponseException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;
import org.slf4j.LoggerFactory;

/** Says when downloading starts, waits for a dead repository only once, and explains failures. */
final class Downloads extends AbstractTransferListener {
  private final String buildFile;
  private final AtomicBoolean announced = new AtomicBoolean();

  /** What went wrong, by the address of each repository that cannot be reached. */
  private final Map<String, String> unreachable = new ConcurrentHashMap<>();

  Downloads(String buildFile) {
    this.buildFile = buildFile;
  }

  @Override
  public void transferInitiated(TransferEvent event) throws TransferCancelledException {
    String earlier = unreachable.get(event.getResource().getRepositoryUrl());
    if (earlier != null) {
      throw new TransferCancelledException(earlier);
    }
  }

  @Override
  public void transferStarted(TransferEvent event) {
    if (!event.getResource().getRepositoryUrl().startsWith("file:") && !announced.getAndSet(true)) {
      LoggerFactory.getLogger(Downloads.class)
          .warn("{}: downloading its libraries, this once", buildFile);
    }
  }

  @Override
  public void transferFailed(TransferEvent event) {
    String url = event.getResource().getRepositoryUrl();
    for (Throwable cause = event.getException(); cause != null; cause = cause.getCause()) {
      if (cause instanceof UnknownHostException
          || cause instanceof SocketException
          || cause instanceof InterruptedIOException) {
        String host = new RemoteRepository.Builder("", "", url).build().getHost();
        unreachable.putIfAbsent(url, host + " cannot be reached");
      }
    }
  }

  /** Never the resolver's own words, which may quote an address with its password. */
  String cause(RepositoryException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof HttpResponseException refusal) {
        return "a repository answered with HTTP status " + refusal.getStatusCode();
      } else if (cause instanceof SSLException) {
        return "no secure connection to a repository could be made";
      } else if (cause instanceof ChecksumFailureException) {
        return "the download is damaged";
      } else if (String.valueOf(cause.getMessage()).startsWith("Blocked mirror")) {
        return "the Maven settings block a repository, as they do one without HTTPS";
      } else if (cause instanceof FileSystemException denied) {
        return denied.getFile() + " cannot be written";
      }
    }
    return unreachable.values().stream().sorted().findFirst().orElse("no repository has it");
  }
}
