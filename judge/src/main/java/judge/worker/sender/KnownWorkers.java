package judge.worker.sender;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import judge.concurrent.Deadline;
import judge.model.Result;
import judge.model.Version;
import judge.worker.protocol.JobQueue;
import judge.worker.protocol.Message.Presence;

/** The workers that have lately answered a sender's call. */
final class KnownWorkers {
  private static final Duration FORGOTTEN_AFTER = Duration.ofSeconds(10);
  private static final int SPARE_JOBS = 8;
  private static final int MOST_DESCRIBED = 4;

  private final Map<Presence, Deadline> heard = new HashMap<>();

  void add(Presence worker) {
    heard.put(worker, Deadline.in(FORGOTTEN_AFTER));
  }

  private List<Presence> present() {
    heard.values().removeIf(Deadline::hasPassed);
    return List.copyOf(heard.keySet());
  }

  private List<Presence> serving(JobQueue jobQueue) {
    return present().stream().filter(worker -> worker.serves(jobQueue)).toList();
  }

  boolean isServed(JobQueue jobQueue) {
    return !serving(jobQueue).isEmpty();
  }

  /** Enough jobs to keep every core busy, and so few that another sender's need not wait long. */
  long window(JobQueue jobQueue) {
    return SPARE_JOBS + 2 * serving(jobQueue).stream().mapToLong(Presence::cores).sum();
  }

  /** Whether an earlier result was made as today's workers would make it, if there are any. */
  boolean wouldMatch(Result.Provenance made, JobQueue jobQueue) {
    if (!isServed(jobQueue)) {
      return made.sandboxed();
    }
    return serving(jobQueue).stream()
        .filter(worker -> made.sandboxed() || !worker.sandboxed())
        .map(worker -> worker.runtimes().getOrDefault(made.language(), ""))
        .anyMatch(made.runtime()::equals);
  }

  /** What the jobs of a queue that nobody serves are waiting for. */
  String lack(JobQueue jobQueue) {
    String others =
        present().stream()
            .map(it -> Presence.describe(it.version(), List.copyOf(it.runtimes().keySet())))
            .distinct()
            .sorted()
            .limit(MOST_DESCRIBED)
            .collect(Collectors.joining("; "));
    return "a worker of "
        + Presence.describe(Version.NUMBER, jobQueue.languages())
        + (others.isEmpty() ? " (no worker is connected)" : " (connected: " + others + ")");
  }
}
