package judge.cli;

import java.util.Optional;
import judge.report.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The broker's address, from the command line or the environment. */
final class BrokerFlag {
  @Option(
      names = "--broker",
      paramLabel = "URI",
      description =
          "The RabbitMQ broker through which workers get jobs, such as"
              + " amqps://USER:PASSWORD@HOST (default: $JUDGE_BROKER).")
  private @Nullable String given;

  /** An empty address means none, so that --broker '' overrides the variable. */
  Optional<String> address() {
    return Optional.ofNullable(given == null ? System.getenv("JUDGE_BROKER") : given)
        .filter(address -> !address.isBlank());
  }

  /** Prints what a sender or worker has to say, over the progress bar if there is one. */
  static void say(String text) {
    Console.ERR.println((Console.showsProgress() ? "\r\033[K" : "") + SafeText.of(text));
  }
}
