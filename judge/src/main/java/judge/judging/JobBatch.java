package judge.judging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import judge.checking.CheckerRunner;
import judge.concurrent.Futures;
import judge.judging.junit.SuiteJudge;
import judge.model.Job;
import judge.model.Result;
import judge.store.Store;

/**
 * One list of jobs, spread over threads. Each thread takes whole jobs while there are any, and then
 * helps with the tests of those still running.
 */
final class JobBatch {
  private static final long IDLE_NANOS = 2_000_000;

  final JudgeContext context;
  final Optional<Store> outcomes;
  final IntConsumer progress;
  final SuiteJudge suiteJudge;
  final TestFiles testFiles = new TestFiles();
  final Queue<TestQueue> running = new ConcurrentLinkedQueue<>();
  private final Optional<CheckerRunner> replacementChecker;

  /** A {@code replacementChecker} takes the place of every problem's checker. */
  JobBatch(
      JudgeContext context,
      Optional<Store> outcomes,
      Optional<CheckerRunner> replacementChecker,
      IntConsumer progress) {
    this.context = context;
    this.outcomes = outcomes;
    this.replacementChecker = replacementChecker;
    this.progress = progress;
    this.suiteJudge = new SuiteJudge(context, outcomes);
  }

  static JobBatch cached(JudgeContext context, IntConsumer progress) {
    return new JobBatch(context, context.cache(), Optional.empty(), progress);
  }

  CheckerRunner checkerFor(Job job) throws IOException {
    return replacementChecker.isPresent()
        ? replacementChecker.get()
        : CheckerRunner.of(job.problem().checker(), context.tools());
  }

  List<Result> run(List<Job> jobs) {
    Result[] results = new Result[jobs.size()];
    AtomicInteger next = new AtomicInteger();
    AtomicInteger left = new AtomicInteger(jobs.size());
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
              results[i] = new SubmissionRun(this, jobs.get(i), JobRunner.Watcher.NONE).judge();
              left.decrementAndGet();
            }
            while (left.get() > 0 && !done.isDone()) {
              if (running.stream().noneMatch(TestQueue::help)) {
                LockSupport.parkNanos(IDLE_NANOS);
              }
            }
            done.complete(true);
          } catch (RuntimeException | Error e) {
            done.completeExceptionally(e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < context.options().jobs(); i++) {
      threads.add(new Thread(work, "judging-" + i));
      threads.get(i).start();
    }
    await(done, threads);
    return List.of(results);
  }

  private static void await(CompletableFuture<Boolean> done, List<Thread> threads) {
    try {
      Futures.await(done);
    } finally {
      done.cancel(false);
      boolean interrupted = false;
      threads.forEach(Thread::interrupt);
      for (Thread thread : threads) {
        while (thread.isAlive()) {
          try {
            thread.join();
          } catch (InterruptedException again) {
            interrupted = true;
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
