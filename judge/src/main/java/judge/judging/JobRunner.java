package judge.judging;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import judge.model.Job;
import judge.model.Result;
import judge.problem.LoadedProblem;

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
   * The problem with its time limit settled: the given one, else its own, else the one that a
   * package's solutions show.
   */
  default LoadedProblem timed(LoadedProblem loaded, OptionalLong givenMillis) {
    if (givenMillis.isPresent()) {
      return loaded.withTimeLimit(givenMillis.getAsLong());
    } else if (!loaded.timeLimitRules().mustDerive()) {
      return loaded;
    }
    List<Result> results = judgeAll(loaded.timeLimitRules().jobs(loaded.problem()));
    return loaded.withTimeLimit(loaded.timeLimitRules().derive(loaded.problem(), results));
  }

  @Override
  void close();
}
