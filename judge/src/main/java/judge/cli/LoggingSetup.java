package judge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.List;
import java.util.Locale;
import judge.report.SafeText;

/**
 * Sends logs to standard error, in code because reading XML would slow every start. An application
 * that uses the judge as a library keeps its own Logback file if it has one.
 */
public final class LoggingSetup extends ContextAwareBase implements Configurator {
  static final String LEVEL = "judge.log.level";

  /** Called by Logback, which finds this class as a service. */
  public LoggingSetup() {}

  @Override
  public ExecutionStatus configure(LoggerContext logs) {
    if (System.getProperty(LEVEL) == null && applicationHasItsOwn()) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setCharset(UTF_8);
    encoder.setLayout(new LevelAndMessage());
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(logs);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    logs.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
    Level level = Level.toLevel(System.getProperty(LEVEL), Level.WARN);
    logs.getLogger("judge").setLevel(level);
    // These libraries warn of things that the judge reports in its own words, or that do no harm.
    for (String library :
        List.of(
            "eu.maveniverse",
            "org.eclipse.aether",
            "org.apache.maven",
            "org.apache.http",
            "io.javalin",
            "org.eclipse.jetty",
            "org.flywaydb")) {
      logs.getLogger(library).setLevel(level.isGreaterOrEqual(Level.INFO) ? Level.OFF : Level.WARN);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static boolean applicationHasItsOwn() {
    return System.getProperty("logback.configurationFile") != null
        || LoggingSetup.class.getResource("/logback.xml") != null
        || LoggingSetup.class.getResource("/logback-test.xml") != null;
  }

  private static final class LevelAndMessage extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      String level =
          event.getLevel().toString().toLowerCase(Locale.ROOT).replace("warn", "warning");
      String trace =
          event.getThrowableProxy() == null || event.getLevel().isGreaterOrEqual(Level.INFO)
              ? ""
              : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy()).stripTrailing();
      return level + ": " + SafeText.of(event.getFormattedMessage() + trace) + "\n";
    }
  }
}
