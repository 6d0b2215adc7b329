package judge.worker.protocol;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import judge.model.GroupResult;
import judge.model.Job;
import judge.model.Result;
import judge.model.Submission;
import judge.model.TestResult;
import judge.model.Verdict;
import judge.model.Version;

/**
 * All that passes between senders and workers. A constructor refuses what makes no sense, so a
 * message that could be read is valid. Only {@link Call} and {@link Presence} pass between
 * releases, and they may only gain fields.
 */
public sealed interface Message {
  /** A sender asks who is there, and names the queues in which it has jobs. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Call(String inbox, String version, @JsonProperty("lanes") List<JobQueue> queues)
      implements Message {
    public Call {
      Topology.checkInbox(inbox);
    }
  }

  /** A worker's answer to a call. {@code runtimes} has an entry for each of its languages. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Presence(
      String name, String version, int cores, Map<String, String> runtimes, boolean sandboxed)
      implements Message {
    public Presence {
      if (cores < 1) {
        throw new IllegalArgumentException("a worker has at least one core");
      }
    }

    /** Such as "judge 1.0.0 with c, java". */
    public static String describe(String version, List<String> languages) {
      return "judge "
          + version
          + (languages.isEmpty() ? "" : " with " + String.join(", ", languages));
    }

    public boolean serves(JobQueue jobQueue) {
      return version.equals(Version.NUMBER) && runtimes.keySet().containsAll(jobQueue.languages());
    }
  }

  /**
   * A job for any worker.
   *
   * @param inbox where to ask for its files
   * @param run the same for all the requests of one command
   */
  record JobRequest(String inbox, String run, JobDescription description) implements Message {
    public JobRequest {
      Topology.checkInbox(inbox);
    }
  }

  /** What to judge and how. The problem is a file of JSON, since many jobs share it. */
  record JobDescription(
      FileId problem, Submission submission, List<Verdict> stopAt, JobOptions jobOptions) {}

  /** The sender's options that a worker follows. The sandbox is not among them. */
  record JobOptions(boolean freshJvm, boolean pypy, boolean cache) {}

  /** A worker asks for chunks of files. With none, it only tries whether the sender is there. */
  record FileRequest(String inbox, long number, List<FileChunk> chunks) implements Message {
    public static final int MOST_CHUNKS = 1000;

    public FileRequest {
      Topology.checkInbox(inbox);
      if (chunks.size() > MOST_CHUNKS
          || chunks.stream().mapToLong(FileChunk::length).sum() > FileChunk.MOST_BYTES) {
        throw new IllegalArgumentException("too much is asked for at once");
      }
    }
  }

  /** The part of a file that starts at {@code offset}. */
  record FileChunk(FileId file, long offset) {
    public static final int MOST_BYTES = 1 << 20;

    public FileChunk {
      if (offset < 0 || offset > file.size()) {
        throw new IllegalArgumentException("the chunk lies outside its file");
      }
    }

    public int length() {
      return (int) Math.min(MOST_BYTES, file.size() - offset);
    }

    public boolean isLast() {
      return offset + length() == file.size();
    }
  }

  /** The bytes of each chunk of the {@link FileRequest} with this number. */
  record FileReply(long number, List<byte[]> chunks) implements Message {}

  /** A result, without the problem and submission that the sender already has. */
  record JobResult(
      Verdict verdict,
      Optional<BigDecimal> score,
      String message,
      List<TestResult> tests,
      List<GroupResult> groups,
      Result.Provenance provenance)
      implements Message {
    public JobResult {
      if (score.isPresent() != verdict.isJudged()
          || !score.stream().allMatch(MessageCodec::isModest)) {
        throw new IllegalArgumentException("the score does not go with the verdict");
      }
    }

    public static JobResult of(Result it) {
      return new JobResult(
          it.verdict(), it.score(), it.message(), it.tests(), it.groups(), it.provenance());
    }

    public static JobResult judgeError(String cause) {

      return new JobResult(
          Verdict.JE, Optional.empty(), cause, List.of(), List.of(), Result.Provenance.NONE);
    }

    /** Whether it is the submission's own, and owes nothing to a failure or a missing compiler. */
    public boolean isCacheable() {
      return verdict.isJudged() && tests.stream().allMatch(test -> test.verdict().isJudged());
    }

    public Result resultOf(Job job) {
      return new Result(
          job.problem(), job.submission(), verdict, score, message, tests, groups, provenance);
    }
  }

  /** A worker could not start on a request, or could not send its result. */
  record Refusal(String worker, String reason) implements Message {}
}
