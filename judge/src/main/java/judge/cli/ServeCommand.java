package judge.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import judge.course.Course;
import judge.course.DataPlace;
import judge.course.account.Enrolment;
import judge.course.catalog.ProblemCatalog;
import judge.database.AccountStore;
import judge.database.Database;
import judge.database.OutlineStore;
import judge.database.ServerLock;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.BadInputException;
import judge.report.SafeText;
import judge.server.WebServer;
import judge.worker.sender.RemoteJobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Put the problems online, for a course or a contest, until stopped.",
      "Prints its address when it is ready. It may be stopped at any time: what it has taken in is judged after the next start."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  judge accounts roster.csv --data course > passwords.csv",
      "  judge serve problems --data course",
      "  judge serve problems --data course --host 0.0.0.0 --port 8000"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;
  private static final int PATIENCE_SECONDS = 10;

  @Parameters(index = "0", paramLabel = "PROBLEMS", description = "A problem, or a folder of them.")
  private Path problemsPath;

  @Mixin private DataFlag data;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "Listen on this address (default: 127.0.0.1; 0.0.0.0 means all).")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port (default: 8080; 0 picks a free one).")
  private int port = 8080;

  @Option(
      names = "--assignment",
      paramLabel = "FILE",
      description = ReportingCommand.ASSIGNMENT_HELP)
  private @Nullable Path assignmentPath;

  @Mixin private GradingFlags flags;

  @Override
  @SuppressWarnings("try") // The lock is only held.
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadInputException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port);
    }
    JudgeOptions options = flags.options(false);
    ProblemCatalog.Source source =
        new ProblemCatalog.Source(
            problemsPath, Optional.ofNullable(assignmentPath), flags.timeLimitMillis());
    try (Judge local = Judge.open(options);
        JobRunner workers = flags.openWorkers(options, RemoteJobRunner.Absence.FAIL).orElse(null)) {
      DataPlace.check(data.folder(), problemsPath, local.readableInSandbox());
      if (options.confinement() == JudgeOptions.Confinement.OFF) {
        Console.warn(
            "with --no-sandbox, any student's program can read the tests and change the server's data");
      }
      Course.Judges judges = new Course.Judges(local, Optional.ofNullable(workers), options.jobs());
      try (ServerLock lock = ServerLock.take(data.folder());
          Database database = Database.open(data.folder());
          ProblemCatalog catalog = readProblems(source, judges.runner(), database);
          Course course = new Course(database, catalog, judges, Console::warn)) {
        serve(course);
      }
    }
    return ExitStatus.OK;
  }

  /** Says what takes the time, if it is long. */
  private static ProblemCatalog readProblems(
      ProblemCatalog.Source source, JobRunner runner, Database database) throws IOException {
    AtomicBoolean over = new AtomicBoolean();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (!over.get()) {
                Console.ERR.println(
                    "Still reading the problems. The first time, running their solutions can take minutes.");
              }
            });
    try {
      return new ProblemCatalog(source, runner, new OutlineStore(database)::all, Console::warn);
    } finally {
      over.set(true);
    }
  }

  /**
   * A signal ends the JVM. Nothing needs saving then, as each change was stored before it was
   * acknowledged.
   */
  private void serve(Course course) throws IOException, InterruptedException {
    Enrolment enrolment = new Enrolment(new AccountStore(course.database()));
    enrolment.enrolTeacher();
    course.start();
    try (WebServer server = WebServer.start(course, host, port)) {
      if (Files.exists(enrolment.firstPasswordFile())) {
        Console.ERR.println(
            SafeText.of(
                "Log in as "
                    + Enrolment.TEACHER
                    + ", with the password in "
                    + enrolment.firstPasswordFile()));
      }
      if (server.isOnTheNetwork()) {
        Console.warn(
            "passwords cross the network unencrypted unless a proxy adds HTTPS; see docs/serving.md");
      }
      Console.OUT.println(server.address());
      Thread.currentThread().join();
    }
  }
}
