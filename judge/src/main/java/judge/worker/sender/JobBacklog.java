package judge.worker.sender;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToLongFunction;
import judge.worker.protocol.JobQueue;

/**
 * Which of a sender's jobs have no result yet, and which to send next.
 *
 * <p>A job that kills its worker takes the worker's other jobs down with it, time after time, so
 * the delivery limit does not show which was to blame. Each that reaches it becomes a suspect, and
 * is sent once more, by itself, when all others are done.
 */
final class JobBacklog {
  private final Map<String, OutgoingJob> open = new LinkedHashMap<>();
  private final Map<JobQueue, Set<String>> unsent = new LinkedHashMap<>();
  private final Map<String, Sending> sent = new LinkedHashMap<>();
  private final Set<String> suspects = new LinkedHashSet<>();

  /** One sending of a job. News of an earlier one has another id. */
  record Sending(OutgoingJob outgoing, String sendingId) {}

  void add(OutgoingJob outgoing) {
    open.put(outgoing.key(), outgoing);
    unsentIn(outgoing.jobQueue()).add(outgoing.key());
  }

  private Set<String> unsentIn(JobQueue jobQueue) {
    return unsent.computeIfAbsent(jobQueue, any -> new LinkedHashSet<>());
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  Optional<OutgoingJob> find(String key) {
    return Optional.ofNullable(open.get(key));
  }

  /** How many jobs are open in each queue that has any. */
  Map<JobQueue, Integer> queues() {
    Map<JobQueue, Integer> counts = new LinkedHashMap<>();
    open.values().forEach(outgoing -> counts.merge(outgoing.jobQueue(), 1, Integer::sum));
    return counts;
  }

  /** The jobs to send now, so that each queue has as many under way as {@code window} allows. */
  List<Sending> next(ToLongFunction<JobQueue> window) {
    List<Sending> next = new ArrayList<>();
    if (sent.isEmpty() && suspects.size() == open.size()) {
      suspects.stream().limit(1).forEach(key -> next.add(send(key)));
      return next;
    }
    Map<JobQueue, Integer> underWay = new HashMap<>();
    sent.values().forEach(it -> underWay.merge(it.outgoing().jobQueue(), 1, Integer::sum));
    unsent.forEach(
        (jobQueue, keys) -> {
          long room = window.applyAsLong(jobQueue) - underWay.getOrDefault(jobQueue, 0);
          for (Iterator<String> each = keys.iterator(); room > 0 && each.hasNext(); room--) {
            next.add(send(each.next()));
            each.remove();
          }
        });
    return next;
  }

  private Sending send(String key) {
    Sending sending = new Sending(find(key).orElseThrow(), UUID.randomUUID().toString());
    sent.put(key, sending);
    return sending;
  }

  boolean isCurrent(OutgoingJob outgoing, String sendingId) {
    return new Sending(outgoing, sendingId).equals(sent.get(outgoing.key()));
  }

  void sendAgain(OutgoingJob outgoing) {
    sent.remove(outgoing.key());
    if (!suspects.contains(outgoing.key())) {
      unsentIn(outgoing.jobQueue()).add(outgoing.key());
    }
  }

  void sendAllAgain() {
    List.copyOf(sent.values()).forEach(it -> sendAgain(it.outgoing()));
  }

  /** Notes that a job reached the delivery limit; false if it did so by itself. */
  boolean suspect(OutgoingJob outgoing) {
    sent.remove(outgoing.key());
    return suspects.add(outgoing.key());
  }

  void finish(OutgoingJob outgoing) {
    open.remove(outgoing.key());
    sent.remove(outgoing.key());
    suspects.remove(outgoing.key());
    unsentIn(outgoing.jobQueue()).remove(outgoing.key());
  }
}
