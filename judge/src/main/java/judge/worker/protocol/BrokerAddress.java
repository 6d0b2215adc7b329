package judge.worker.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.impl.ForgivingExceptionHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import judge.files.TextDecoder;
import judge.model.BadInputException;
import org.slf4j.LoggerFactory;

/** Where the broker is and how to log in. Nothing that it says or throws holds the password. */
public final class BrokerAddress {
  /** The client's own parser quotes the password in errors, and reads a bad host as localhost. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<scheme>(?i:amqps?))://(?:(?<user>[^:@/?#]+):(?<password>[^@/?#]*)@)?"
              + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>[1-9]\\d{0,4}))?"
              + "(?:/(?<vhost>[^@/?#]*))?(?:\\?cacertfile=(?<authority>[^@&#]+))?");

  private static final int HIGHEST_PORT = 65_535;
  private static final int MOST_PEM_BYTES = 4 << 20;
  private static final int CONNECT_MILLIS = 10_000;
  private static final int REQUEST_MILLIS = 60_000;
  private static final int HEARTBEAT_SECONDS = 30;

  private final ConnectionFactory factory = new ConnectionFactory();
  private final String shown;

  public BrokerAddress(String address) {
    Matcher parts = ADDRESS.matcher(address.strip());
    if (!parts.matches()) {
      throw malformed();
    }
    String scheme = parts.group("scheme").toLowerCase(Locale.ROOT);
    if (scheme.equals("amqps")) {
      factory.useSslProtocol(trusting(parts));
      factory.enableHostnameVerification();
    } else if (parts.group("authority") != null) {
      throw new BadInputException("the broker's address has a cacertfile, so it must be amqps://");
    }
    factory.setHost(parts.group("host").replaceAll("[\\[\\]]", ""));
    if (parts.group("port") != null) {
      factory.setPort(Integer.parseInt(parts.group("port")));
    }
    if (factory.getPort() > HIGHEST_PORT) {
      throw malformed();
    }
    if (parts.group("user") != null) {
      factory.setUsername(decode(parts.group("user")));
      factory.setPassword(decode(parts.group("password")));
    }
    String vhost = parts.group("vhost") == null ? "" : parts.group("vhost");
    factory.setVirtualHost(vhost.isEmpty() ? "/" : decode(vhost));
    String place = scheme + "://" + parts.group("host") + ":" + factory.getPort();
    shown = vhost.isEmpty() ? place : place + "/" + vhost;
    tune();
  }

  private void tune() {
    // Both ends have more to restore than queues, so they start afresh on a new connection.
    factory.setAutomaticRecoveryEnabled(false);
    factory.setConnectionTimeout(CONNECT_MILLIS);
    factory.setChannelRpcTimeout(REQUEST_MILLIS);
    factory.setRequestedHeartbeat(HEARTBEAT_SECONDS);
    factory.setExceptionHandler(
        new ForgivingExceptionHandler() {
          @Override
          protected void log(String message, Throwable cause) {
            LoggerFactory.getLogger(BrokerAddress.class).debug("{}: {}", message, cause.toString());
          }
        });
  }

  private static BadInputException malformed() {
    return new BadInputException(
        "the broker's address must be amqp[s]://[USER:PASSWORD@]HOST[:PORT][/VHOST]"
            + "[?cacertfile=FILE]. Within a part, write @ / ? # % as %40 %2F %3F %23 %25");
  }

  private static String decode(String part) {
    try {
      return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException quotesThePassword) {
      throw malformed();
    }
  }

  private static SSLContext trusting(Matcher parts) {
    try {
      if (parts.group("authority") == null) {
        return SSLContext.getDefault();
      }
      var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities(Path.of(decode(parts.group("authority")))));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new BadInputException("this Java cannot make a TLS connection: " + e);
    }
  }

  private static KeyStore authorities(Path file) throws GeneralSecurityException {
    KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_PEM_BYTES) {
        throw new BadInputException(file, "the broker's cacertfile must be a file of up to 4 MiB");
      }
      String pem =
          TextDecoder.read(file).lines().map(String::strip).collect(Collectors.joining("\n"));
      InputStream in = new ByteArrayInputStream(pem.getBytes(UTF_8));
      store.load(null, null);
      for (Certificate it : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("authority-" + store.size(), it);
      }
      if (store.size() == 0) {
        throw new CertificateException();
      }
      return store;
    } catch (IOException unreadable) {
      throw new BadInputException(file, "the broker's cacertfile cannot be read");
    } catch (CertificateException notOne) {
      throw new BadInputException(file, "the broker's cacertfile holds no PEM certificate");
    }
  }

  Connection connect(String role) throws IOException, TimeoutException {
    return factory.newConnection("judge " + role);
  }

  /** The address without the login. */
  @Override
  public String toString() {
    return shown;
  }
}
