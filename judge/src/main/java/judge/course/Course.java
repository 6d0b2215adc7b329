package judge.course;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import judge.assignment.Lateness;
import judge.course.account.LoginCheck;
import judge.course.account.RateLimit;
import judge.course.catalog.ProblemCatalog;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.course.queue.TaskRunner;
import judge.course.queue.TurnQueue;
import judge.course.standing.ContestClock;
import judge.course.standing.CountingRules;
import judge.course.standing.Standings;
import judge.database.AccountStore;
import judge.database.ClarificationStore;
import judge.database.CourseStore;
import judge.database.Database;
import judge.database.DecisionStore;
import judge.database.OutlineStore;
import judge.database.QueuedTask;
import judge.database.SentWork;
import judge.database.SubmissionStore;
import judge.database.TaskStore;
import judge.database.UserAccount;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.language.Language;
import judge.language.LanguageDescription;
import judge.language.supported.Languages;
import judge.model.BadInputException;
import judge.model.Decision;

/** The parts of a running course, joined, and the changes that concern several of them. */
public final class Course implements AutoCloseable {
  /** Workers are not counted beforehand, and a job that waits for one costs little. */
  private static final int LEAST_SLOTS_FOR_WORKERS = 16;

  private static final Duration TURN = Duration.ofSeconds(2);

  private final Database database;
  private final ProblemCatalog catalog;
  private final Judges judges;
  private final ChangeSignals signals = new ChangeSignals();
  private final Standings standings;
  private final TaskRunner taskRunner;
  private final TurnQueue queue;
  private final SubmissionDesk desk;
  private final LoginCheck logins;
  private final MessageBoard messages;
  private final PeriodicSteps upkeep;
  private volatile CourseStore.Facts facts;
  private Optional<Phase> phase = Optional.empty();
  private final RateLimit searches =
      new RateLimit(20, Duration.ofHours(1), "%s searches for a failing input an hour");

  /** What pages show that changes with the time, or by {@code judge accounts}. */
  private record Phase(
      String accounts, boolean frozen, boolean ended, int openProblems, List<Lateness> lateness) {}

  /**
   * Who runs programs.
   *
   * @param workers present if they do the judging
   * @param jobs how many programs may run at once
   */
  public record Judges(Judge local, Optional<JobRunner> workers, int jobs) {
    public JobRunner runner() {
      return workers.orElse(local);
    }
  }

  /** Does nothing until {@link #start}. The caller closes what it has passed. */
  public Course(
      Database database, ProblemCatalog catalog, Judges judges, Consumer<String> warnings) {
    this.database = database;
    this.catalog = catalog;
    this.judges = judges;
    upkeep = new PeriodicSteps(warnings);
    facts = new CourseStore(database).read();
    standings = new Standings(database, catalog::syllabus, this::facts);
    logins = new LoginCheck(new AccountStore(database));
    messages = new MessageBoard(new ClarificationStore(database), signals);
    taskRunner =
        new TaskRunner(
            database,
            catalog,
            judges.local(),
            new TaskRunner.Listener(this::progressed, this::stored, warnings));
    int slots =
        judges.workers().isPresent()
            ? Math.max(judges.jobs(), LEAST_SLOTS_FOR_WORKERS)
            : judges.jobs();
    queue = new TurnQueue(slots, TURN, taskRunner::isReady, taskRunner::run);
    Stream<LanguageDescription> languages =
        judges.workers().isPresent()
            ? Languages.ALL.stream()
            : judges.local().installedLanguages().stream().map(Language::description);
    desk =
        new SubmissionDesk(
            database,
            languages
                .map(
                    it ->
                        Languages.ALL.stream()
                            .filter(usual -> usual.name().equals(it.name()))
                            .findFirst()
                            .orElse(it))
                .distinct()
                .toList(),
            this::accepted);
  }

  /**
   * Takes up the queue where the last server left it, and starts to watch the files and the time.
   */
  public void start() {
    standings.ofClass();
    queue.add(new TaskStore(database).all());
    upkeep.repeat(Duration.ofSeconds(1), () -> refresh(true));
    upkeep.repeat(Duration.ofSeconds(1), this::tick);
    upkeep.repeat(Duration.ofHours(1), TempFolder::markAllAsUsed);
  }

  private void tick() {
    queue.dispatch();
    Instant now = Instant.now();
    Syllabus syllabus = syllabus();
    CountingRules rules = CountingRules.of(syllabus.assignment(), Map.of());
    Optional<Phase> present =
        Optional.of(
            new Phase(
                new AccountStore(database).version(),
                isFrozen(),
                clock().hasEnded(now),
                syllabus.openAt(now).size(),
                syllabus.plainProblems().stream().map(it -> rules.lateness(it, now)).toList()));
    if (!present.equals(phase)) {
      phase = present;
      signals.signal(ChangeSignals.ALL);
    }
    keepFreeze();
    keepOutlines(syllabus);
  }

  private void keepOutlines(Syllabus syllabus) {
    OutlineStore store = new OutlineStore(database);
    List<OutlineStore.ProblemOutline> kept = store.all();
    syllabus.problems().stream()
        .map(ServedProblem::outline)
        .filter(it -> !kept.contains(it))
        .forEach(store::put);
  }

  private synchronized void keepFreeze() {
    Optional<Instant> freeze = clock().freeze();
    if (isFrozen() && !freeze.equals(facts.frozen())) {
      setFreeze(freeze, Optional.empty());
    }
  }

  private void setFreeze(Optional<Instant> frozen, Optional<Instant> thawed) {
    CourseStore store = new CourseStore(database);
    store.setFreeze(frozen, thawed);
    facts = store.read();
    standings.forgetAll();
    signals.signal(ChangeSignals.ALL);
  }

  /** As {@link ProblemCatalog#refresh}. */
  public void refresh(boolean patient) throws IOException {
    if (catalog.refresh(patient)) {
      signals.signal(ChangeSignals.ALL);
      queue.dispatch();
    }
  }

  private void accepted(QueuedTask task) {
    changed(task.accountId());
    signals.signal(ChangeSignals.BOARD);
    queue.add(List.of(task));
  }

  private void progressed(QueuedTask task) {
    signals.signalSoon(ChangeSignals.of(task.accountId()));
  }

  /** How long a frozen submission took would tell of its verdict. */
  private void stored(QueuedTask task) {
    changed(task.accountId());
    boolean hidden =
        isFrozen()
            && clock()
                .isAfterFreeze(
                    new SubmissionStore(database).withId(task.submissionId()).orElseThrow().sent());
    if (!hidden) {
      signals.signal(ChangeSignals.BOARD);
    }
  }

  private void changed(long accountId) {
    standings.forget(accountId);
    signals.signal(ChangeSignals.of(accountId));
  }

  /** Has a failing input looked for, unless that is under way. */
  public void explain(SentWork work, UserAccount asker) {
    searches.count(asker);
    queue.add(new TaskStore(database).add(work.id(), QueuedTask.Kind.EXPLAIN).stream().toList());
    signals.signal(ChangeSignals.of(work.accountId()));
  }

  /**
   * Reads the problem's files now, and queues one submission or all. Throws {@link
   * BadInputException} if it is broken.
   */
  public TaskStore.Rejudging rejudge(String problem, Optional<Long> submissionId)
      throws IOException {
    if (submissionId.isEmpty()) {
      catalog.expire(problem);
    }
    refresh(false);
    String fault = syllabus().faults().get(problem);
    if (fault != null) {
      throw new BadInputException("nothing was judged again, as the problem is broken: " + fault);
    }
    TaskStore.Order order = new TaskStore(database).rejudge(problem, submissionId);
    queue.add(order.added());
    signals.signal(ChangeSignals.CLASS);
    return order.rejudging();
  }

  /** Replaces the decision about a student's problem, or about their total. */
  public void decide(UserAccount student, String problem, Decision decision) {
    new DecisionStore(database).put(student.id(), problem, decision);
    changed(student.id());
    signals.signal(ChangeSignals.BOARD);
  }

  /** After a thaw, the terms alone say when it freezes. */
  public synchronized void setThawed(boolean thawed) {
    setFreeze(
        facts.frozen().filter(it -> !thawed), Optional.of(Instant.now()).filter(it -> thawed));
  }

  public boolean isFrozen() {
    return clock().isFrozen(Instant.now(), facts.thawed());
  }

  public ContestClock clock() {
    return standings.clock(syllabus());
  }

  public Syllabus syllabus() {
    return catalog.syllabus();
  }

  public ProblemCatalog.Source source() {
    return catalog.source();
  }

  public CourseStore.Facts facts() {
    return facts;
  }

  public Database database() {
    return database;
  }

  public Judges judges() {
    return judges;
  }

  public ChangeSignals signals() {
    return signals;
  }

  public Standings standings() {
    return standings;
  }

  public TaskRunner taskRunner() {
    return taskRunner;
  }

  /** Also those whose verdict is stored, but not yet in the standings. */
  public Set<Long> submissionsInTheQueue() {
    Set<Long> ids = new HashSet<>(new TaskStore(database).unfinishedSubmissions());
    queue.state().underWay().stream()
        .filter(it -> it.kind() == QueuedTask.Kind.JUDGE)
        .forEach(it -> ids.add(it.submissionId()));
    return ids;
  }

  public TurnQueue.State queueState() {
    return queue.state();
  }

  public SubmissionDesk desk() {
    return desk;
  }

  public LoginCheck logins() {
    return logins;
  }

  public MessageBoard messages() {
    return messages;
  }

  @Override
  public void close() {
    upkeep.close();
    queue.close();
  }
}
