package judge.server.contest;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import judge.model.Version;
import judge.server.http.HttpRefusal;
import judge.server.http.Visit;

/** The endpoints that answer at once. */
public final class ContestApi {
  private static final Map<String, String> SINGLE_OBJECTS =
      Map.of(
          "contest",
              "id name start_time duration scoreboard_freeze_duration scoreboard_type penalty_time",
          "state", "started frozen ended thawed finalized end_of_updates",
          "scoreboard", "time contest_time state rows",
          "event-feed", "type id data");

  private ContestApi() {}

  public static void describe(Visit visit) {
    visit.sendJson(
        ApiObject.empty()
            .put("version", "2026-01")
            .put("version_url", "https://ccs-specs.icpc.io/2026-01/contest_api")
            .put(
                "provider", ApiObject.empty().put("name", "judge").put("version", Version.NUMBER)));
  }

  public static void listContests(Visit visit) {
    visit.sendJson(
        ContestView.of(visit.course(), visit.account()).map(ContestView::contest).stream()
            .toList());
  }

  static ContestView viewFor(Visit visit) {
    return ContestView.of(visit.course(), visit.account())
        .filter(it -> visit.http().pathParam("contest").equals(ContestView.ID))
        .orElseThrow(() -> HttpRefusal.notFound("contest"));
  }

  public static void sendContest(Visit visit) {
    visit.sendJson(viewFor(visit).contest());
  }

  public static void sendAccess(Visit visit) {
    Map<String, List<String>> endpoints = new TreeMap<>();
    SINGLE_OBJECTS.forEach(
        (type, properties) -> endpoints.put(type, List.of(properties.split(" "))));
    Stream.of(ApiCollection.values()).forEach(it -> endpoints.put(it.type(), it.properties()));
    List<String> unused =
        viewFor(visit).isPassFail() ? List.of("score", "max_score") : List.of("penalty_time");
    endpoints.replaceAll(
        (type, properties) -> properties.stream().filter(it -> !unused.contains(it)).toList());
    visit.sendJson(
        ApiObject.empty()
            .put("capabilities", List.of())
            .put(
                "endpoints",
                endpoints.entrySet().stream()
                    .map(
                        it ->
                            ApiObject.empty()
                                .put("type", it.getKey())
                                .put("properties", it.getValue()))
                    .toList()));
  }

  public static void sendState(Visit visit) {
    visit.sendJson(viewFor(visit).state());
  }

  public static void sendScoreboard(Visit visit) {
    ContestView view = viewFor(visit);
    if (!visit.query("group_id").isEmpty()) {
      throw new HttpRefusal(400, "there are no groups");
    }
    visit.sendJson(ScoreboardObject.of(view));
  }

  /** Written as it is made, since a term's runs would not fit in memory together. */
  public static void sendCollection(Visit visit) throws IOException {
    ApiCollection collection = collectionFor(visit);
    List<String> filters =
        collection.properties().stream()
            .filter(it -> it.endsWith("_id") && visit.http().queryParam(it) != null)
            .toList();
    Stream<ApiObject> objects =
        collection
            .objectsIn(viewFor(visit))
            .filter(
                object -> filters.stream().allMatch(it -> object.text(it).equals(visit.query(it))));
    Writer out = visit.sendPiecemeal("application/json");
    out.write('[');
    String separator = "";
    for (Iterator<ApiObject> rest = objects.iterator(); rest.hasNext(); separator = ",") {
      out.write(separator + Visit.json(rest.next()));
    }
    out.append(']').flush();
  }

  public static void sendElement(Visit visit) {
    String id = visit.http().pathParam("id");
    visit.sendJson(
        collectionFor(visit)
            .objectsIn(viewFor(visit))
            .filter(it -> it.text("id").equals(id))
            .findFirst()
            .orElseThrow(() -> HttpRefusal.notFound("object")));
  }

  private static ApiCollection collectionFor(Visit visit) {
    return Stream.of(ApiCollection.values())
        .filter(it -> it.type().equals(visit.http().pathParam("collection")))
        .findFirst()
        .orElseThrow(() -> HttpRefusal.notFound("endpoint"));
  }
}
