package judge.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import judge.concurrent.Deadline;
import judge.course.queue.TurnQueue;
import judge.database.QueuedTask;
import judge.testing.RunningProcess;
import org.junit.jupiter.api.Test;

class TurnQueueTest {
  private final List<Long> finished = new CopyOnWriteArrayList<>();

  private static QueuedTask task(long id, long account, boolean rejudging) {
    return new QueuedTask(
        id, QueuedTask.Kind.JUDGE, id, account, "twice", Optional.of(1L).filter(it -> rejudging));
  }

  private void awaitFinished(int count) {
    RunningProcess.until(() -> finished.size() == count, finished::toString);
  }

  private Optional<Duration> finish(QueuedTask task) {
    finished.add(task.id());
    return Optional.empty();
  }

  @Test
  void studentsTakeTurnsAndARejudgingComesLast() {
    try (var queue =
        new TurnQueue(1, Duration.ofMillis(20), it -> true, (task, mayPause) -> finish(task))) {
      queue.add(
          List.of(
              task(1, 3, true),
              task(2, 1, false),
              task(3, 1, false),
              task(4, 1, false),
              task(5, 2, false),
              task(6, 2, false),
              task(7, 3, false)));
      awaitFinished(7);
    }
    assertThat(finished).containsExactly(2L, 5L, 7L, 3L, 6L, 4L, 1L);
  }

  @Test
  void anEndlessTaskGivesWayBetweenItsTests() {
    BiFunction<QueuedTask, Runnable, Optional<Duration>> work =
        (task, mayPause) -> {
          while (task.id() == 1 && finished.isEmpty()) {
            Deadline.in(Duration.ofMillis(20)).await();
            mayPause.run();
          }
          return finish(task);
        };
    try (var queue = new TurnQueue(1, Duration.ofMillis(20), it -> true, work)) {
      queue.add(List.of(task(1, 1, false), task(2, 1, false), task(3, 2, false)));
      awaitFinished(3);
    }
    assertThat(finished).containsExactly(3L, 1L, 2L);
  }

  @Test
  void moreEndlessTasksThanMayPauseHoldUpNoQuickOne() {
    AtomicInteger begun = new AtomicInteger();
    BiFunction<QueuedTask, Runnable, Optional<Duration>> work =
        (task, mayPause) -> {
          begun.incrementAndGet();
          try {
            while (task.id() <= 10 && finished.isEmpty()) {
              Deadline.in(Duration.ofMillis(5)).await();
              mayPause.run();
            }
            return finish(task);
          } catch (CancellationException putBack) {
            return Optional.of(Duration.ZERO);
          }
        };
    try (var queue = new TurnQueue(1, Duration.ofMillis(20), it -> true, work)) {
      queue.add(LongStream.rangeClosed(1, 10).mapToObj(it -> task(it, it, false)).toList());
      RunningProcess.until(() -> begun.get() == 10, begun::toString);
      queue.add(List.of(task(11, 11, false)));
      awaitFinished(11);
    }
    assertThat(finished).startsWith(11L).doesNotHaveDuplicates();
    assertThat(begun).hasValue(13);
  }

  @Test
  void aTaskThatIsNotReadyHoldsUpNoOther() {
    try (var queue =
        new TurnQueue(
            1,
            Duration.ofMillis(20),
            it -> it.id() != 1 || !finished.isEmpty(),
            (task, mayPause) -> finish(task))) {
      queue.add(List.of(task(1, 1, false), task(2, 1, false)));
      awaitFinished(2);
    }
    assertThat(finished).containsExactly(2L, 1L);
  }
}
