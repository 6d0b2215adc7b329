package judge.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.Job;
import judge.model.Result;

/**
 * A worker's judges: one for each command that it is serving, all on the same cores. Each keeps its
 * compiler and checkers warm, and takes them with it when it has stood idle for a while.
 */
final class Bench implements AutoCloseable {
  private static final Duration LONGEST_IDLE = Duration.ofSeconds(30);
  private static final int SEATS = 4;

  private final SharedJudges judges;
  private final JudgeOptions own;
  private final Map<Client, Seat> seats = new HashMap<>();

  private record Client(String run, Message.Wishes wishes) {}

  private static final class Seat {
    final Judge judge;
    int jobs;
    Deadline expiry = Deadline.in(LONGEST_IDLE);

    Seat(Judge judge) {
      this.judge = judge;
    }
  }

  Bench(SharedJudges judges, JudgeOptions own) {
    this.judges = judges;
    this.own = own;
  }

  Result judge(Job job, String run, Message.Wishes wishes) {
    Seat seat = take(new Client(run, wishes));
    try {
      return seat.judge.judgeAll(List.of(job)).get(0);
    } finally {
      leave(seat);
    }
  }

  private synchronized Seat take(Client client) {
    if (seats.size() >= SEATS && !seats.containsKey(client)) {
      dismiss(seat -> seat.jobs == 0);
    }
    Seat seat =
        seats.computeIfAbsent(client, it -> new Seat(judges.openJudge(options(it.wishes()))));
    seat.jobs++;
    return seat;
  }

  /** A job gets one thread, as the worker takes a job for each core. */
  private JudgeOptions options(Message.Wishes wishes) {
    JudgeOptions options = own.withJobs(1).withFreshJvm(wishes.freshJvm()).withPypy(wishes.pypy());
    return wishes.cache() ? options : options.withoutCache();
  }

  private synchronized void leave(Seat seat) {
    seat.jobs--;
    seat.expiry = Deadline.in(LONGEST_IDLE);
  }

  void dismissIdle() {
    dismiss(seat -> seat.jobs == 0 && seat.expiry.hasPassed());
  }

  private synchronized void dismiss(Predicate<Seat> which) {
    for (Seat seat : new ArrayList<>(seats.values())) {
      if (which.test(seat)) {
        seats.values().remove(seat);
        seat.judge.close();
      }
    }
  }

  @Override
  public void close() {
    dismiss(seat -> true);
  }
}
