package judge.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import judge.model.Job;
import judge.model.Limits;
import judge.model.Problem;
import judge.model.Result;
import judge.worker.FileFetcher.SenderGoneException;
import judge.worker.protocol.FileId;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;

/** Takes a request from its JSON to its result: check it, fetch its files, judge it. */
record JobHandler(
    FileFetcher fetcher, FileCache fileCache, JudgePool judgePool, Consumer<String> say) {
  private static final long MOST_PROBLEM_BYTES = 64 * Limits.MIB;

  Message.JobResult handle(byte[] json) throws IOException, SenderGoneException {
    try (FileCache.Lease files = fileCache.lease()) {
      if (!(MessageCodec.read(json, Message.class, files) instanceof Message.JobRequest request)) {
        throw new IOException("the message is no job");
      }
      fetcher.checkPresent(request.inbox());
      Message.JobDescription description = request.description();
      Job job =
          new Job(
              fetch(request, files), description.submission(), Set.copyOf(description.stopAt()));
      String title = job.submission().name() + " for " + job.problem().name();
      say.accept("judging " + title);
      Result result = judgePool.judge(job, request.run(), description.jobOptions());
      String cause = result.verdict().isJudged() ? "" : ", " + result.message();
      say.accept("judged " + title + ": " + result.verdict() + cause);
      return Message.JobResult.of(result);
    }
  }

  /** Fetches all that is not in the cache yet, and returns the problem. */
  private Problem fetch(Message.JobRequest request, FileCache.Lease files)
      throws IOException, SenderGoneException {
    FileId description = request.description().problem();
    if (description.size() > MOST_PROBLEM_BYTES) {
      throw new IOException("the problem's list of tests is larger than 64 MiB");
    }
    synchronized (fileCache.fetchLock(description)) {
      Path json = files.pathOf(description);
      fetcher.fetch(files.missing(), request.inbox());
      Problem problem = MessageCodec.read(Files.readAllBytes(json), Problem.class, files);
      check(problem);
      long bytes = fetcher.fetch(files.missing(), request.inbox());
      if (bytes > 0) {
        say.accept("fetched " + bytes + " bytes for " + problem.name());
      }
      return problem;
    }
  }

  private static void check(Problem problem) throws IOException {
    Limits limits = problem.limits();
    if (limits.timeMillis() < 1 || limits.memoryBytes() < 1 || limits.outputBytes() < 1) {
      throw new IOException("the problem's limits are not all above zero");
    } else if (!MessageCodec.isModest(problem.points())) {
      throw new IOException("the problem's points are out of range");
    }
  }
}
