package judge.course.queue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private static final Duration TURN = Duration.ofSeconds(2);

  /** A paused task keeps a program unpacked, and perhaps a JVM. */
  private static final int UNDER_WAY_PER_SLOT = 8;

  private final int slots;
  private final Predicate<QueuedTask> isReady;
  private final BiFunction<QueuedTask, Runnable, Optional<Duration>> work;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** By account. The first is next, and an account moves to the end when its turn is over. */
  private final Map<Long, Deque<QueuedTask>> lines = new LinkedHashMap<>();

  private final Deque<QueuedTask> rejudgings = new ArrayDeque<>();
  private final Map<QueuedTask, Turn> underWay = new LinkedHashMap<>();
  private final Map<QueuedTask, Deadline> postponed = new HashMap<>();
  private int busy;

  private static final class Turn {
    boolean paused;
    Deadline end = Deadline.in(TURN);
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
   * @param work does a task, running its argument wherever it could pause; returns how long to wait
   *     if the task must be done again
   */
  public TurnQueue(
      int slots,
      Predicate<QueuedTask> isReady,
      BiFunction<QueuedTask, Runnable, Optional<Duration>> work) {
    this.slots = slots;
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
      Optional<QueuedTask> next = next();
      if (next.isEmpty()) {
        return;
      }
      busy++;
      start(next.get());
    }
  }

  private Optional<QueuedTask> next() {
    for (Map.Entry<Long, Deque<QueuedTask>> line : lines.entrySet()) {
      Optional<QueuedTask> begun =
          underWay.keySet().stream()
              .filter(it -> it.rejudgingId().isEmpty() && it.accountId() == line.getKey())
              .findFirst();
      Optional<QueuedTask> task =
          begun.isPresent() ? begun.filter(this::isPaused) : firstToStart(line.getValue());
      if (task.isPresent()) {
        return task;
      }
    }
    return underWay.keySet().stream()
        .filter(this::isPaused)
        .findFirst()
        .or(() -> firstToStart(rejudgings));
  }

  private boolean isPaused(QueuedTask task) {
    return Objects.requireNonNull(underWay.get(task)).paused;
  }

  /** A search for a failing input cannot pause, so those get half of the slots at most. */
  private Optional<QueuedTask> firstToStart(Deque<QueuedTask> line) {
    if (underWay.size() >= UNDER_WAY_PER_SLOT * slots) {
      return Optional.empty();
    }
    boolean maySearch =
        underWay.keySet().stream().filter(it -> it.kind() == QueuedTask.Kind.EXPLAIN).count()
            < Math.max(1, slots / 2);
    return line.stream()
        .filter(it -> (maySearch || it.kind() != QueuedTask.Kind.EXPLAIN) && isReady.test(it))
        .filter(it -> !postponed.containsKey(it) || postponed.get(it).hasPassed())
        .findFirst();
  }

  private void start(QueuedTask task) {
    Turn paused = underWay.get(task);
    if (paused != null) {
      paused.paused = false;
      paused.end = Deadline.in(TURN);
      notifyAll();
      return;
    }
    lineOf(task).remove(task);
    postponed.remove(task);
    Turn turn = new Turn();
    underWay.put(task, turn);
    threads.execute(
        () -> {
          Optional<Duration> again = Optional.of(TURN);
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
