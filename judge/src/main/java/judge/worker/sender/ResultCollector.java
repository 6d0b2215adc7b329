package judge.worker.sender;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import judge.model.ErrorMessages;
import judge.model.Version;
import judge.store.Hash;
import judge.store.Store;
import judge.worker.protocol.Message;
import judge.worker.protocol.Message.JobResult;
import judge.worker.protocol.MessageCodec;
import judge.worker.protocol.Topology;

/**
 * Settles each job of a backlog exactly once, whatever arrives and however often, and keeps the
 * results in the cache, where the next run finds them.
 */
final class ResultCollector {
  private static final String UNFINISHED =
      "no worker finished this job in "
          + 2 * Topology.DELIVERIES
          + " attempts. Either it kills the worker that takes it, or it takes longer than the"
          + " broker's consumer_timeout";

  private final JobBacklog backlog;
  private final OfferedFiles files;
  private final Optional<Store> cache;
  private final Consumer<OutgoingJob> onSettled;
  private final Map<String, JobResult> results = new HashMap<>();
  private final Map<String, JobResult> cached = new HashMap<>();

  ResultCollector(
      JobBacklog backlog,
      OfferedFiles files,
      Optional<Store> cache,
      Consumer<OutgoingJob> onSettled) {
    this.backlog = backlog;
    this.files = files;
    this.cache = cache;
    this.onSettled = onSettled;
  }

  void open(OutgoingJob outgoing) {
    backlog.add(outgoing);
    cache
        .flatMap(store -> store.get(cacheKey(outgoing)))
        .map(json -> read(outgoing, json))
        .filter(JobResult::isCacheable)
        .ifPresent(result -> cached.put(outgoing.key(), result));
  }

  private static String cacheKey(OutgoingJob outgoing) {
    return new Hash().add("remote").add(Version.BUILD).add(outgoing.key()).hex();
  }

  boolean hasCached() {
    return !cached.isEmpty();
  }

  /** Settles the jobs whose results from an earlier run still hold. */
  void settleCached(KnownWorkers workers) {
    cached.forEach(
        (key, result) ->
            backlog
                .find(key)
                .filter(outgoing -> workers.wouldMatch(result.provenance(), outgoing.jobQueue()))
                .ifPresent(outgoing -> settle(outgoing, result)));
    cached.clear();
  }

  /** Takes a worker's answer, or a request that the broker has returned. */
  void collect(Delivery delivery) {
    String key = Objects.requireNonNullElse(delivery.getProperties().getCorrelationId(), "");
    backlog.find(key).ifPresent(outgoing -> collect(outgoing, delivery));
  }

  private void collect(OutgoingJob outgoing, Delivery delivery) {
    String sendingId = Objects.requireNonNullElse(delivery.getProperties().getMessageId(), "");
    boolean current = backlog.isCurrent(outgoing, sendingId);
    Optional<String> returned = Topology.whyReturned(delivery);
    if (returned.isEmpty()) {
      JobResult result = read(outgoing, delivery.getBody());
      if (result.isCacheable()) {
        cache.ifPresent(store -> store.put(cacheKey(outgoing), delivery.getBody()));
      }
      // The failure of an earlier sending says nothing about the one under way.
      if (result.isCacheable() || current) {
        settle(outgoing, result);
      }
    } else if (current && !returned.get().equals("delivery_limit")) {
      backlog.sendAgain(outgoing);
    } else if (current && !backlog.suspect(outgoing)) {
      settle(outgoing, JobResult.judgeError(UNFINISHED));
    }
  }

  private JobResult read(OutgoingJob outgoing, byte[] json) {
    try {
      Message answer = MessageCodec.read(json);
      if (answer instanceof JobResult result) {
        outgoing.check(result, files);
        return result;
      } else if (answer instanceof Message.Refusal refusal) {
        return JobResult.judgeError(
            "the worker " + refusal.worker() + " gave up: " + files.withNames(refusal.reason()));
      }
      throw new IOException("it is no result");
    } catch (IOException e) {
      return JobResult.judgeError("a worker's answer was refused: " + ErrorMessages.describe(e));
    }
  }

  private void settle(OutgoingJob outgoing, JobResult result) {
    backlog.finish(outgoing);
    results.put(outgoing.key(), result);
    onSettled.accept(outgoing);
  }

  JobResult resultOf(OutgoingJob outgoing) {
    return Objects.requireNonNull(results.get(outgoing.key()));
  }
}
