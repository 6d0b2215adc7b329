package judge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import judge.course.Course;
import judge.course.account.Passwords;
import judge.course.catalog.ProblemCatalog;
import judge.course.standing.ContestClock;
import judge.database.AccountStore;
import judge.database.CourseStore;
import judge.database.Database;
import judge.database.OutlineStore;
import judge.database.SentWork;
import judge.database.SubmissionSources;
import judge.database.SubmissionStore;
import judge.gradebook.Roster;
import judge.model.Student;
import judge.testing.InProcessJudge;
import judge.testing.MadeUpCourse;
import judge.testing.RunningProcess;
import judge.testing.WebClient;

/** A real server on a free port, in the tests' JVM, so that it shares their warm compiler. */
final class InProcessServer implements AutoCloseable {
  static final String PASSWORD = "made-up-password";
  private static final String HASH = Passwords.hash(PASSWORD);

  final Database database;
  final List<String> warnings = new CopyOnWriteArrayList<>();
  private final MadeUpCourse files;
  private ProblemCatalog catalog;
  private Course course;
  private WebServer web;

  InProcessServer(MadeUpCourse files) throws IOException {
    this.files = files;
    database = Database.open(files.path("data"));
    List<AccountStore.NewAccount> accounts = new ArrayList<>();
    for (var member : Roster.read(files.path("roster.csv")).members()) {
      accounts.add(
          new AccountStore.NewAccount(
              member.student().name().replaceFirst(" .*", "").toLowerCase(Locale.ROOT),
              false,
              member.student(),
              HASH));
    }
    accounts.add(
        new AccountStore.NewAccount("teacher", true, new Student("Teacher", "", List.of()), HASH));
    new AccountStore(database).add(accounts);
    readCatalog();
  }

  private void readCatalog() throws IOException {
    catalog =
        new ProblemCatalog(
            new ProblemCatalog.Source(
                files.path("problems"), Optional.empty(), OptionalLong.empty()),
            InProcessJudge.get(),
            new OutlineStore(database)::all,
            warnings::add);
  }

  void restart() throws IOException {
    web.close();
    course.close();
    catalog.close();
    readCatalog();
    listen();
  }

  /**
   * Stores a submission of so many minutes ago, as an earlier server would have, before the start.
   */
  void sentEarlier(String user, String problem, String java, long minutesAgo) {
    sentAt(user, problem, java, Instant.now().minus(Duration.ofMinutes(minutesAgo)));
  }

  void sentAt(String user, String problem, String java, Instant sent) {
    long account = new AccountStore(database).named(user).orElseThrow().id();
    var work =
        new SentWork(0, account, problem, SentWork.Kind.ANSWER, sent, "java", Optional.empty());
    new SubmissionStore(database)
        .add(
            work,
            new SubmissionSources(
                new TreeMap<>(Map.of("Twice.java", java.getBytes(UTF_8))),
                Optional.empty(),
                Optional.empty()));
  }

  /** Returns once all that was stored is judged. */
  InProcessServer start() throws IOException {
    listen();
    awaitEmptyQueue();
    return this;
  }

  private void listen() throws IOException {
    course =
        new Course(
            database,
            catalog,
            new Course.Judges(InProcessJudge.get(), Optional.empty(), 2),
            warnings::add);
    web = WebServer.start(course, "127.0.0.1", 0);
    course.start();
  }

  Instant opening() {
    return ContestClock.of(catalog.syllabus(), new CourseStore(database).read()).start();
  }

  /** A verdict is stored a moment before the scores follow it. */
  void awaitNothingUnderWay() {
    RunningProcess.until(() -> course.queueState().underWay().isEmpty(), warnings::toString);
  }

  void awaitEmptyQueue() {
    RunningProcess.until(() -> course.queueState().size() == 0, warnings::toString);
  }

  /** Until the server would remember so many problems after a restart. */
  void awaitOutlines(int problems) {
    RunningProcess.until(
        () -> new OutlineStore(database).all().size() == problems, warnings::toString);
  }

  /** Changes the terms, and has the server read them now. */
  void terms(String yaml, long... minutesFromNow) throws IOException {
    files.terms(yaml, minutesFromNow);
    readFilesNow();
  }

  void readFilesNow() throws IOException {
    course.refresh(false);
  }

  WebClient stranger() {
    return new WebClient(() -> web.address());
  }

  WebClient as(String user) {
    return stranger().loggedIn(user, PASSWORD);
  }

  @Override
  public void close() {
    web.close();
    course.close();
    catalog.close();
    database.close();
  }
}
