package judge.server.contest;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import judge.database.SentWork;
import judge.server.http.Visit;

/** Writes how each view of the contest differs from the one before, for one reader. */
final class FeedWriter {
  private static final Key CONTEST = new Key("contest", Optional.empty());
  private static final Key STATE = new Key("state", Optional.empty());

  private final Writer out;
  private final Map<Key, ApiObject> sent = new LinkedHashMap<>();

  /** In place of their objects, which would take far more memory. */
  private final Map<Long, SentWork> sentWorks = new HashMap<>();

  private record Key(String type, Optional<String> id) {}

  FeedWriter(Writer out) {
    this.out = out;
  }

  void keepAlive() throws IOException {
    out.append('\n').flush();
  }

  /** No object comes before one that it names, or outlasts it. Returns whether more may follow. */
  boolean catchUpWith(ContestView view) throws IOException {

    Map<Key, ApiObject> now = new LinkedHashMap<>();
    now.put(CONTEST, view.contest());
    Stream.of(ApiCollection.values())
        .filter(it -> !it.isOfWorks())
        .forEach(
            collection ->
                collection.objectsIn(view).forEach(it -> now.put(keyOf(collection, it), it)));
    // The contest's times are in every submission's objects.
    boolean moved = !view.contest().equals(sent.get(CONTEST));
    ApiObject state = view.state();
    // A reader may stop at a final state, so that follows the results.
    now.put(
        STATE,
        state.equals(sent.get(STATE))
            ? state
            : view.state()
                .put("finalized", Optional.empty())
                .put("end_of_updates", Optional.empty()));
    for (Map.Entry<Key, ApiObject> object : now.entrySet()) {
      writeIfNew(object.getKey(), object.getValue());
    }
    catchUpWithWorks(view, moved);
    List<Key> gone =
        new ArrayList<>(sent.keySet().stream().filter(it -> !now.containsKey(it)).toList());
    Collections.reverse(gone);
    for (Key key : gone) {
      sent.remove(key);
      write(key, Optional.empty());
    }
    writeIfNew(STATE, state);
    out.flush();
    return state.text("end_of_updates").isEmpty();
  }

  private void catchUpWithWorks(ContestView view, boolean moved) throws IOException {
    Map<Long, SentWork> gone = new HashMap<>(sentWorks);
    for (SentWork work : view.works().toList()) {
      SentWork before = gone.remove(work.id());
      if (before == null || moved) {
        writeAll(ApiCollection.SUBMISSIONS, work, view, true);
      }
      if (before != null && !before.equals(work)) {
        deleteJudgement(before, view);
      }
      if (moved || !work.equals(before)) {
        writeAll(ApiCollection.JUDGEMENTS, work, view, true);
        writeAll(ApiCollection.RUNS, work, view, true);
        sentWorks.put(work.id(), work);
      }
    }
    for (SentWork work : gone.values()) {
      deleteJudgement(work, view);
      writeAll(ApiCollection.SUBMISSIONS, work, view, false);
      sentWorks.remove(work.id());
    }
  }

  private void deleteJudgement(SentWork work, ContestView view) throws IOException {
    writeAll(ApiCollection.RUNS, work, view, false);
    writeAll(ApiCollection.JUDGEMENTS, work, view, false);
  }

  private void writeAll(ApiCollection collection, SentWork work, ContestView view, boolean exists)
      throws IOException {
    for (ApiObject object : collection.objectsOf(work, view).toList()) {
      write(keyOf(collection, object), Optional.of(object).filter(it -> exists));
    }
  }

  private static Key keyOf(ApiCollection collection, ApiObject object) {
    return new Key(collection.type(), Optional.of(object.text("id")));
  }

  private void writeIfNew(Key key, ApiObject object) throws IOException {
    if (!object.equals(sent.put(key, object))) {
      write(key, Optional.of(object));
    }
  }

  private void write(Key key, Optional<ApiObject> data) throws IOException {
    out.write(
        Visit.json(ApiObject.empty().put("type", key.type()).put("id", key.id()).put("data", data))
            + "\n");
  }
}
