package judge.course.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.concurrent.Deadline;
import judge.database.OutlineStore;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.NamedFile;
import judge.model.Submission;
import judge.problem.LoadedProblem;
import judge.problem.ProblemListing;
import judge.problem.ProblemReader;
import judge.problem.junit.SuiteReader;
import org.slf4j.LoggerFactory;

/**
 * One folder or zip among the problems, and what came of reading it. Only the catalog's thread
 * changes it.
 */
final class ProblemSlot implements AutoCloseable {
  private static final Duration BEFORE_RETRY = Duration.ofMinutes(1);
  private static final List<String> SETTINGS =
      List.of("problem.yaml", SuiteReader.PROJECT_SETTINGS);

  private final ProblemListing.Entry entry;
  private volatile Optional<Reading> reading = Optional.empty();
  private Optional<ServedProblem> standIn = Optional.empty();
  private String fault = "";
  private FileStamp tried;
  private FileStamp seen;

  /** Present after a failure that was the machine's, and may pass by itself. */
  private Optional<Deadline> retry = Optional.of(Deadline.in(Duration.ZERO));

  private record Reading(
      ServedProblem served, List<String> settings, FileStamp stamp, TempFolder tempFolder) {}

  ProblemSlot(ProblemListing.Entry entry) {
    this.entry = entry;
    Path path = entry.path().toAbsolutePath().normalize();
    // A problem that cannot be read does not say where its tests are.
    Stream<Path> usual =
        Stream.of("testcases", "solutions")
            .map(it -> path.resolve("../../" + it).resolve(entry.name()).normalize());
    tried = FileStamp.of(Stream.concat(Stream.of(path), usual).collect(Collectors.toSet()));
    seen = tried;
  }

  ProblemListing.Entry entry() {
    return entry;
  }

  Optional<ServedProblem> served() {
    return reading.map(Reading::served).or(() -> standIn);
  }

  /** For as long as it has not been read. */
  void fallBackOn(OutlineStore.ProblemOutline outline) {
    if (reading.isEmpty()) {
      standIn = Optional.of(StandIn.of(outline, entry.path()));
    }
  }

  String name() {
    return served().map(ServedProblem::name).orElse(nameOf(entry));
  }

  /** As far as it is known without reading it. */
  static String nameOf(ProblemListing.Entry entry) {
    return entry.name().replaceFirst("(?i)\\.(zip|kpp)$", "");
  }

  /** Or "". */
  String fault() {
    return fault;
  }

  /** Whether this is the problem that the files give now. */
  @SuppressWarnings("ReferenceEquality") // An equal one from before has lost its temporary files.
  boolean isCurrent(ServedProblem problem) {
    return reading
        .filter(it -> it.served() == problem && it.stamp().equals(it.stamp().takenAgain()))
        .isPresent();
  }

  /**
   * Whether to read it now. With {@code patient}, files that are still changing are left until the
   * next call.
   */
  boolean isDue(boolean patient) {
    FileStamp before = seen;
    seen = tried.takenAgain();
    return seen.equals(tried)
        ? retry.filter(Deadline::hasPassed).isPresent() || (!patient && !fault.isEmpty())
        : !patient || seen.equals(before);
  }

  /** Makes it due, whether or not a file has changed. */
  void expire() {
    retry = Optional.of(Deadline.in(Duration.ZERO));
  }

  /** A failure leaves the problem as it last was. */
  void read(JobRunner runner, OptionalLong timeLimitMillis) throws IOException {
    tried = seen;
    retry = Optional.of(Deadline.in(BEFORE_RETRY));
    TempFolder tempFolder = TempFolder.create();
    try {
      LoadedProblem loaded = ProblemReader.read(entry, tempFolder);
      List<String> settings = settingsFiles();
      watchToo(loaded, tempFolder);
      ServedProblem served =
          ServedProblem.of(runner.prepared(loaded, timeLimitMillis), runner, tempFolder);
      Optional<Reading> old = reading;
      reading = Optional.of(new Reading(served, settings, tried, tempFolder));
      old.ifPresent(it -> it.tempFolder().close());
      fault = "";
      retry = Optional.empty();
    } catch (CancellationException stopping) {
      tempFolder.close();
      throw stopping;
    } catch (IOException | RuntimeException | StackOverflowError failure) {
      tempFolder.close();
      LoggerFactory.getLogger(ProblemSlot.class).debug("{} cannot be read", entry.label(), failure);
      fault = ErrorMessages.describe(failure);
      retry = retry.filter(it -> !(failure instanceof BadInputException));
    }
  }

  /** A project or a package can do without them, and would silently become another problem. */
  private List<String> settingsFiles() {
    List<String> found =
        SETTINGS.stream().filter(it -> entry.path().resolve(it).toFile().length() > 0).toList();
    for (String name : reading.map(Reading::settings).orElse(List.of())) {
      if (!found.contains(name)) {
        throw new BadInputException(
            entry.label().resolve(name),
            "it is gone or empty; to do without it, start the server again");
      }
    }
    return found;
  }

  /** Its settings may name a solution, starter code, given files and libraries anywhere. */
  private void watchToo(LoadedProblem loaded, TempFolder tempFolder) {
    Stream<Path> named =
        loaded.suiteDraft().stream()
            .flatMap(
                it ->
                    Stream.concat(
                        Stream.of(it.solution(), it.starter())
                            .flatMap(Optional::stream)
                            .map(Submission::files),
                        Stream.of(it.suite().given(), it.suite().libraries())))
            .flatMap(List::stream)
            .map(NamedFile::content);
    Set<Path> roots = new HashSet<>(tried.roots());
    Stream.concat(loaded.inputs().stream(), named)
        .map(it -> it.toAbsolutePath().normalize())
        .filter(
            path ->
                !path.startsWith(tempFolder.root())
                    && tried.roots().stream().noneMatch(path::startsWith))
        .forEach(roots::add);
    if (!roots.equals(tried.roots())) {
      tried = FileStamp.of(roots);
      seen = tried;
    }
  }

  @Override
  public void close() {
    reading.ifPresent(it -> it.tempFolder().close());
  }
}
