package judge.server.http;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import judge.course.Course;
import judge.course.catalog.ServedProblem;
import judge.course.catalog.Syllabus;
import judge.course.standing.Standing;
import judge.database.AccountStore;
import judge.database.Database;
import judge.database.SentWork;
import judge.database.SubmissionStore;
import judge.database.UserAccount;
import judge.report.page.PageTemplates;

/**
 * One request. Its methods give out only the problems and submissions that the visitor may see.
 *
 * @param version of what the page may show; it is taken first, so that no change is missed
 */
public record Visit(
    Context http, Course course, Optional<UserAccount> visitor, String version, Syllabus syllabus) {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  static Visit of(Context http, Course course, Optional<UserAccount> visitor) {
    String version =
        visitor
            .map(it -> course.signals().version(LiveUpdates.topicsOf(it, http.path())))
            .orElse("");
    return new Visit(http, course, visitor, version, course.syllabus());
  }

  /** For routes that need a login. */
  public UserAccount account() {
    return visitor.orElseThrow();
  }

  public boolean isTeacher() {
    return visitor.filter(UserAccount::teacher).isPresent();
  }

  public Database database() {
    return course.database();
  }

  public FormFields form() {
    return new FormFields(http);
  }

  /** Or "". */
  public String query(String name) {
    return Objects.requireNonNullElse(http.queryParam(name), "");
  }

  /** The number in this part of the path. */
  public long idOf(String part) {
    return SentWork.idIn(http.pathParam(part)).orElseThrow(() -> HttpRefusal.notFound(part));
  }

  public List<ServedProblem> problems() {
    return syllabus.visibleTo(account(), Instant.now());
  }

  public Optional<ServedProblem> problemNamed(String name) {
    return problems().stream().filter(it -> it.name().equals(name)).findFirst();
  }

  /** The one in the path. */
  public ServedProblem problem() {
    return problemNamed(http.pathParam("problem"))
        .orElseThrow(() -> HttpRefusal.notFound("problem"));
  }

  /** Its bare name if it is gone, or no longer open. */
  public String titleOf(String problem) {
    return problemNamed(problem).map(it -> it.problem().title()).orElse(problem);
  }

  public Optional<SentWork> submissionWithId(long id) {
    return new SubmissionStore(database())
        .withId(id)
        .filter(it -> isTeacher() || it.accountId() == account().id());
  }

  /** The one in the path. */
  public SentWork submission() {
    return submissionWithId(idOf("submission"))
        .orElseThrow(() -> HttpRefusal.notFound("submission"));
  }

  /** The one in the path, for the teacher's routes. */
  public UserAccount student() {
    return new AccountStore(database())
        .withId(idOf("student"))
        .filter(it -> !it.teacher())
        .orElseThrow(() -> HttpRefusal.notFound("student"));
  }

  /** That of whoever sent it. */
  public Standing standingOf(SentWork work) {
    return course
        .standings()
        .of(
            work.accountId() == account().id()
                ? account()
                : new AccountStore(database()).withId(work.accountId()).orElseThrow());
  }

  /** Whether the page can load itself again, which one that answers a form cannot. */
  public boolean isLive() {
    return visitor.isPresent()
        && http.method().equals(HandlerType.GET)
        && http.statusCode() == HttpStatus.OK.getCode();
  }

  /** Everybody, by id. */
  public Map<Long, UserAccount> accounts() {
    return Stream.concat(Stream.of(account()), course.standings().students().stream())
        .collect(Collectors.toMap(UserAccount::id, it -> it, (one, same) -> one));
  }

  public PageTimes times() {
    return new PageTimes(syllabus.assignment().zone(), Instant.now());
  }

  public Optional<String> confirmation() {
    return Confirmation.textOf(query("done"));
  }

  /** Such as https://judge.example.edu, as the visitor knows this server. */
  public String origin() {
    return (RequestGuard.isHttps(http) ? "https://" : "http://") + RequestGuard.hostOf(http);
  }

  /** Whether a browser will show the answer as it is. */
  public boolean wantsPage() {
    return RequestGuard.header(http, "Accept").contains("text/html");
  }

  /** The template also gets this visit. */
  public String html(String template, Map<String, Object> parameters) {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("visit", this);
    return PageTemplates.render("server/" + template + ".jte", all);
  }

  public void render(String template, Map<String, Object> parameters) {
    send("text/html", "<!DOCTYPE html>\n" + html(template, parameters));
  }

  /**
   * The pages' script sends forms itself, so that a refusal loses nothing that was typed; it is
   * only told where to go.
   */
  public void redirect(String path) {
    http.header("Location", path)
        .status(http.header("Judge-Form") == null ? HttpStatus.SEE_OTHER : HttpStatus.NO_CONTENT);
  }

  public void sendText(String text) {
    send("text/plain", text + "\n");
  }

  public void sendJson(Object value) {
    send("application/json", json(value));
  }

  public static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (IOException notJson) {
      throw new UncheckedIOException(notJson);
    }
  }

  private void send(String type, String text) {
    http.contentType(type + "; charset=utf-8").result(text.getBytes(StandardCharsets.UTF_8));
  }

  /** For an answer that is sent while it is made. The caller flushes it. */
  public Writer sendPiecemeal(String type) throws IOException {
    // Or nginx would hold it back until its buffer is full.
    http.contentType(type + "; charset=utf-8").header("X-Accel-Buffering", "no");
    return new OutputStreamWriter(http.res().getOutputStream(), StandardCharsets.UTF_8);
  }

  /** Has the browser save it. */
  public void sendDownload(String name, InputStream content) {
    http.header("Content-Disposition", "attachment; filename*=UTF-8''" + Links.encode(name))
        .contentType(name.endsWith(".zip") ? "application/zip" : "application/octet-stream")
        .result(content);
  }

  /** A message with a full stop, and a capital unless it may start with a name. */
  public static String sentence(String message) {
    return (message.matches("(?s)[a-z]+ (?!cannot be).*")
            ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
            : message)
        + (message.endsWith(".") ? "" : ".");
  }
}
