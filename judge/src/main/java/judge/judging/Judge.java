package judge.judging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import judge.files.TempFolder;
import judge.intake.Submissions;
import judge.model.Job;
import judge.model.JudgeException;
import judge.model.Problem;
import judge.model.Result;
import judge.problem.ProblemReader;

/** Judges on this machine. It may be shared between threads, and must be closed. */
public final class Judge implements Grader {
  private final Workshop workshop;

  private Judge(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Throws {@code BadInputException} if the sandbox is required and this machine has none. */
  public static Judge open(JudgeOptions options) {
    return open(options, new Cores(options.jobs()));
  }

  static Judge open(JudgeOptions options, Cores cores) {
    try {
      return new Judge(Workshop.open(options, cores));
    } catch (IOException e) {
      throw new JudgeException("cannot set up a temporary folder: " + Failures.describe(e), e);
    }
  }

  /**
   * Judges one submission.
   *
   * @param problem a problem's folder, or a package's folder or zip
   * @param submission a source file, a folder or an archive
   * @throws judge.model.BadInputException if either cannot be read
   */
  public Result judge(Path problem, Path submission) {
    try (TempFolder unpacked = TempFolder.create()) {
      Problem loaded = timed(ProblemReader.read(problem, unpacked)).problem();
      Job job = Job.of(loaded, Submissions.read(submission.toString(), loaded, unpacked));
      return judgeAll(List.of(job)).get(0);
    } catch (IOException e) {
      throw new JudgeException(Failures.describe(e), e);
    }
  }

  @Override
  public List<Result> judgeAll(List<Job> jobs, IntConsumer progress) {
    return Batch.graded(workshop, progress).run(jobs);
  }

  /** The parts of judging, for the commands that help to set a problem. */
  public Workbench workbench() {
    return new Workbench(workshop);
  }

  @Override
  public void close() {
    workshop.close();
  }
}
