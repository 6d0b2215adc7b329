package judge.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import judge.testing.Cli;
import judge.testing.RunningProcess;

/** A RabbitMQ node of the test's own, with its own folder and ports, on 127.0.0.1 alone. */
final class PrivateBroker implements AutoCloseable {
  static final String PASSWORD = "made-up-s3cret";

  /** Debian's wrapper in /usr/sbin would switch to the system's own user and folders. */
  private static final String SERVER = "/usr/lib/rabbitmq/bin/rabbitmq-server";

  private static final String SETTINGS =
      """
      listeners.tcp.1 = 127.0.0.1:%d
      listeners.ssl.1 = 127.0.0.1:%d
      ssl_options.certfile = %s
      ssl_options.keyfile = %s
      default_user = judge
      default_pass = %s@+
      # The default of RabbitMQ 4.
      max_message_size = 16777216
      log.console = true
      log.file = false
      """;

  private final Path folder;
  private final int port = freePort();
  private final int tlsPort = freePort();
  private final int clusterPort = freePort();
  private final int mapperPort = freePort();
  private final RunningProcess portMapper;
  private RunningProcess node;

  PrivateBroker(Path folder) throws IOException {
    assertThat(Path.of(SERVER)).as("Debian's rabbitmq-server").exists();
    this.folder = folder;
    makeCertificate();
    Files.writeString(folder.resolve("plugins"), "[].\n");
    Files.writeString(
        folder.resolve("rabbitmq.conf"),
        SETTINGS.formatted(port, tlsPort, certificate(), folder.resolve("key.pem"), PASSWORD));
    portMapper =
        RunningProcess.start(
            new ProcessBuilder("epmd", "-address", "127.0.0.1", "-port", "" + mapperPort), folder);
    try {
      start("");
    } catch (IOException | AssertionError e) {
      close();
      throw e;
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  String address() {
    return "amqp://judge:" + PASSWORD + "%40+@127.0.0.1:" + port;
  }

  String tlsAddress(String host) {
    return "amqps://judge:" + PASSWORD + "%40+@" + host + ":" + tlsPort;
  }

  /** Signed by itself, for 127.0.0.1 and no name. */
  Path certificate() {
    return folder.resolve("certificate.pem");
  }

  private void makeCertificate() {
    String command =
        "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out certificate.pem"
            + " -subj /CN=made-up -addext subjectAltName=IP:127.0.0.1";
    var made = Cli.finish(new ProcessBuilder(command.split(" ")).directory(folder.toFile()));
    assertThat(made.status()).as(made.err()).isZero();
  }

  /** Starts the node on the data that it had, with further settings as Erlang terms. */
  void start(String settings) throws IOException {
    Files.writeString(folder.resolve("advanced.config"), "[{rabbit, [" + settings + "]}].\n");
    ProcessBuilder command = new ProcessBuilder(SERVER).directory(folder.toFile());
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("RABBITMQ_") || name.startsWith("ERL_"));
    Map.of(
            "CONF_ENV_FILE", "none",
            "CONFIG_FILE", "rabbitmq.conf",
            "ADVANCED_CONFIG_FILE", "advanced.config",
            "ENABLED_PLUGINS_FILE", "plugins",
            "MNESIA_BASE", "data",
            "LOG_BASE", "logs")
        .forEach((name, file) -> variables.put("RABBITMQ_" + name, folder + "/" + file));
    variables.put("HOME", folder.toString());
    variables.put("RABBITMQ_NODENAME", "judge" + port + "@localhost");
    variables.put("RABBITMQ_DIST_PORT", "" + clusterPort);
    variables.put("ERL_EPMD_PORT", "" + mapperPort);
    variables.put("ERL_EPMD_ADDRESS", "127.0.0.1");
    variables.put(
        "ERL_AFLAGS",
        "-kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none");
    // The script then becomes the node, so that its process id is the one to kill.
    variables.put("RUNNING_UNDER_SYSTEMD", "true");
    node = RunningProcess.start(command, folder);
    node.await("Server startup complete");
  }

  void kill() {
    node.kill();
  }

  @Override
  public void close() {
    if (node != null) {
      kill();
    }
    portMapper.kill();
  }
}
