package judge.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalLong;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.BadInputException;
import judge.worker.sender.RemoteJobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that judge submissions, here or on workers. */
final class GradingFlags {
  private static final BigDecimal LONGEST_LIMIT = BigDecimal.valueOf(3600);

  @Mixin private LocalFlags local;
  @Mixin private BrokerFlag broker;

  @Option(names = "--fresh-jvm", description = "Start a new JVM for every test.")
  private boolean freshJvm;

  @Option(names = "--pypy", description = "Run Python submissions on PyPy.")
  private boolean pypy;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Use this CPU time limit in place of the problem's.")
  private @Nullable BigDecimal timeLimit;

  /**
   * Opens a runner of jobs; {@code trusted} says that it will run only a problem's own solutions.
   */
  JobRunner open(boolean trusted) {
    JudgeOptions options = options(trusted);
    return openWorkers(options, RemoteJobRunner.Absence.WAIT).orElseGet(() -> Judge.open(options));
  }

  /** Absent if there is no broker. */
  Optional<JobRunner> openWorkers(JudgeOptions options, RemoteJobRunner.Absence absence) {
    if (broker.address().isPresent() && options.confinement() == JudgeOptions.Confinement.OFF) {
      Console.warn("--no-sandbox does not reach workers; each follows its own command line");
    }
    return broker.address().map(it -> RemoteJobRunner.open(it, options, absence, BrokerFlag::say));
  }

  JudgeOptions options(boolean trusted) {
    JudgeOptions options = trusted ? local.forOwnPrograms() : local.forSubmissions();
    return options.withFreshJvm(freshJvm).withPypy(pypy);
  }

  OptionalLong timeLimitMillis() {
    if (timeLimit == null) {
      return OptionalLong.empty();
    }
    if (timeLimit.compareTo(new BigDecimal("0.001")) < 0
        || timeLimit.compareTo(LONGEST_LIMIT) > 0) {
      throw new BadInputException("--time-limit must be from 0.001 to 3600 seconds");
    }
    return OptionalLong.of(timeLimit.movePointRight(3).setScale(0, RoundingMode.UP).longValue());
  }
}
