package judge.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import judge.judging.junit.SuitePreparation;
import judge.model.Job;
import judge.model.Problem;
import judge.model.Result;
import judge.model.Verdict;
import judge.problem.LoadedProblem;
import judge.problem.TimeLimitRules;
import org.slf4j.LoggerFactory;

/** Judges jobs, on this machine or on others. */
public interface JobRunner extends AutoCloseable {
  /**
   * A result for each job, in order. Interrupting the calling thread stops the work, with a {@code
   * CancellationException}.
   *
   * @param progress told, from any thread, of each further number of tests done with; in the end
   *     they add up to the tests of all the jobs
   */
  List<Result> judgeAll(List<Job> jobs, IntConsumer progress);

  default List<Result> judgeAll(List<Job> jobs) {
    return judgeAll(jobs, tests -> {});
  }

  /**
   * Follows one job. Both are called on the thread that asked for it.
   *
   * @param onTest told of a test's name and verdict, which a repeat may yet change
   * @param betweenTests called while the job holds no core, so it may wait
   */
  record Watcher(BiConsumer<String, Verdict> onTest, Runnable betweenTests) {
    public static final Watcher NONE = new Watcher((test, verdict) -> {}, () -> {});
  }

  /**
   * For jobs that come one by one, on problems whose files stay as they are. Each takes one core.
   * Workers tell the watcher nothing.
   */
  default BiFunction<Job, Watcher, Result> oneByOne() {
    return (job, watcher) -> judgeAll(List.of(job)).get(0);
  }

  /** Runs the job's tests even if the cache has them. Workers follow their own caches. */
  default Result judgeAfresh(Job job, Watcher watcher) {
    return oneByOne().apply(job, watcher);
  }

  /**
   * The problem, ready to be judged on: its tests and its time limit are settled, and every test
   * has its answer.
   *
   * @param givenMillis a time limit in place of the problem's
   */
  default LoadedProblem prepared(LoadedProblem loaded, OptionalLong givenMillis) {
    if (loaded.suiteDraft().isPresent()) {
      return SuitePreparation.of(loaded, loaded.suiteDraft().get(), this, givenMillis);
    }
    return PrintedAnswers.addTo(timed(loaded, givenMillis), this);
  }

  /** With the given limit, else its own, else the one that a package's solutions show. */
  private LoadedProblem timed(LoadedProblem loaded, OptionalLong givenMillis) {
    if (givenMillis.isPresent()) {
      return loaded.withTimeLimit(givenMillis.getAsLong());
    } else if (!loaded.timeLimitRules().mustDerive()) {
      return loaded;
    }
    TimeLimitRules rules = loaded.timeLimitRules();
    List<Result> results =
        timeAll(rules.jobs(loaded.problem()), TimeLimitRules.trialMillis(loaded.problem()));
    rules
        .pypyAdvice(loaded.problem(), results)
        .ifPresent(advice -> LoggerFactory.getLogger(JobRunner.class).warn("{}", advice));
    return loaded.withTimeLimit(rules.derive(loaded.problem(), results));
  }

  /** Each job's result under the first of these limits that it keeps, or else under the last. */
  private List<Result> timeAll(List<Job> jobs, List<Long> limits) {
    List<Result> results = judgeAll(jobs.stream().map(job -> under(limits.get(0), job)).toList());
    List<Result> settled = new ArrayList<>();
    List<Job> overran = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      if (limits.size() > 1
          && results.get(i).tests().stream().anyMatch(it -> it.verdict() == Verdict.TLE)) {
        overran.add(jobs.get(i));
      } else {
        settled.add(results.get(i));
      }
    }
    if (!overran.isEmpty()) {
      settled.addAll(timeAll(overran, limits.subList(1, limits.size())));
    }
    return settled;
  }

  private static Job under(long millis, Job job) {
    Problem problem = job.problem().withLimits(job.problem().limits().withTimeMillis(millis));
    return new Job(problem, job.submission(), job.stopAt());
  }

  @Override
  void close();
}
