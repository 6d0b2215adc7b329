package judge.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import judge.concurrent.Deadline;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.judging.SharedJudges;
import judge.model.Job;
import judge.model.Result;
import judge.worker.protocol.Message;

/**
 * A worker's judges: one for each command that it is serving, all on the same cores. Each keeps its
 * compiler and checkers warm, and is closed with them when it has stood idle for a while.
 */
final class JudgePool implements AutoCloseable {
  private static final Duration LONGEST_IDLE = Duration.ofSeconds(30);
  private static final int MOST_JUDGES = 4;

  private final SharedJudges judges;
  private final JudgeOptions own;
  private final Map<Client, PooledJudge> pool = new HashMap<>();

  private record Client(String run, Message.JobOptions jobOptions) {}

  private static final class PooledJudge {
    final Judge judge;
    int jobs;
    Deadline expiry = Deadline.in(LONGEST_IDLE);

    PooledJudge(Judge judge) {
      this.judge = judge;
    }
  }

  JudgePool(SharedJudges judges, JudgeOptions own) {
    this.judges = judges;
    this.own = own;
  }

  Result judge(Job job, String run, Message.JobOptions jobOptions) {
    PooledJudge pooled = take(new Client(run, jobOptions));
    try {
      return pooled.judge.judgeAll(List.of(job)).get(0);
    } finally {
      release(pooled);
    }
  }

  private synchronized PooledJudge take(Client client) {
    if (pool.size() >= MOST_JUDGES && !pool.containsKey(client)) {
      closeIf(pooled -> pooled.jobs == 0);
    }
    PooledJudge pooled =
        pool.computeIfAbsent(
            client, it -> new PooledJudge(judges.openJudge(options(it.jobOptions()))));
    pooled.jobs++;
    return pooled;
  }

  /** A job gets one thread, as the worker takes a job for each core. */
  private JudgeOptions options(Message.JobOptions jobOptions) {
    JudgeOptions options =
        own.withJobs(1).withFreshJvm(jobOptions.freshJvm()).withPypy(jobOptions.pypy());
    return jobOptions.cache() ? options : options.withoutCache();
  }

  private synchronized void release(PooledJudge pooled) {
    pooled.jobs--;
    pooled.expiry = Deadline.in(LONGEST_IDLE);
  }

  void closeIdle() {
    closeIf(pooled -> pooled.jobs == 0 && pooled.expiry.hasPassed());
  }

  private synchronized void closeIf(Predicate<PooledJudge> which) {
    for (PooledJudge pooled : new ArrayList<>(pool.values())) {
      if (which.test(pooled)) {
        pool.values().remove(pooled);
        pooled.judge.close();
      }
    }
  }

  @Override
  public void close() {
    closeIf(pooled -> true);
  }
}
