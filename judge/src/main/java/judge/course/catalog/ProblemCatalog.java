package judge.course.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import judge.assignment.AssignmentFile;
import judge.database.OutlineStore;
import judge.files.TempFolder;
import judge.files.TextDecoder;
import judge.judging.JobRunner;
import judge.model.Assignment;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import judge.model.Notice;
import judge.problem.ProblemListing;
import judge.problem.ProblemReader;

/**
 * Keeps the {@link Syllabus} up with the files. What is broken is reported, and costs only itself.
 */
public final class ProblemCatalog implements AutoCloseable {
  private final Source source;
  private final JobRunner runner;
  private final Supplier<List<OutlineStore.ProblemOutline>> servedBefore;
  private final Consumer<String> warnings;
  private final TempFolder tempFolder;
  private final Map<Path, ProblemSlot> slots = new ConcurrentSkipListMap<>();
  private ProblemListing listing;
  private volatile Syllabus syllabus;
  private AssignmentFile termsLastRead;

  /**
   * Where the problems are.
   *
   * @param assignment in place of the assignment.yaml beside them
   * @param timeLimitMillis in place of their own
   */
  public record Source(Path problems, Optional<Path> assignment, OptionalLong timeLimitMillis) {}

  /**
   * Throws {@link BadInputException} if the terms are wrong, or not one problem can be read.
   *
   * @param servedBefore each of these that is broken now keeps its place in the syllabus
   */
  public ProblemCatalog(
      Source source,
      JobRunner runner,
      Supplier<List<OutlineStore.ProblemOutline>> servedBefore,
      Consumer<String> warnings)
      throws IOException {
    this.source = source;
    this.runner = runner;
    this.servedBefore = servedBefore;
    this.warnings = warnings;
    tempFolder = TempFolder.create();
    listing = ProblemReader.list(source.problems(), tempFolder);
    syllabus =
        new Syllabus(
            new AssignmentFile(Assignment.NONE, Optional.empty(), List.of()),
            List.of(),
            Map.of(),
            listing.isOneProblem());
    termsLastRead = syllabus.assignmentFile();
    Syllabus first = read(false);
    if (first.faults().containsKey(Syllabus.WHOLE) || first.problems().isEmpty()) {
      close();
      throw new BadInputException(
          first.faults().getOrDefault(Syllabus.WHOLE, String.join("\n", first.faults().values())));
    }
    publish(first);
  }

  public JobRunner runner() {
    return runner;
  }

  public Source source() {
    return source;
  }

  public Syllabus syllabus() {
    return syllabus;
  }

  /** Whether this is the problem that the files give now. */
  public boolean isCurrent(ServedProblem problem) {
    return slots.values().stream().anyMatch(it -> it.isCurrent(problem));
  }

  /**
   * Reads what has changed, and returns whether there is a new syllabus.
   *
   * @param patient whether files that are still changing are left until the next call
   */
  @SuppressWarnings("ReferenceEquality") // Comparing whole problems each second would be slow.
  public synchronized boolean refresh(boolean patient) throws IOException {
    Syllabus next = read(patient);
    boolean same =
        next.assignmentFile().equals(syllabus.assignmentFile())
            && next.faults().equals(syllabus.faults())
            && next.problems().size() == syllabus.problems().size()
            && IntStream.range(0, next.problems().size())
                .allMatch(i -> next.problems().get(i) == syllabus.problems().get(i));
    if (!same) {
      publish(next);
    }
    return !same;
  }

  /** Has the next refresh read it in any case: not every file that bears on it is watched. */
  public synchronized void expire(String problem) {
    slots.values().stream().filter(it -> it.name().equals(problem)).forEach(ProblemSlot::expire);
  }

  private void publish(Syllabus next) {
    List<String> known = linesOf(syllabus);
    linesOf(next).stream().filter(it -> !known.contains(it)).forEach(warnings);
    syllabus.problems().stream()
        .map(ServedProblem::name)
        .filter(it -> next.problem(it).isEmpty())
        .forEach(it -> warnings.accept(it + " is gone, so no score counts it until it is back"));
    syllabus = next;
  }

  private static List<String> linesOf(Syllabus syllabus) {
    return Stream.of(
            syllabus.faults().values().stream(),
            syllabus.problems().stream().flatMap(it -> it.warnings().stream()),
            syllabus.assignmentFile().notices().stream()
                .filter(Notice::needsAttention)
                .map(it -> it.file() + ": " + it.text()))
        .flatMap(it -> it)
        .toList();
  }

  private Syllabus read(boolean patient) throws IOException {
    Map<String, String> faults = new HashMap<>();
    Map<String, ProblemSlot> byName = new TreeMap<>();
    try {
      listSlots();
    } catch (BadInputException | JudgeException unlisted) {
      faults.put(Syllabus.WHOLE, ErrorMessages.describe(unlisted));
    }
    for (ProblemSlot slot : slots.values()) {
      if (slot.isDue(patient)) {
        slot.read(runner, source.timeLimitMillis());
        servedBefore.get().stream()
            .filter(it -> it.name().equals(slot.name()))
            .forEach(slot::fallBackOn);
      }
      ProblemSlot namesake = byName.putIfAbsent(slot.name(), slot);
      if (namesake != null) {
        faults.put(
            slot.name(),
            ErrorMessages.describe(slot.entry().nameTakenBy(namesake.entry().label())));
      } else if (!slot.fault().isEmpty()) {
        faults.put(slot.name(), slot.fault());
      }
    }
    List<ServedProblem> problems =
        byName.values().stream().flatMap(it -> it.served().stream()).toList();
    try {
      AssignmentFile terms = terms(List.copyOf(byName.keySet()));
      // A file that is being saved may be read in part, so a change must be read twice.
      boolean settled = !patient || terms.equals(termsLastRead);
      termsLastRead = terms;
      if (settled) {
        return new Syllabus(terms, problems, faults, listing.isOneProblem());
      }
    } catch (BadInputException | IOException unreadable) {
      faults.put(Syllabus.WHOLE, ErrorMessages.describe(unreadable));
    }
    // The terms as they last were do not say when a new problem opens.
    return new Syllabus(
        syllabus.assignmentFile(),
        problems.stream().filter(it -> syllabus.problem(it.name()).isPresent()).toList(),
        faults,
        listing.isOneProblem());
  }

  /** A zip of problems is unpacked once. */
  private void listSlots() {
    if (!listing.isOneProblem() && Files.isDirectory(source.problems())) {
      ProblemListing now = ProblemReader.list(source.problems(), tempFolder);
      if (now.isOneProblem()) {
        throw new BadInputException(source.problems(), "it is no longer a folder of problems");
      }
      listing = now;
    }
    List<ProblemListing.Entry> entries = new ArrayList<>(listing.entries());
    entries.addAll(noLongerRecognised());
    entries.forEach(entry -> slots.computeIfAbsent(entry.path(), it -> new ProblemSlot(entry)));
    Set<Path> gone = new HashSet<>(slots.keySet());
    entries.forEach(entry -> gone.remove(entry.path()));
    gone.forEach(path -> Objects.requireNonNull(slots.remove(path)).close());
  }

  /**
   * A problem that has lost its problem.yaml is broken. Only one whose folder is gone is removed.
   */
  private List<ProblemListing.Entry> noLongerRecognised() {
    List<String> listed = listing.entries().stream().map(ProblemSlot::nameOf).toList();
    return servedBefore.get().stream()
        .map(OutlineStore.ProblemOutline::name)
        .filter(it -> !listing.isOneProblem() && !listed.contains(it))
        .map(
            it ->
                new ProblemListing.Entry(
                    listing.folder().resolve(it), listing.label().resolve(it), it))
        .filter(it -> Files.isDirectory(it.path()))
        .toList();
  }

  /** An editor may empty or remove the file for a moment, which must not open every problem. */
  private AssignmentFile terms(List<String> names) throws IOException {
    AssignmentFile found =
        AssignmentFile.find(source.assignment(), source.problems(), listing, names);
    Optional<Path> before = syllabus.assignmentFile().file();
    boolean empty =
        found.file().isEmpty()
            || TextDecoder.read(found.file().get())
                .lines()
                .allMatch(it -> it.strip().matches("(#.*|---)?"));
    if (before.isPresent() && empty && !found.assignment().equals(syllabus.assignment())) {
      throw new BadInputException(
          before.get(), "it is gone or empty; to do without it, start the server again");
    }
    return found;
  }

  @Override
  public void close() {
    slots.values().forEach(ProblemSlot::close);
    tempFolder.close();
  }
}
