package judge.worker;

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

/** A job that is ready to send. Its key is the hash of all that it consists of. */
record Parcel(String key, Job job, Lane lane, Message.Task task) {
  static Parcel of(Job job, Message.Wishes wishes, Catalogue files, SharedJudges judges)
      throws IOException {
    var task =
        new Message.Task(
            files.describe(job.problem()),
            job.submission(),
            job.stopAt().stream().sorted().toList(),
            wishes);
    byte[] json = Wire.write(task, files);
    if (json.length > Letter.MOST_BYTES) {
      throw new IOException("the submission has too many files to be sent to a worker");
    }
    Hash key = new Hash();
    key.asStream().write(json);
    return new Parcel(key.hex(), job, new Lane(List.copyOf(judges.languagesFor(job))), task);
  }

  /** Refuses a result that speaks of other sources or other tests. */
  void check(Message.Judged result, Catalogue files) throws IOException {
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
