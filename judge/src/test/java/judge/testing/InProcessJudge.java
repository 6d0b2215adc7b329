package judge.testing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.Job;
import judge.model.Result;

/**
 * Judges that the tests of one JVM share, so that javac warms up once and a source is compiled
 * once. They keep no results, so every test is really run. They end with the JVM.
 */
public final class InProcessJudge {
  public static final JudgeOptions OPTIONS = JudgeOptions.defaults().withoutCache();

  private static final Map<JudgeOptions, Judge> OPEN = new ConcurrentHashMap<>();

  static {
    GuestArchives.use();
  }

  private InProcessJudge() {}

  public static Judge get() {
    return with(OPTIONS);
  }

  public static Judge with(JudgeOptions options) {
    return OPEN.computeIfAbsent(options, Judge::open);
  }

  /** The shared judge, for code that closes the runner that it is given. */
  public static JobRunner borrowed() {
    return new JobRunner() {
      @Override
      public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
        return get().judgeAll(jobs, progress);
      }

      @Override
      public void close() {}
    };
  }
}
