package judge.cli;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import judge.judging.JobRunner;
import judge.model.Job;
import judge.model.Result;
import judge.problem.LoadedProblem;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Judges through another runner, with a progress bar if standard error is a terminal. */
record ProgressDisplay(JobRunner runner) implements JobRunner {
  private static final int WIDTH = 72;

  @Override
  public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
    return Console.showsProgress() ? withBar(jobs, progress) : runner.judgeAll(jobs, progress);
  }

  @Override
  public LoadedProblem prepared(LoadedProblem loaded, OptionalLong givenMillis) {
    return runner.prepared(loaded, givenMillis);
  }

  @Override
  public void close() {
    runner.close();
  }

  private List<Result> withBar(List<Job> jobs, IntConsumer progress) {
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("tests")
            .setInitialMax(jobs.stream().mapToLong(it -> it.problem().tests().cases().size()).sum())
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(100)
            .setConsumer(new DelegatingProgressBarConsumer(ProgressDisplay::draw, WIDTH))
            .build()) {
      return runner.judgeAll(jobs, progress.andThen(bar::stepBy));
    } finally {
      draw("");
    }
  }

  private static void draw(String line) {
    Console.ERR.print("\r\033[K" + line + "\r");
    Console.ERR.flush();
  }
}
