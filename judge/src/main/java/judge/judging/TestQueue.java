package judge.judging;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import judge.concurrent.Futures;
import judge.concurrent.Interrupts;
import judge.model.Job;
import judge.model.TestCase;
import judge.model.TestResult;

/**
 * The tests of one job. The scorer asks for them in order, and idle threads run later ones ahead of
 * it. Only what the scorer asks for counts, so a result never depends on the number of threads.
 */
final class TestQueue implements AutoCloseable {
  private final Job job;
  private final TestRunner runner;
  private final Runnable onResult;
  private final List<TestCase> tests;
  private final Map<TestCase, Integer> positions = new HashMap<>();
  private final Map<Integer, CompletableFuture<TestResult>> claimed = new HashMap<>();
  private final Set<Thread> assisting = new HashSet<>();
  private int next;

  /** No test from this position on is worth running ahead. */
  private int runAheadLimit;

  private boolean stopped;

  TestQueue(Job job, TestRunner runner, Runnable onResult) {
    this.job = job;
    this.runner = runner;
    this.onResult = onResult;
    tests = job.problem().tests().cases();
    runAheadLimit = tests.size();
    for (int i = 0; i < tests.size(); i++) {
      positions.put(tests.get(i), i);
    }
  }

  /** The test's result, or nothing if an earlier one has ended the job. */
  Optional<TestResult> resultOf(TestCase test) {
    if (stopped) {
      return Optional.empty();
    }
    int position = positions.getOrDefault(test, -1);
    CompletableFuture<TestResult> mine = new CompletableFuture<>();
    CompletableFuture<TestResult> result = claim(position, mine);
    if (result == mine) {
      run(position, mine);
    }
    while (!result.isDone() && runAhead()) {
      Interrupts.checkNotStopping();
    }
    TestResult finished = Futures.join(result);
    stopped = ends(finished);
    return Optional.of(finished);
  }

  /** Lends the calling thread for one test, and returns whether there was one to run. */
  boolean help() {
    if (!runner.wantsHelp() || !addAssistant()) {
      return false;
    }
    try {
      return runAhead();
    } finally {
      removeAssistant();
    }
  }

  /** After a judge error there is no score to be had, and a hanging checker would hang again. */
  private boolean ends(TestResult result) {
    return !result.verdict().isJudged() || job.stopAt().contains(result.verdict());
  }

  private synchronized CompletableFuture<TestResult> claim(
      int position, CompletableFuture<TestResult> mine) {
    next = Math.max(next, position + 1);
    return claimed.computeIfAbsent(position, unclaimed -> mine);
  }

  private boolean runAhead() {
    CompletableFuture<TestResult> mine = new CompletableFuture<>();
    int position;
    synchronized (this) {
      if (next >= runAheadLimit) {
        return false;
      }
      position = next++;
      claimed.put(position, mine);
    }
    run(position, mine);
    return true;
  }

  private void run(int position, CompletableFuture<TestResult> promise) {
    try {
      TestResult result = runner.run(tests.get(position));
      synchronized (this) {
        runAheadLimit = ends(result) ? Math.min(runAheadLimit, position) : runAheadLimit;
      }
      onResult.run();
      promise.complete(result);
    } catch (RuntimeException | Error e) {
      promise.completeExceptionally(e);
    }
  }

  private synchronized boolean addAssistant() {
    return next < runAheadLimit && assisting.add(Thread.currentThread());
  }

  private synchronized void removeAssistant() {
    assisting.remove(Thread.currentThread());
    if (runAheadLimit < 0) {
      Thread.interrupted(); // That came from close, and concerned this job alone.
    }
    notifyAll();
  }

  /** Cuts short the tests still running ahead, and waits until they have let go of the program. */
  @Override
  public synchronized void close() {
    runAheadLimit = -1;
    assisting.forEach(Thread::interrupt);
    try {
      while (!assisting.isEmpty()) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    }
  }
}
