package judge.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import judge.files.TempFolder;
import judge.judging.JobRunner;
import judge.judging.Judge;
import judge.judging.JudgeOptions;
import judge.model.Job;
import judge.model.Result;

/**
 * Judges that the tests of one JVM share, so that javac warms up once and a source is compiled
 * once. All but {@link #remembering} keep no results. They end with the JVM.
 */
public final class InProcessJudge {
  public static final JudgeOptions OPTIONS = JudgeOptions.defaults().withoutCache();

  private static final JudgeOptions REMEMBERING = withNewCache();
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

  /**
   * Runs a program on a test once in this JVM, as a user's judge does. It is for tables whose rows
   * share a solution or a classmate, and not for a test that compares two runs of the same.
   */
  public static Judge remembering() {
    return with(REMEMBERING);
  }

  private static JudgeOptions withNewCache() {
    try {
      Optional<Path> cache = Optional.of(TempFolder.create().newFolder("cache"));
      return new JudgeOptions(
          OPTIONS.jobs(), cache, OPTIONS.freshJvm(), OPTIONS.confinement(), OPTIONS.pypy());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The {@link #remembering} judge, for code that closes the runner that it is given. */
  public static JobRunner borrowed() {
    return new JobRunner() {
      @Override
      public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
        return remembering().judgeAll(jobs, progress);
      }

      @Override
      public void close() {}
    };
  }
}
