package judge.cli;

import java.util.List;
import judge.judging.JobRunner;
import judge.model.Job;
import judge.model.Result;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Judges with a progress bar, if standard error is a terminal. */
final class ProgressDisplay {
  private static final int WIDTH = 72;

  private ProgressDisplay() {}

  static List<Result> judgeAll(JobRunner runner, List<Job> jobs) {
    return Console.showsProgress() ? withBar(runner, jobs) : runner.judgeAll(jobs);
  }

  private static List<Result> withBar(JobRunner runner, List<Job> jobs) {
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("tests")
            .setInitialMax(jobs.stream().mapToLong(it -> it.problem().tests().cases().size()).sum())
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(100)
            .setConsumer(new DelegatingProgressBarConsumer(ProgressDisplay::draw, WIDTH))
            .build()) {
      return runner.judgeAll(jobs, bar::stepBy);
    } finally {
      draw("");
    }
  }

  private static void draw(String line) {
    Console.ERR.print("\r\033[K" + line + "\r");
    Console.ERR.flush();
  }
}
