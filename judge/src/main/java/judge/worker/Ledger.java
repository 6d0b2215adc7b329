package judge.worker;

import com.rabbitmq.client.Delivery;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import judge.judging.ErrorMessages;
import judge.model.Version;
import judge.store.Hash;
import judge.store.Store;
import judge.worker.Message.Judged;

/**
 * Settles each job of a backlog exactly once, whatever arrives and however often, and keeps the
 * results in the cache, where the next run finds them.
 */
final class Ledger {
  private static final String UNFINISHED =
      "no worker finished this job in "
          + 2 * Topology.DELIVERIES
          + " attempts. Either it kills the worker that takes it, or it takes longer than the"
          + " broker's consumer_timeout";

  private final Backlog backlog;
  private final Catalogue files;
  private final Optional<Store> cache;
  private final Consumer<Parcel> onSettled;
  private final Map<String, Judged> results = new HashMap<>();
  private final Map<String, Judged> remembered = new HashMap<>();

  Ledger(Backlog backlog, Catalogue files, Optional<Store> cache, Consumer<Parcel> onSettled) {
    this.backlog = backlog;
    this.files = files;
    this.cache = cache;
    this.onSettled = onSettled;
  }

  void open(Parcel parcel) {
    backlog.add(parcel);
    cache
        .flatMap(store -> store.get(cacheKey(parcel)))
        .map(json -> read(parcel, json))
        .filter(Judged::isLasting)
        .ifPresent(result -> remembered.put(parcel.key(), result));
  }

  private static String cacheKey(Parcel parcel) {
    return new Hash().add("remote").add(Version.BUILD).add(parcel.key()).hex();
  }

  boolean remembersAny() {
    return !remembered.isEmpty();
  }

  /** Settles the jobs whose results from an earlier run still hold. */
  void recall(Roll workers) {
    remembered.forEach(
        (key, result) ->
            backlog
                .find(key)
                .filter(parcel -> workers.vouchesFor(result.provenance(), parcel.lane()))
                .ifPresent(parcel -> settle(parcel, result)));
    remembered.clear();
  }

  /** Takes a worker's answer, or an order that the broker has returned. */
  void enter(Delivery mail) {
    String key = Objects.requireNonNullElse(mail.getProperties().getCorrelationId(), "");
    backlog.find(key).ifPresent(parcel -> enter(parcel, mail));
  }

  private void enter(Parcel parcel, Delivery mail) {
    String ticket = Objects.requireNonNullElse(mail.getProperties().getMessageId(), "");
    boolean current = backlog.isCurrent(parcel, ticket);
    Optional<String> returned = Topology.whyReturned(mail);
    if (returned.isEmpty()) {
      Judged result = read(parcel, mail.getBody());
      if (result.isLasting()) {
        cache.ifPresent(store -> store.put(cacheKey(parcel), mail.getBody()));
      }
      // The failure of an earlier sending says nothing about the one under way.
      if (result.isLasting() || current) {
        settle(parcel, result);
      }
    } else if (current && !returned.get().equals("delivery_limit")) {
      backlog.sendAgain(parcel);
    } else if (current && !backlog.suspect(parcel)) {
      settle(parcel, Judged.judgeError(UNFINISHED));
    }
  }

  private Judged read(Parcel parcel, byte[] json) {
    try {
      Message answer = Wire.read(json);
      if (answer instanceof Judged result) {
        parcel.check(result, files);
        return result;
      } else if (answer instanceof Message.Refusal refusal) {
        return Judged.judgeError(
            "the worker " + refusal.worker() + " gave up: " + files.withNames(refusal.reason()));
      }
      throw new IOException("it is no result");
    } catch (IOException e) {
      return Judged.judgeError("a worker's answer was refused: " + ErrorMessages.describe(e));
    }
  }

  private void settle(Parcel parcel, Judged result) {
    backlog.finish(parcel);
    results.put(parcel.key(), result);
    onSettled.accept(parcel);
  }

  Judged resultOf(Parcel parcel) {
    return Objects.requireNonNull(results.get(parcel.key()));
  }
}
