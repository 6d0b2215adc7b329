package judge.worker.sender;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import judge.judging.SharedJudges;
import judge.model.Job;
import judge.model.NamedFile;
import judge.model.TestCase;
import judge.store.Hash;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.OutgoingMessage;

/** A job that is ready to send. Its key is the hash of all that it consists of. */
record OutgoingJob(String key, Job job, JobQueue jobQueue, Message.JobDescription description) {
  static OutgoingJob of(
      Job job, Message.JobOptions jobOptions, OfferedFiles files, SharedJudges judges)
      throws IOException {
    var description =
        new Message.JobDescription(
            files.describe(job.problem()),
            job.submission(),
            job.stopAt().stream().sorted().toList(),
            jobOptions);
    byte[] json = MessageCodec.write(description, files);
    if (json.length > OutgoingMessage.MOST_BYTES) {
      throw new IOException("the submission has too many files to be sent to a worker");
    }
    Hash key = new Hash();
    key.asStream().write(json);
    return new OutgoingJob(
        key.hex(), job, new JobQueue(List.copyOf(judges.languagesFor(job))), description);
  }

  /** Refuses a result that speaks of other sources or other tests. */
  void check(Message.JobResult result, OfferedFiles files) throws IOException {
    Set<String> tests =
        job.problem().tests().cases().stream().map(TestCase::name).collect(Collectors.toSet());
    boolean fits = result.tests().stream().allMatch(test -> tests.contains(test.name()));
    Map<String, String> hashes = result.provenance().sourceHashes();
    for (NamedFile source : job.submission().files()) {
      String hash = files.idOf(source.content()).hash();
      fits &= !result.verdict().isJudged() || hash.equals(hashes.get(source.name()));
    }
    if (!fits) {
      throw new IOException("it is about other sources or tests");
    }
  }
}
