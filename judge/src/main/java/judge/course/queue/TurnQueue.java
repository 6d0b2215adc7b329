package judge.course.queue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import judge.concurrent.Deadline;
import judge.concurrent.Interrupts;
import judge.database.QueuedTask;

/**
 * Gives the cores to the students in turn. Each has one task under way at most, and one that has
 * had a core for a while gives it up between two tests if anybody waits. A rejudging gets what is
 * left.
 */
public final class TurnQueue implements AutoCloseable {

  /**
   * A paused task keeps a program unpacked, and perhaps a JVM. One too many is put back instead.
   */
  private static final int UNDER_WAY_PER_SLOT = 8;

  private final int slots;
  private final Duration turnLength;
  private final Predicate<QueuedTask> isReady;
  private final BiFunction<QueuedTask, Runnable, Optional<Duration>> work;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** By account. The first is next, and an account moves to the end when its turn is over. */
  private final Map<Long, Deque<QueuedTask>> lines = new LinkedHashMap<>();

  private final Deque<QueuedTask> rejudgings = new ArrayDeque<>();
  private final Map<QueuedTask, Turn> underWay = new LinkedHashMap<>();
  private final Map<QueuedTask, Deadline> postponed = new HashMap<>();

  /** Those that were put back. Each has had its first turn, and starts again when there is room. */
  private final Set<QueuedTask> putBack = new HashSet<>();

  private int busy;

  /**
   * Every other turn goes to a task that has had none, so that many slow ones hold up no quick one.
   */
  private boolean newcomersTurn;

  private static final class Turn {
    /** Whether there was room for it to pause when it started. */
    final boolean mayStay;

    boolean paused;
    Deadline end;

    Turn(boolean mayStay, Deadline end) {
      this.end = end;
      this.mayStay = mayStay;
    }
  }

  /**
   * What the queue holds.
   *
   * @param waiting the students' tasks, in about the order in which they will start
   * @param rejudgings how many of the teacher's tasks wait
   */
  public record State(List<QueuedTask> underWay, List<QueuedTask> waiting, int rejudgings) {
    /** Those under way, and then those that wait. */
    public List<QueuedTask> first(int most) {
      return Stream.concat(underWay.stream(), waiting.stream()).limit(most).toList();
    }

    public int size() {
      return underWay.size() + waiting.size() + rejudgings;
    }
  }

  /**
   * Starts empty.
   *
   * @param slots how many tasks may run at once
   * @param work does a task, running its argument wherever it could pause or be cancelled; returns
   *     how long to wait if the task must be done again
   */
  public TurnQueue(
      int slots,
      Duration turnLength,
      Predicate<QueuedTask> isReady,
      BiFunction<QueuedTask, Runnable, Optional<Duration>> work) {
    this.slots = slots;
    this.turnLength = turnLength;
    this.isReady = isReady;
    this.work = work;
  }

  public synchronized void add(List<QueuedTask> tasks) {
    tasks.forEach(task -> lineOf(task).add(task));
    dispatch();
  }

  private Deque<QueuedTask> lineOf(QueuedTask task) {
    return task.rejudgingId().isPresent()
        ? rejudgings
        : lines.computeIfAbsent(task.accountId(), it -> new ArrayDeque<>());
  }

  public synchronized State state() {
    List<QueuedTask> waiting = new ArrayList<>();
    List<Iterator<QueuedTask>> rest =
        new ArrayList<>(lines.values().stream().map(Deque::iterator).toList());
    while (!rest.isEmpty()) {
      rest.removeIf(it -> !it.hasNext());
      rest.forEach(it -> waiting.add(it.next()));
    }
    return new State(List.copyOf(underWay.keySet()), waiting, rejudgings.size());
  }

  /** Fills the free slots. Call it when a task may have become ready. */
  public synchronized void dispatch() {
    while (busy < slots && !threads.isShutdown()) {
      Optional<QueuedTask> next = newcomersTurn ? next(true).or(() -> next(false)) : next(false);
      if (next.isEmpty()) {
        return;
      }
      busy++;
      newcomersTurn = !newcomersTurn;
      start(next.get());
    }
  }

  private Optional<QueuedTask> next(boolean onlyNewcomers) {
    for (Map.Entry<Long, Deque<QueuedTask>> line : lines.entrySet()) {
      Optional<QueuedTask> begun =
          underWay.keySet().stream()
              .filter(it -> it.rejudgingId().isEmpty() && it.accountId() == line.getKey())
              .findFirst();
      Optional<QueuedTask> task =
          begun.isPresent() ? begun.filter(this::isPaused) : firstToStart(line.getValue());
      if (task.filter(it -> !onlyNewcomers || (begun.isEmpty() && !putBack.contains(it)))
          .isPresent()) {
        return task;
      }
    }
    return onlyNewcomers
        ? Optional.empty()
        : underWay.keySet().stream()
            .filter(this::isPaused)
            .findFirst()
            .or(() -> firstToStart(rejudgings));
  }

  private boolean isPaused(QueuedTask task) {
    return Objects.requireNonNull(underWay.get(task)).paused;
  }

  /** A search for a failing input cannot pause, so those get half of the slots at most. */
  private Optional<QueuedTask> firstToStart(Deque<QueuedTask> line) {
    boolean hasRoom = underWay.size() < UNDER_WAY_PER_SLOT * slots;
    boolean maySearch =
        underWay.keySet().stream().filter(it -> it.kind() == QueuedTask.Kind.EXPLAIN).count()
            < Math.max(1, slots / 2);
    return line.stream()
        .filter(it -> (maySearch || it.kind() != QueuedTask.Kind.EXPLAIN) && isReady.test(it))
        .filter(it -> hasRoom || !putBack.contains(it))
        .filter(it -> !postponed.containsKey(it) || postponed.get(it).hasPassed())
        .findFirst();
  }

  private void start(QueuedTask task) {
    Turn paused = underWay.get(task);
    if (paused != null) {
      paused.paused = false;
      paused.end = Deadline.in(turnLength);
      notifyAll();
      return;
    }
    lineOf(task).remove(task);
    postponed.remove(task);
    Turn turn = new Turn(underWay.size() < UNDER_WAY_PER_SLOT * slots, Deadline.in(turnLength));
    underWay.put(task, turn);
    threads.execute(
        () -> {
          Optional<Duration> again = Optional.of(turnLength);
          try {
            again = work.apply(task, () -> giveWay(task, turn));
          } finally {
            finish(task, turn, again);
          }
        });
  }

  private synchronized void giveWay(QueuedTask task, Turn turn) {
    if (!turn.end.hasPassed()) {
      return;
    } else if (!turn.mayStay) {
      putBack.add(task);
      throw new CancellationException("it is put back in the queue");
    }
    turn.paused = true;
    endTurn(task);
    try {
      while (turn.paused) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }

  private synchronized void finish(QueuedTask task, Turn turn, Optional<Duration> again) {
    underWay.remove(task);
    if (again.isPresent()) {
      postponed.put(task, Deadline.in(again.get()));
      lineOf(task).addFirst(task);
    } else {
      putBack.remove(task);
    }
    if (!turn.paused) {
      endTurn(task);
    }
  }

  private void endTurn(QueuedTask task) {
    busy--;
    if (task.rejudgingId().isEmpty()) {
      Deque<QueuedTask> line = Objects.requireNonNull(lines.remove(task.accountId()));
      if (!line.isEmpty() || underWay.containsKey(task)) {
        lines.put(task.accountId(), line);
      }
    }
    dispatch();
  }

  /** What is under way stays in the database, for the next start. */
  @Override
  public void close() {
    synchronized (this) {
      threads.shutdownNow();
    }
    try {
      threads.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
